import type { StudyOptions } from './options.js';

/**
 * Shares a study's time among its steps, and reports each one done. A step gets its weight's part of the time
 * that is left, so what an easy step does not use goes to the later ones.
 */
export class Pace {
  private readonly deadline: number;
  private done = 0;
  /** The seconds by which steps have outlasted their limits, in checking and routing their plans. */
  private overrun = 0;

  /** `weights` has one entry for each step, in the order in which they will run. */
  constructor(
    private readonly weights: number[],
    private readonly options: StudyOptions,
  ) {
    this.deadline = clock() + (options.timeLimit ?? Infinity);
    this.report();
  }

  async step<Result>(work: (timeLimit: number | undefined) => Promise<Result>): Promise<Result> {
    this.options.signal?.throwIfAborted();
    const [started, limit] = [clock(), this.nextLimit()];
    const result = await work(limit === Infinity ? undefined : limit);
    // An aborted solve still returns its best plan, which must not pass for a finished point.
    this.options.signal?.throwIfAborted();
    this.overrun += Math.max(0, clock() - started - limit);
    this.done++;
    this.report();
    return result;
  }

  private nextLimit(): number {
    const ahead = this.weights.slice(this.done);
    const reserve = (ahead.length * this.overrun) / Math.max(1, this.done);
    const secondsLeft = Math.max(0, this.deadline - clock() - reserve);
    return (secondsLeft * ahead[0]) / ahead.reduce((sum, weight) => sum + weight, 0);
  }

  private report(): void {
    this.options.onProgress?.({ done: this.done, total: this.weights.length });
  }
}

function clock(): number {
  return performance.now() / 1000;
}
