import { fraction, plus, sum } from '../exact/fraction.js';
import { Grid } from '../exact/grid.js';
import type { SavingsGame } from '../savings-game.js';
import type { Division } from './outcome.js';
import { standAloneWeights } from './weights.js';

export function equal(game: SavingsGame): Division {
  const alike = game.codes.map(() => 1);
  return proRata(game, alike);
}

export function investment(game: SavingsGame): Division {
  const costs = game.vehicleCosts;
  if (costs?.some((cost) => cost > 0)) return proRata(game, costs);
  const cause = costs ? 'The joint plan has no vehicle cost' : 'No vehicle costs are given';
  return { ...equal(game), note: `${cause}, so the savings are shared equally.` };
}

export function proportional(game: SavingsGame): Division {
  const { weights, note } = standAloneWeights(game);
  return { ...proRata(game, weights), note };
}

function proRata(game: SavingsGame, weights: number[]): Division {
  const grid = new Grid(weights);
  const parts = weights.map((weight) => grid.steps(weight));
  // A savings game's value for the whole is shared as it stands, what the players save alone included.
  const own = game.alone.map((value) => (game.source.kind === 'savings' ? value : 0n));
  const pot = game.whole.savings + sum(own);
  return { savings: parts.map((part, i) => plus(fraction(pot * part, sum(parts)), -own[i])) };
}
