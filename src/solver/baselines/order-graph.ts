import { STANDING, type Demand, type Problem } from '../model/problem.js';
import { arcAt } from '../model/time-space.js';

export const DELIVERED = -1;

/** A step of freight between two nodes of its window, where a node is offset × terminals + terminal. */
export interface Step {
  tail: number;
  head: number;
  /** `STANDING` for waiting. */
  arc: number;
  cost: number;
}

/** Every lane and every wait in every period of an order's window, unpruned, as the paper models it. */
export function stepsOf(problem: Problem, order: Demand): Step[] {
  const places = problem.terminals.length;
  const steps: Step[] = [];
  function add(offset: number, from: number, to: number, periods: number, arc: number, cost: number): void {
    const arrival = offset + periods;
    const delivers = to === order.to;
    if (from === order.to || arrival > order.window - (delivers ? 0 : 1)) return;
    steps.push({
      tail: offset * places + from,
      head: delivers ? DELIVERED : arrival * places + to,
      arc,
      cost,
    });
  }
  for (let offset = 0; offset < order.window; offset++) {
    const period = (order.ready + offset) % problem.periods;
    problem.terminals.forEach(({ storageCost }, at) => add(offset, at, at, 1, STANDING, storageCost));
    problem.lanes.forEach(({ from, to, periods, unitCost }, lane) =>
      add(offset, from, to, periods, arcAt(problem, lane, period), unitCost),
    );
  }
  return steps;
}
