import { allotSeconds, allotThreads, type Task } from '../../../../src/coalitions/allot.js';
import { wholeMask } from '../../../../src/coalitions/mask.js';
import { MAX_FAILURES, type CoalitionRecord } from '../../../../src/coalitions/record.js';
import type { Database, Transaction } from '../../database/client.js';
import type { Coalition, Run } from '../../generated/prisma/client.js';
import { announce } from '../run-state.js';
import { recordColumns } from '../schedules.js';
import { addBound } from './bounds.js';
import { dispatch, isWaveOver, slotsPerRun, type CoalitionPayload } from './dispatch.js';
import { failRun } from './end-run.js';
import { giveBackTime, lockRun, secondsUntil, type LockedRun } from './lock-run.js';

/** One worker's right to solve a coalition. It ends when another claims the coalition, or the run ends. */
export interface Lease {
  run: LockedRun;
  coalition: Coalition;
  timeLimit: number;
  threads: number;
  stopWhen: Task['stopWhen'];
}

export function isJoint(run: Run, { mask }: Coalition): boolean {
  return mask === wholeMask(run.members.length);
}

/** Null if there is nothing to solve any more: the job is a repeat, or came too late. */
export function claim(db: Database, payload: CoalitionPayload, workerId: string): Promise<Lease | null> {
  return db.$transaction(async (tx) => {
    const run = await lockRun(tx, payload.runId);
    if (run?.status !== 'RUNNING' || run.wave !== payload.wave) return null;
    const id = payload.coalitionId;
    const found = await tx.coalition.findFirst({ where: { id, state: { in: ['QUEUED', 'SOLVING'] } } });
    if (!found) return null;

    // Still SOLVING means that its last worker died, perhaps of this very solve.
    const failures = found.failures + Number(found.state === 'SOLVING');
    const state = failures >= MAX_FAILURES || isWaveOver(run) ? 'IDLE' : 'SOLVING';
    const data = { state, failures, workerId, lease: found.lease + 1 } as const;
    const coalition = await tx.coalition.update({ where: { id }, data });
    if (state === 'IDLE') {
      await moveOn(tx, run, coalition);
      return null;
    }
    await tx.run.updateMany({ where: { id: run.id }, data: { servedAt: run.now } });
    await announce(tx, run.id);
    return { run, coalition, ...(await allot(tx, run, coalition)) };
  });
}

async function allot(
  tx: Transaction,
  run: LockedRun,
  coalition: Coalition,
): Promise<Omit<Lease, 'run' | 'coalition'>> {
  const { _count, _sum } = await tx.coalition.aggregate({
    where: { runId: run.id, state: { not: 'IDLE' } },
    _count: true,
    _sum: { weight: true },
  });
  const load = {
    secondsLeft: secondsUntil(run.waveEndsAt, run.now),
    unfinished: _count,
    unfinishedWeight: _sum.weight!,
    slots: await slotsPerRun(tx),
  };
  const stopWhen = (coalition.stopWhen as Task['stopWhen'] | null) ?? undefined;
  return { timeLimit: allotSeconds(coalition, load), threads: allotThreads(load), stopWhen };
}

/** Notes that the run is being served. False if the solve should stop: the lease is gone, or a stop was asked for. */
export async function renew(db: Database, { coalition }: Lease): Promise<boolean> {
  const served = await db.$executeRaw`
    UPDATE "Run" run SET "servedAt" = clock_timestamp()
    FROM "Coalition" coalition
    WHERE coalition.id = ${coalition.id} AND coalition.lease = ${coalition.lease} AND coalition.state = 'SOLVING'
      AND run.id = coalition."runId" AND run."stopRequestedAt" IS NULL`;
  return served > 0;
}

/** Stores a solve's result, or with null its failure. Nothing is written if the lease has been lost. */
export async function release(
  db: Database,
  lease: Lease,
  record: CoalitionRecord | null,
  { unfinished = false } = {},
): Promise<void> {
  const { id, lease: number, failures } = lease.coalition;
  await db.$transaction(async (tx) => {
    let run = await lockRun(tx, lease.run.id);
    if (!run) return;
    const [coalition] = await tx.coalition.updateManyAndReturn({
      where: { id, lease: number, state: 'SOLVING' },
      data: {
        ...(record ? recordColumns(record) : { failures: failures + 1 }),
        state: unfinished ? 'WAITING' : 'IDLE',
      },
    });
    if (!coalition) return;
    if (isJoint(run, coalition)) {
      if (record) await addBound(tx, run.id, record);
      else run = await giveBackTime(tx, run, run.now.getTime() - lease.run.now.getTime());
    }
    await moveOn(tx, run, coalition);
  });
}

/** Any other coalition can do with the bounds that need no solve, but a run must have a joint plan. */
async function moveOn(tx: Transaction, run: LockedRun, coalition: Coalition): Promise<void> {
  if (isJoint(run, coalition) && coalition.solves === 0 && coalition.failures >= MAX_FAILURES) {
    const failure = `The solver crashed, hung or ran out of memory in all ${MAX_FAILURES} attempts at the joint plan.`;
    await failRun(tx, run, failure);
    return;
  }
  await dispatch(tx, run);
  await announce(tx, run.id);
}
