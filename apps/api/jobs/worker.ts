import { randomUUID } from 'node:crypto';
import { setMaxListeners } from 'node:events';
import { availableParallelism } from 'node:os';
import pg from 'pg';
import type { Database } from '../database/client.js';
import { queueForecasts } from '../forecast/queue-forecasts.js';
import { sweepRuns } from '../run/engine/sweep-runs.js';
import { log } from '../server/log.js';
import { queueSettlements } from '../settlement/queue-settlements.js';
import { queueStudies } from '../study/queue-studies.js';
import { beat, HEARTBEAT_SECONDS, releaseDeadWorkers, unlockJobs } from './heartbeat.js';
import { JobPool } from './job-pool.js';
import type { TaskContext } from './task.js';
import { FORECAST_TASKS, SOLVING_TASKS, STEERING_TASKS, STUDY_TASKS, TASKS } from './tasks.js';
import { repeat, within } from './timers.js';

const STOP_SECONDS = 10;

export interface WorkerOptions {
  db: Database;
  databaseUrl: string;
  /** How many cores it offers; by default all. */
  threads?: number;
  solver?: TaskContext['worker']['solver'];
}

export interface RunningWorker {
  id: string;
  /** Stores what its solves have found so far, and hands their coalitions back for other workers. */
  stop(): Promise<void>;
}

/** Takes jobs from the database's queue, and looks after the runs and jobs of workers that have died. */
export async function startWorker(options: WorkerOptions): Promise<RunningWorker> {
  const { db, databaseUrl, threads = availableParallelism(), solver } = options;
  const id = randomUUID();
  const stopping = new AbortController();
  setMaxListeners(0, stopping.signal);
  const pgPool = openQueueConnections(databaseUrl);
  const shared = { db, pgPool, context: { signal: stopping.signal, worker: { id, threads, solver } } };
  const pools = [
    // Spare slots let a newly started run begin while another's long solves still hold every core.
    new JobPool({ ...shared, tasks: SOLVING_TASKS, concurrency: 2 * threads + 1, comfortable: threads }),
    new JobPool({ ...shared, tasks: STEERING_TASKS, concurrency: 4 }),
    new JobPool({ ...shared, tasks: STUDY_TASKS, concurrency: 2 }),
    new JobPool({ ...shared, tasks: FORECAST_TASKS, concurrency: 1 }),
    new JobPool({ ...shared, tasks: TASKS, concurrency: 2 }),
  ];
  const poolIds = (): string[] => pools.flatMap((pool) => pool.poolIds);

  async function showLife(): Promise<void> {
    await beat(db, { id, threads, poolIds: poolIds(), jobIds: pools.flatMap((pool) => pool.jobIds) });
    const known = poolIds().join();
    for (const pool of pools) await pool.revive();
    if (poolIds().join() !== known) await showLife();
  }

  await showLife();
  const stopBeating = repeat('send a heartbeat', HEARTBEAT_SECONDS, showLife);
  const stopSweeping = repeat('look for stalled work', HEARTBEAT_SECONDS, async () => {
    await releaseDeadWorkers(db, id);
    await sweepRuns(db);
    await queueSettlements(db);
    await queueForecasts(db);
    await queueStudies(db);
  });

  async function handBack(): Promise<void> {
    await Promise.all([stopBeating(), stopSweeping()]);
    const draining = Promise.all(pools.map((pool) => pool.drain()));
    stopping.abort();
    await draining;
    await unlockJobs(db, poolIds());
    await db.worker.deleteMany({ where: { id } });
    await pgPool.end();
  }

  let stopped: Promise<void> | undefined;
  const stop = (): Promise<void> =>
    (stopped ??= within(STOP_SECONDS, handBack()).catch((err: unknown) =>
      log.warn({ err }, 'Stopped with jobs in hand, which other workers will take over'),
    ));
  return { id, stop };
}

function openQueueConnections(connectionString: string): pg.Pool {
  const pool = new pg.Pool({ connectionString, max: 9, connectionTimeoutMillis: 10_000, keepAlive: true });
  // The query in flight fails too, and that is where a lost connection is handled.
  pool.on('error', () => undefined);
  pool.on('connect', (client) => client.on('error', () => undefined));
  return pool;
}
