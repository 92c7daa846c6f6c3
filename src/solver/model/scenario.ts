import { sumOf } from '../../collections.js';
import { fullLoadPrices } from './distances.js';
import type { Problem } from './problem.js';

/** The orders that surge, in rising order. */
export type Scenario = number[];

export function volumesIn(problem: Problem, scenario: Scenario): Float64Array {
  const volumes = Float64Array.from(problem.orders, (order) => order.volume);
  for (const order of scenario) volumes[order] += problem.orders[order].deviation;
  return volumes;
}

export function uncertainOrders(problem: Problem): number[] {
  return [...problem.orders.keys()].filter((order) => problem.orders[order].deviation > 0);
}

/** The Γ uncertain orders that score highest. */
export function topScenario(problem: Problem, score: (order: number) => number): Scenario {
  return uncertainOrders(problem)
    .map((order) => ({ order, score: score(order) }))
    .sort((a, b) => b.score - a.score || a.order - b.order)
    .slice(0, problem.budget)
    .map(({ order }) => order)
    .sort((a, b) => a - b);
}

/** The worst case if every unit of an order costs a fixed price. */
export function worstAtPrices(problem: Problem, prices: ArrayLike<number>): Scenario {
  return topScenario(problem, (order) => problem.orders[order].deviation * prices[order]);
}

export function costAtPrices(volumes: Float64Array, prices: ArrayLike<number>): number {
  return sumOf(volumes.keys(), (order) => volumes[order] * prices[order]);
}

/** With Γ = 0 or Γ = n, the worst case is the same for every schedule. */
export function hasOneScenario(problem: Problem): boolean {
  return problem.budget === 0 || problem.budget === uncertainOrders(problem).length;
}

/** The volumes that are worst if every vehicle runs full. With Γ = n they are the only ones needed. */
export function badVolumes(problem: Problem): Float64Array {
  return volumesIn(problem, worstAtPrices(problem, fullLoadPrices(problem)));
}

/** The floor that needs no LP: each unit on its cheapest path, paying its part of a full vehicle. */
export function fullLoadFloor(problem: Problem): number {
  return costAtPrices(badVolumes(problem), fullLoadPrices(problem));
}
