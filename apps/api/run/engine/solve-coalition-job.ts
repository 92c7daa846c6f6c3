import type { CoalitionRecord } from '../../../../src/coalitions/record.js';
import { solveCoalition } from '../../../../src/coalitions/solve-coalition.js';
import type { Network, Trip } from '../../../../src/network/network.js';
import { PlanCheckError } from '../../../../src/plan/check/index.js';
import type { Database } from '../../database/client.js';
import type { TaskContext } from '../../jobs/task.js';
import { persist, repeat, within } from '../../jobs/timers.js';
import { log } from '../../server/log.js';
import { recordFrom } from '../schedules.js';
import { addBound, type Bounds } from './bounds.js';
import type { CoalitionPayload } from './dispatch.js';
import { claim, isJoint, release, renew, type Lease } from './lease.js';
import { cachedRunNetwork } from './network-cache.js';
import { startingPlans } from './starting-plans.js';

const TICK_SECONDS = 0.4;
/** A solve that is this late, past its limit or after being told to stop, is taken to hang. */
const HANG_SECONDS = 8;
const STORE_TRIES = 60;

/** Solves one coalition for as long as the policy allots it, and stores the result if the lease still holds. */
export async function solveCoalitionJob(
  db: Database,
  payload: CoalitionPayload,
  context: TaskContext,
): Promise<void> {
  const lease = await claim(db, payload, context.worker.id);
  if (!lease) return;
  const claimedAt = performance.now();
  const network = await cachedRunNetwork(db, lease.run.id);
  const warmStarts = await startingPlans(db, lease);
  const timeLimit = Math.max(0, lease.timeLimit - (performance.now() - claimedAt) / 1000);

  const record = await solveWatched(db, { ...lease, timeLimit }, { network, warmStarts }, context).catch(
    (err) => {
      // The check's findings quote trips and costs, which have no place in a log.
      const cause = err instanceof PlanCheckError ? 'The answer failed the plan check' : err;
      log.error({ err: cause, runId: lease.run.id, coalitionId: lease.coalition.id }, 'A solve failed');
      return null;
    },
  );
  const unfinished = context.signal.aborted && !record?.proven;
  await persist(STORE_TRIES, () => release(db, lease, record, { unfinished }));
}

async function solveWatched(
  db: Database,
  lease: Lease,
  { network, warmStarts }: { network: Network; warmStarts: Trip[][] },
  { signal: shutdown, worker }: TaskContext,
): Promise<CoalitionRecord> {
  const { run, coalition, timeLimit, stopWhen } = lease;
  const stopping = new AbortController();
  const stop = (): void => stopping.abort();
  const chart = isJoint(run, coalition) ? chartOf(db, lease) : undefined;
  const stopTicking = repeat('renew a lease', TICK_SECONDS, async () => {
    if (await renew(db, lease)) await chart?.flush();
    else stop();
  });
  if (shutdown.aborted) stop();
  shutdown.addEventListener('abort', stop);
  try {
    const solving = solveCoalition(network, recordFrom(coalition), {
      timeLimit,
      stopWhen,
      warmStarts,
      gap: run.gap,
      threads: Math.min(lease.threads, worker.threads),
      signal: stopping.signal,
      solver: worker.solver,
      onProgress: chart?.note,
    });
    return await within(1.05 * timeLimit + HANG_SECONDS, within(HANG_SECONDS, solving, stopping.signal));
  } finally {
    stop();
    shutdown.removeEventListener('abort', stop);
    await stopTicking();
  }
}

/** Passes the joint plan's bounds on as they close, ever more rarely so that a long run's chart stays small. */
function chartOf(
  db: Database,
  { run, coalition }: Lease,
): { note(live: Bounds): void; flush(): Promise<void> } {
  const startedAt = performance.now() - (run.now.getTime() - run.startedAt!.getTime());
  let shown: Bounds = coalition;
  let latest = shown;
  let shownAt = startedAt;
  return {
    note({ cost, lowerBound }) {
      latest = { cost: Math.min(cost, latest.cost), lowerBound: Math.max(lowerBound, latest.lowerBound) };
    },
    async flush() {
      const now = performance.now();
      const isNew = latest.cost < shown.cost || latest.lowerBound > shown.lowerBound;
      if (!isNew || now - shownAt < (now - startedAt) / 50) return;
      [shown, shownAt] = [latest, now];
      await addBound(db, run.id, shown);
    },
  };
}
