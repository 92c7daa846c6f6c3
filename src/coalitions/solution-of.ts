import { vehicleCostOf } from '../solver/index.js';
import { relativeGap, type Solution } from '../solver/solution.js';
import { networkOf, type Search } from './search.js';
import { tripsOf, type Standing } from './standings.js';

/** A standing in the form that `solve` returns, whether or not a solve produced it. */
export function solutionOf(search: Search, standing: Standing): Solution {
  const { mask, cost, lowerBound, proven, seconds, schedule, parts } = standing;
  const trips = tripsOf(search, standing);
  const solved = parts ? undefined : schedule;
  const network = networkOf(search, mask);
  return {
    status: proven ? 'OPTIMAL' : 'TIME_LIMIT',
    cost,
    lowerBound,
    gap: relativeGap(cost, lowerBound),
    budget: search.book.budget(mask),
    vehicleCost: vehicleCostOf(network, trips),
    surging: solved?.surging ?? search.book.surging(mask),
    attainedCost: solved?.attainedCost ?? (parts ? search.book.bounds(mask).lowerBound : cost),
    seconds,
    trips,
  };
}
