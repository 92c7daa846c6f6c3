import { Grid } from '../exact/grid.js';
import { levelComplaints, type Complaint } from '../exact/level.js';
import { coreConditions } from '../least-core.js';
import type { SavingsGame } from '../savings-game.js';
import type { Division } from './outcome.js';
import { standAloneWeights } from './weights.js';

/** Exact arithmetic slows with the digits it carries, and an estimate for 30 carriers has no use for 15. */
const ESTIMATE_DIGITS = 5;

/**
 * The equal profit method: within the core, or the least core if that is empty, the widest difference between
 * two players' relative savings is least. Then the second widest is, and so on, which makes the split unique.
 */
export function equalProfit(game: SavingsGame): Division {
  const { weights, note } = standAloneWeights(game);
  const savings = levelComplaints({
    size: game.size,
    total: game.whole.savings,
    conditions: coreConditions(game, 'savings'),
    tiers: relativeSavingsComplaints(game, weights),
  });
  return { savings, note, estimated: !game.complete };
}

/** A player without costs has no relative savings: it comes second, and gets as near to nothing as is left open. */
function relativeSavingsComplaints(game: SavingsGame, weights: number[]): Complaint[][] {
  const players = weights.map((_, i) => i);
  const negligible = Math.max(...weights) * 1e-12;
  const rated = players.filter((i) => weights[i] > negligible);
  const unrated = players.filter((i) => !rated.includes(i));
  // Scaled so that the smallest reciprocal, not the largest, has all the digits of a grid.
  const grid = new Grid([1 / Math.max(...weights)], game.complete ? undefined : ESTIMATE_DIGITS);
  const rate = weights.map((weight, i) => (rated.includes(i) ? grid.steps(1 / weight) : 0n));
  const own = game.alone.map((value) => (game.source.kind === 'savings' ? value : 0n));

  const behind = (i: number, j: number): Complaint => ({
    coefficients: players.map((k) => (k === i ? rate[i] : k === j ? -rate[j] : 0n)),
    claim: rate[j] * own[j] - rate[i] * own[i],
  });
  const awayFromZero = (i: number, sign: bigint): Complaint => ({
    coefficients: players.map((k) => (k === i ? sign : 0n)),
    claim: 0n,
  });
  return [
    rated.flatMap((i) => rated.filter((j) => j !== i).map((j) => behind(i, j))),
    unrated.flatMap((i) => [awayFromZero(i, 1n), awayFromZero(i, -1n)]),
  ];
}
