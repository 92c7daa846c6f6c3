import type { StudyOptions } from './options.js';

/** A solve given less than this would spend it all on starting up. */
const SHORTEST_STEP_SECONDS = 0.05;

/**
 * Shares a study's time among its steps, and reports each one done. A step gets its weight's part of the time
 * that is left, so what an easy step does not use goes to the later ones.
 */
export class Pace {
  private readonly deadline: number | undefined;
  private done = 0;

  /** `weights` has one entry for each step, in the order in which they will run. */
  constructor(
    private readonly weights: number[],
    private readonly options: StudyOptions,
  ) {
    this.deadline =
      options.timeLimit === undefined ? undefined : performance.now() + options.timeLimit * 1000;
    this.report();
  }

  async step<Result>(work: (timeLimit: number | undefined) => Promise<Result>): Promise<Result> {
    this.options.signal?.throwIfAborted();
    const result = await work(this.nextLimit());
    // An aborted solve still returns its best plan, which must not pass for a finished point.
    this.options.signal?.throwIfAborted();
    this.done++;
    this.report();
    return result;
  }

  private nextLimit(): number | undefined {
    if (this.deadline === undefined) return undefined;
    const secondsLeft = (this.deadline - performance.now()) / 1000;
    const weightLeft = this.weights.slice(this.done).reduce((sum, weight) => sum + weight, 0);
    return Math.max(SHORTEST_STEP_SECONDS, (secondsLeft * this.weights[this.done]) / weightLeft);
  }

  private report(): void {
    this.options.onProgress?.({ done: this.done, total: this.weights.length });
  }
}
