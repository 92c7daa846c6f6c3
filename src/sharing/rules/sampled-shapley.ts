import { fraction, sum } from '../exact/fraction.js';
import { joiningOrders } from '../sampling.js';
import type { SavingsGame } from '../savings-game.js';
import type { Outcome } from './outcome.js';

const MOST_SAMPLES = 5000;

/**
 * The mean contribution over the leading samples whose coalitions are all known. Within each joining order the
 * contributions add up to the whole's savings, so the estimate does too.
 */
export function sampledShapley(game: SavingsGame): Outcome {
  const samples: bigint[][] = [];
  while (samples.length < MOST_SAMPLES) {
    const [forward, backward] = joiningOrders(game.size, samples.length).map((order) =>
      contributions(game, order),
    );
    if (!forward || !backward) break;
    samples.push(forward.map((added, i) => added + backward[i]));
  }
  if (samples.length < 2) return { reason: 'Too few coalitions were solved to estimate the Shapley value.' };

  const byPlayer = game.codes.map((_, i) => samples.map((sample) => sample[i]));
  return {
    savings: byPlayer.map((added) => fraction(sum(added), BigInt(2 * samples.length))),
    // An order and its reverse are not independent, so the two count as one observation.
    margins: byPlayer.map((added) => marginOfMean(added.map((steps) => game.grid.amount(steps) / 2))),
    estimated: true,
    note: `Estimated from ${samples.length} random joining orders and their reverses.`,
  };
}

function contributions(game: SavingsGame, order: number[]): bigint[] | undefined {
  const added: bigint[] = [];
  let mask = 0;
  let before = 0n;
  for (const player of order) {
    const group = game.group((mask |= 1 << player));
    if (!group) return undefined;
    added[player] = group.savings - before;
    before = group.savings;
  }
  return added;
}

/** Half the width of a 95% confidence interval. */
function marginOfMean(values: number[]): number {
  const mean = values.reduce((total, value) => total + value, 0) / values.length;
  const variance = values.reduce((total, value) => total + (value - mean) ** 2, 0) / (values.length - 1);
  return studentQuantile(values.length - 1) * Math.sqrt(variance / values.length);
}

/** The 97.5% point of Student's t: from the table up to five degrees of freedom, then by its series. */
function studentQuantile(degrees: number): number {
  const table = [12.706, 4.303, 3.182, 2.776, 2.571];
  return table[degrees - 1] ?? 1.96 + 2.3723 / degrees + 2.8225 / degrees ** 2 + 2.556 / degrees ** 3;
}
