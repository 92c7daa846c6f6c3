import type { Network, Trip } from '../network/network.js';
import { checkSolution } from '../plan/check/index.js';
import { solve, type Solution } from '../solver/index.js';
import type { StudyOptions } from './options.js';

/**
 * Solves one coalition at rising levels of uncertainty. More uncertainty never makes a schedule cheaper, so each
 * point's floor holds for the next one too, and its schedule is a good start.
 */
export class Sweep {
  private previous: Solution | undefined;

  constructor(private readonly options: StudyOptions) {}

  async solveNext(network: Network, timeLimit: number | undefined, starts: Trip[][] = []): Promise<Solution> {
    const { gap, threads, signal, warmStarts = [], solver = solve } = this.options;
    this.previous = await solver(network, {
      timeLimit,
      gap,
      threads,
      signal,
      warmStarts: [...(this.previous ? [this.previous.trips] : []), ...starts, ...warmStarts],
      knownLowerBound: this.previous?.lowerBound,
    });
    checkSolution(network, this.previous);
    return this.previous;
  }
}
