import { membersOf, sizeOf } from '../../../../src/coalitions/mask.js';
import { openSearch, type Search } from '../../../../src/coalitions/search.js';
import { nextWave, type Wave } from '../../../../src/coalitions/waves.js';
import { InputError } from '../../../../src/input-error.js';
import { PlanCheckError } from '../../../../src/plan/check/index.js';
import type { Database, Transaction } from '../../database/client.js';
import type { TaskContext } from '../../jobs/task.js';
import { within } from '../../jobs/timers.js';
import { log } from '../../server/log.js';
import { announce, FINISHING } from '../run-state.js';
import { recordColumns, recordFrom } from '../schedules.js';
import { dispatch, type WavePayload } from './dispatch.js';
import { failRun } from './end-run.js';
import { finishRun } from './finish-run.js';
import { inheritedRecords } from './inherited-records.js';
import { lockRun, secondsAfter, secondsUntil, type LockedRun } from './lock-run.js';
import { cachedRunNetwork } from './network-cache.js';

const MAX_ATTEMPTS = 3;
const LONGEST_STEP_SECONDS = 30 * 60;

/** The step after a wave: asks the policy for the next one, or finishes the run. */
export async function advanceRun(
  db: Database,
  payload: WavePayload,
  { attempt }: TaskContext,
): Promise<void> {
  const giveUp = (failure: string): Promise<unknown> =>
    atWave(db, payload, (tx, run) => failRun(tx, run, failure));
  if (attempt > MAX_ATTEMPTS) {
    await giveUp('The worker stopped each time it prepared the next step. It may need more memory.');
    return;
  }
  try {
    await within(LONGEST_STEP_SECONDS, takeStep(db, payload));
  } catch (err) {
    const failure = lastingFailure(err);
    if (failure === undefined && attempt < MAX_ATTEMPTS) throw err;
    log.error({ err: failure ? (err as Error).name : err, runId: payload.runId }, 'A run failed');
    await giveUp(failure ?? "The results could not be prepared. The server's log has the cause.");
  }
}

/** What another attempt would not mend. */
function lastingFailure(error: unknown): string | undefined {
  if (error instanceof PlanCheckError) return `The plan failed its independent check: ${error.faults[0]}`;
  return error instanceof InputError ? error.message : undefined;
}

async function takeStep(db: Database, payload: WavePayload): Promise<void> {
  const run = await atWave(db, payload, async (_, locked) => locked);
  if (!run) return;
  const rows = await db.coalition.findMany({ where: { runId: run.id } });
  const known = rows.length > 0 ? rows.map(recordFrom) : await inheritedRecords(db, run);
  const search = openSearch(await cachedRunNetwork(db, run.id), run, known);
  const isOver = run.stopRequestedAt !== null || run.stage === FINISHING;
  const wave = isOver ? undefined : nextWave(search, run.wave, secondsUntil(run.endsAt, run.now));

  const finishes = await atWave(db, payload, async (tx, current) => {
    await addCoalitions(tx, current, search, new Set(rows.map(({ mask }) => mask)));
    if (wave && current.stage !== FINISHING) await openWave(tx, current, wave);
    else await tx.run.updateMany({ where: { id: run.id }, data: { stage: FINISHING } });
    await announce(tx, run.id);
    return wave === undefined;
  });
  if (finishes) await finishRun(db, run, search);
}

/** Does `work` under the run's lock, unless the run has ended or another worker has already taken this step. */
function atWave<Result>(
  db: Database,
  { runId, wave }: WavePayload,
  work: (tx: Transaction, run: LockedRun) => Promise<Result>,
): Promise<Result | undefined> {
  return db.$transaction(async (tx) => {
    const run = await lockRun(tx, runId);
    return run?.status === 'RUNNING' && run.wave === wave ? work(tx, run) : undefined;
  });
}

async function addCoalitions(
  tx: Transaction,
  run: LockedRun,
  search: Search,
  stored: Set<number>,
): Promise<void> {
  const fresh = [...search.records.values()].filter(({ mask }) => !stored.has(mask));
  if (fresh.length === 0) return;
  await tx.coalition.createMany({
    skipDuplicates: true,
    data: fresh.map((record) => ({
      ...recordColumns(record),
      runId: run.id,
      members: membersOf(search.carriers, record.mask),
      size: sizeOf(record.mask),
      parts: [],
    })),
  });
  if (stored.size > 0) return;
  const { cost, lowerBound } = search.records.get(search.whole)!;
  await tx.runBound.createMany({ data: { runId: run.id, seconds: 0, cost, lowerBound } });
}

async function openWave(tx: Transaction, run: LockedRun, wave: Wave): Promise<void> {
  const tasks = JSON.stringify(wave.tasks.map((task, position) => ({ ...task, position })));
  await tx.$executeRaw`
    UPDATE "Coalition" coalition
    SET state = 'WAITING', position = task.position, weight = task.weight,
      "leastSeconds" = task."leastSeconds", "stopWhen" = task."stopWhen"
    FROM jsonb_to_recordset(${tasks}::jsonb)
      AS task(mask int, position int, weight float8, "leastSeconds" float8, "stopWhen" jsonb)
    WHERE coalition."runId" = ${run.id} AND coalition.mask = task.mask`;
  const waveEndsAt = secondsAfter(run.now, Math.min(wave.seconds, secondsUntil(run.endsAt, run.now)));
  const data = { wave: wave.number, stage: wave.stage, waveEndsAt, servedAt: run.now };
  await tx.run.updateMany({ where: { id: run.id }, data });
  await dispatch(tx, { ...run, ...data });
}
