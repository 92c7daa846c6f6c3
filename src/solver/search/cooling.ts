import type { Annealer } from './annealer.js';
import type { Candidate } from './draft.js';

/** Temperatures, as parts of a typical trip's cost. */
export interface Temperatures {
  hot: number;
  cold: number;
}

export const FOR_FEW_ORDERS: Temperatures = { hot: 0.4, cold: 0.03 };
export const FOR_MANY_ORDERS: Temperatures = { hot: 0.6, cold: 0.08 };

/** Over this last part of a run, the temperature falls to 0. */
const QUENCH = 0.06;
const STEPS_AT_ONCE = 8;

/** One annealing run from the annealer's present draft, and the best draft that it has seen. */
export class Cooling {
  steps = 0;
  private kept: { cost: number; candidate: Candidate; step: number };

  constructor(
    private readonly annealer: Annealer,
    private readonly temperatures: Temperatures,
  ) {
    this.kept = { cost: annealer.cost, candidate: annealer.candidate(), step: 0 };
  }

  /** Takes a few steps. `progress` runs from 0 to 1. */
  advance(progress: number): void {
    const { annealer } = this;
    const { hot, cold } = this.temperatures;
    const temperature = hot * (cold / hot) ** progress * Math.min(1, (1 - progress) / QUENCH);
    for (const end = this.steps + STEPS_AT_ONCE; this.steps < end; this.steps++) {
      annealer.step(temperature);
      // Taking a copy costs about as much as a step for every few orders.
      if (annealer.isSmall || this.steps - this.kept.step > 2 * annealer.orders.length) this.keepIfBetter();
    }
  }

  best(): Candidate {
    this.keepIfBetter();
    return this.kept.candidate;
  }

  private keepIfBetter(): void {
    const { annealer } = this;
    if (annealer.cost >= this.kept.cost - 1e-9) return;
    this.kept = { cost: annealer.cost, candidate: annealer.candidate(), step: this.steps };
  }
}
