import { floorPrices } from './distances.js';
import type { Problem } from './problem.js';

/** With more orders than this, a tree adds too little to be worth any of a limited time. */
export const TREE_ORDERS = 64;
/** With more moves than this, the master is too large to hold, and the floor stays that of full loads. */
export const MASTER_MOVES = 600_000;
/** Orders that are always outsourced cost little work each, but more than this many still make a network large. */
const MAX_BYSTANDERS = 600;

/** The orders that some path delivers in time for less than outsourcing. For one carrier alone, that is often few. */
export function carriableOrders(problem: Problem): number[] {
  const prices = floorPrices(problem);
  return [...problem.orders.keys()].filter((order) => prices[order] < problem.orders[order].outsourceCost);
}

/** Whether at most `most` orders take real work. */
export function hasFewOrders(problem: Problem, most: number): boolean {
  return problem.orders.length <= most + MAX_BYSTANDERS && carriableOrders(problem).length <= most;
}
