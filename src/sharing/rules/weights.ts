import type { SavingsGame } from '../savings-game.js';

/** Stand-alone costs or, for a savings game that gives none, the nearest thing to them. */
export function standAloneWeights(game: SavingsGame): { weights: number[]; note?: string } {
  const costs = game.standAloneCosts;
  if (costs?.every((cost) => cost >= 0) && costs.some((cost) => cost > 0)) return { weights: costs };
  if (costs === undefined && game.alone.every((value) => value > 0n)) {
    return {
      weights: game.alone.map((value) => game.grid.amount(value)),
      note: "No stand-alone costs are given, so the single players' values stand in for them.",
    };
  }
  const cause = costs
    ? 'The stand-alone costs are all zero, or some are negative'
    : 'No stand-alone costs are given';
  return { weights: game.codes.map(() => 1), note: `${cause}, so all players count alike.` };
}
