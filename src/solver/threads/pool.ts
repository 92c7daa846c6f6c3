import { availableParallelism } from 'node:os';
import type { Worker } from 'node:worker_threads';
import { spawnWorker } from '../../spawn-worker.js';
import type { OperationSet, Reply } from './serve.js';

/** WebAssembly memory never shrinks, so a thread that has grown is replaced. */
const MAX_KEPT_BYTES = 256e6;
const IDLE_MILLISECONDS = 30_000;
/** How long a busy thread gets to notice its stop flag before it is terminated. */
const GRACE_MILLISECONDS = 1000;
/** How long a lease waits for a released thread to come to rest: about what starting another would take. */
const PATIENCE_MILLISECONDS = 250;

export class SolverFault extends Error {}

/** Threads that run one module, kept from one use to the next. */
export class ThreadPool<Operations extends OperationSet, News> {
  readonly idle = new Set<SolverThread<Operations, News>>();
  /** Released threads that are still busy, and that no lease is waiting for yet. */
  readonly resting = new Map<SolverThread<Operations, News>, Promise<void>>();

  /** `tidyUp` names the operation that frees what a lease left behind. */
  constructor(
    readonly module: URL,
    readonly settings: { mostLeases: number; tidyUp?: keyof Operations },
  ) {}

  /** An idle thread or a new one. Give it back with `release`. */
  async lease(): Promise<SolverThread<Operations, News>> {
    const { idle, resting } = this;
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
    const [thread = new SolverThread(this)] = idle;
    idle.delete(thread);
    thread.hold();
    return thread;
  }
}

/** A worker thread, which does one thing at a time. */
export class SolverThread<Operations extends OperationSet, News> {
  onNews?: (news: News) => void;
  hasStarted = false;
  private readonly worker: Worker;
  private pending?: { resolve: (result: never) => void; reject: (error: Error) => void };
  private current: Promise<unknown> = Promise.resolve();
  private failure?: Error;
  private bytes = 0;
  private leases = 0;
  private timer?: NodeJS.Timeout;

  constructor(private readonly pool: ThreadPool<Operations, News>) {
    this.worker = spawnWorker(pool.module);
    this.worker.on('message', (reply: Reply<News>) => this.receive(reply));
    this.worker.on('error', (error) =>
      this.fail(new SolverFault(`The solver crashed: ${error.message.slice(0, 300)}`)),
    );
    this.worker.on('exit', () => this.fail(new SolverFault('The solver thread stopped.')));
  }

  hold(): void {
    clearTimeout(this.timer);
    this.leases++;
    this.worker.ref();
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
    const { idle, resting, settings } = this.pool;
    this.onNews = undefined;
    this.worker.unref();
    if (this.pending) this.retireIn(this.hasStarted ? GRACE_MILLISECONDS : IDLE_MILLISECONDS);
    const atRest = this.current.then(() => {
      resting.delete(this);
      const worn = this.bytes > MAX_KEPT_BYTES || this.leases >= settings.mostLeases;
      if (this.failure || worn || idle.size > availableParallelism()) return this.retireIn(0);
      if (settings.tidyUp) this.worker.postMessage({ name: settings.tidyUp, input: [], quiet: true });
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

  private receive(reply: Reply<News>): void {
    if ('news' in reply) return this.onNews?.(reply.news);
    if ('error' in reply) return this.fail(new SolverFault(`The solver failed: ${reply.error}`));
    this.bytes = reply.bytes;
    this.hasStarted = true;
    this.pending?.resolve(reply.result as never);
    this.pending = undefined;
  }

  private fail(error: Error): void {
    this.failure ??= error;
    this.pool.idle.delete(this);
    this.pending?.reject(error);
    this.pending = undefined;
    void this.worker.terminate();
  }
}
