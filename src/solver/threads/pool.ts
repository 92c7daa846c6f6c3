import { availableParallelism } from 'node:os';
import type { Worker } from 'node:worker_threads';
import { spawnWorker } from '../../spawn-worker.js';
import type { Finding } from '../findings.js';
import type { Operations, Reply } from './worker.js';

/** WebAssembly memory never shrinks, so a thread that has grown or worked long is replaced. */
const MAX_KEPT_BYTES = 256e6;
const MAX_LEASES = 200;
const IDLE_MILLISECONDS = 30_000;
/** How long a busy thread gets to notice its stop flag before it is terminated. */
const GRACE_MILLISECONDS = 1000;
/** How long a lease waits for a released thread to come to rest: about what starting another would take. */
const PATIENCE_MILLISECONDS = 250;

export class SolverFault extends Error {}

const idle = new Set<SolverThread>();
/** Released threads that are still busy, and that no lease is waiting for yet. */
const resting = new Map<SolverThread, Promise<void>>();

/** A worker thread with HiGHS in it, which does one thing at a time. */
export class SolverThread {
  onFinding?: (finding: Finding) => void;
  private readonly worker: Worker = spawnWorker(new URL('./worker.js', import.meta.url));
  private pending?: { resolve: (result: never) => void; reject: (error: Error) => void };
  private current: Promise<unknown> = Promise.resolve();
  private failure?: Error;
  private bytes = 0;
  private leases = 0;
  private hasStarted = false;
  private timer?: NodeJS.Timeout;

  private constructor() {
    this.worker.on('message', (reply: Reply) => this.receive(reply));
    this.worker.on('error', (error) =>
      this.fail(new SolverFault(`The solver crashed: ${error.message.slice(0, 300)}`)),
    );
    this.worker.on('exit', () => this.fail(new SolverFault('The solver thread stopped.')));
  }

  /** An idle thread or a new one. Give it back with `release`. */
  static async lease(): Promise<SolverThread> {
    const [next] = resting;
    if (idle.size === 0 && next) {
      const [busy, atRest] = next;
      resting.delete(busy);
      // A thread that is still starting will be ready before a new one could be.
      const patience = busy.hasStarted ? PATIENCE_MILLISECONDS : IDLE_MILLISECONDS;
      await new Promise((resume) => {
        const timer = setTimeout(resume, patience);
        void atRest.then(() => resume(clearTimeout(timer)));
      });
    }
    const [thread = new SolverThread()] = idle;
    idle.delete(thread);
    clearTimeout(thread.timer);
    thread.leases++;
    thread.worker.ref();
    return thread;
  }

  call<Name extends keyof Operations>(
    name: Name,
    ...input: Parameters<Operations[Name]>
  ): Promise<ReturnType<Operations[Name]>> {
    if (this.failure) return Promise.reject(this.failure);
    const result = new Promise<ReturnType<Operations[Name]>>(
      (resolve, reject) => (this.pending = { resolve, reject }),
    );
    this.current = result.catch(() => undefined);
    this.worker.postMessage({ name, input });
    return result;
  }

  /** Returns at once. The thread is kept for the next solve if it comes to rest in good health. */
  release(): void {
    this.onFinding = undefined;
    this.worker.unref();
    if (this.pending) this.retireIn(this.hasStarted ? GRACE_MILLISECONDS : IDLE_MILLISECONDS);
    const atRest = this.current.then(() => {
      resting.delete(this);
      const worn = this.bytes > MAX_KEPT_BYTES || this.leases >= MAX_LEASES;
      if (this.failure || worn || idle.size > availableParallelism()) return this.retireIn(0);
      this.worker.postMessage({ name: 'endSession', input: [], quiet: true });
      this.retireIn(IDLE_MILLISECONDS);
      idle.add(this);
    });
    resting.set(this, atRest);
  }

  private retireIn(milliseconds: number): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(
      () => this.fail(new SolverFault('The solver thread was retired.')),
      milliseconds,
    ).unref();
  }

  private receive(reply: Reply): void {
    if ('finding' in reply) return this.onFinding?.(reply.finding);
    if ('error' in reply) return this.fail(new SolverFault(`The solver failed: ${reply.error}`));
    this.bytes = reply.bytes;
    this.hasStarted = true;
    this.pending?.resolve(reply.result as never);
    this.pending = undefined;
  }

  private fail(error: Error): void {
    this.failure ??= error;
    idle.delete(this);
    this.pending?.reject(error);
    this.pending = undefined;
    void this.worker.terminate();
  }
}

let running = 0;
const waiting: (() => void)[] = [];

/** For short jobs, which queue so that a burst of them cannot start a thread each. */
export async function withThread<Result>(job: (thread: SolverThread) => Promise<Result>): Promise<Result> {
  if (running >= Math.max(2, availableParallelism()))
    await new Promise<void>((resume) => waiting.push(resume));
  else running++;
  const thread = await SolverThread.lease();
  try {
    return await job(thread);
  } finally {
    thread.release();
    if (waiting.length > 0) waiting.shift()!();
    else running--;
  }
}
