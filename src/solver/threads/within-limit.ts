import { now, timerFor, type Limit } from '../clock.js';
import type { SolverThread, ThreadPool } from './pool.js';
import type { OperationSet } from './serve.js';

/** How long after its limit, or after being told to stop, a thread may still answer. */
const GRACE_SECONDS = 0.25;

export interface Patience {
  endsAt: number;
  signal?: AbortSignal;
  /** What the thread needs to put its answer together. It is told to stop that much sooner. */
  closingSeconds?: number;
}

/** Runs `job` with the flag that tells a thread of the signal. */
export async function withLimit<Result>(
  { endsAt, signal }: Patience,
  job: (limit: Limit) => Promise<Result>,
): Promise<Result> {
  const stopFlag = new Int32Array(new SharedArrayBuffer(4));
  const stop = (): number => Atomics.store(stopFlag, 0, 1);
  signal?.addEventListener('abort', stop);
  if (signal?.aborted) stop();
  try {
    return await job({ endsAt, stopFlag });
  } finally {
    signal?.removeEventListener('abort', stop);
  }
}

/** Gives one job to a thread of the pool. Nothing if it has not answered in time, whatever it is doing. */
export async function answerWithin<Operations extends OperationSet, News, Result>(
  pool: ThreadPool<Operations, News>,
  patience: Patience,
  job: (thread: SolverThread<Operations, News>, limit: Limit) => Promise<Result>,
): Promise<Result | undefined> {
  const { endsAt, signal, closingSeconds = 0 } = patience;
  if (signal?.aborted || now() >= endsAt) return undefined;
  const timers: (NodeJS.Timeout | undefined)[] = [];
  let giveUpIn!: (seconds: number) => void;
  const givenUp = new Promise<undefined>((resolve) => {
    giveUpIn = (seconds) => timers.push(timerFor(seconds + GRACE_SECONDS, () => resolve(undefined)));
  });
  const onAbort = (): void => giveUpIn(closingSeconds);
  giveUpIn(endsAt - now());
  signal?.addEventListener('abort', onAbort);
  const leasing = pool.lease();
  try {
    const thread = await Promise.race([leasing, givenUp]);
    return (
      thread &&
      (await withLimit({ endsAt: endsAt - closingSeconds, signal }, (limit) =>
        Promise.race([job(thread, limit), givenUp]),
      ))
    );
  } finally {
    signal?.removeEventListener('abort', onAbort);
    timers.forEach(clearTimeout);
    void leasing.then((thread) => thread.release());
  }
}
