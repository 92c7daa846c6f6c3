import { levelComplaints } from './exact/level.js';
import { coreConditions } from './least-core.js';
import type { Group, SavingsGame } from './savings-game.js';
import { temptations, type Temptation } from './stability.js';

/** Weights only steer the search, and exact arithmetic slows with every digit that they carry. */
const LEAST_WEIGHT = 1000n;

/**
 * The groups whose floors must rise before a split is proven stable, those with most of their gap to close first.
 *
 * They are taken at the split of the core that is easiest to prove: the largest part of its gap that any group must
 * close is least, then the second largest, and so on. Going by amounts instead would ask a full proof of a nearly
 * proven group to spare a little of one that has hardly been tried.
 */
export function missingProof(game: SavingsGame): Temptation[] {
  const unproven = game.groups.filter((group) => gapOf(group) > 0n);
  const widest = unproven.map(gapOf).reduce((most, gap) => (gap > most ? gap : most), 0n);
  const shortfalls = unproven.map((group) => {
    const weight = (LEAST_WEIGHT * widest) / gapOf(group);
    return { coefficients: group.indicator.map((member) => member * weight), claim: group.ceiling * weight };
  });
  const easiest = levelComplaints({
    size: game.size,
    total: game.whole.savings,
    conditions: coreConditions(game, 'savings'),
    tiers: [shortfalls],
  });
  const partToClose = ({ group, possibleGain }: Temptation): number =>
    possibleGain / game.grid.amount(gapOf(group));
  return temptations(game, easiest)
    .filter(({ group, possibleGain }) => gapOf(group) > 0n && possibleGain > game.grid.amount(game.noise))
    .sort((a, b) => partToClose(b) - partToClose(a));
}

function gapOf({ ceiling, savings }: Group): bigint {
  return ceiling - savings;
}
