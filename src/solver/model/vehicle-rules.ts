/** The first stage's constraints, as rows over moves. */
import { addTo, sumOf } from '../../collections.js';
import { STANDING, type Problem } from './problem.js';
import { cyclesCrossed, dockOf, headOf, linkOf, tailOf } from './time-space.js';

export interface VehicleRule {
  lower: number;
  upper: number;
  terms: Map<number, number>;
}

function ruleAt(rules: Map<number, VehicleRule>, key: number, lower: number, upper: number): VehicleRule {
  if (!rules.has(key)) rules.set(key, { lower, upper, terms: new Map() });
  return rules.get(key)!;
}

/** For each fleet and node, as many vehicles leave as arrive. Keyed by the fleet's node. */
export function vehicleBalance(problem: Problem, moves: readonly number[]): Map<number, VehicleRule> {
  const rules = new Map<number, VehicleRule>();
  for (const move of moves) {
    addTo(ruleAt(rules, tailOf(problem, move), 0, 0).terms, move, 1);
    addTo(ruleAt(rules, headOf(problem, move), 0, 0).terms, move, -1);
  }
  return rules;
}

/** Balance keeps the number of vehicles in use constant, so it is enough to count them at one instant. */
export function fleetCounts(problem: Problem, moves: readonly number[]): VehicleRule[] {
  const rules = new Map<number, VehicleRule>();
  for (const move of moves) {
    const { fleet } = linkOf(problem, move);
    const { count } = problem.fleets[fleet];
    const crossed = cyclesCrossed(problem, move);
    if (count < Infinity && crossed > 0) ruleAt(rules, fleet, -Infinity, count).terms.set(move, crossed);
  }
  return [...rules.values()];
}

export function dockLimits(problem: Problem, moves: readonly number[]): VehicleRule[] {
  const rules = new Map<number, VehicleRule>();
  for (const move of moves) {
    const { lane, to } = linkOf(problem, move);
    const { dockLimit } = problem.terminals[to];
    if (lane === STANDING || dockLimit === Infinity) continue;
    ruleAt(rules, dockOf(problem, move), -Infinity, dockLimit).terms.set(move, 1);
  }
  return [...rules.values()];
}

/**
 * For each link, a number of vehicles that some optimal schedule exceeds on none of its moves. With as few
 * vehicles as optimality allows, every loop holds a move that would be short of capacity without it, which
 * limits the number of loops; a loop makes a move once; and no move costs more than outsourcing everything.
 */
export function vehicleLimits(problem: Problem): Float64Array {
  const { orders, fleets, terminals } = problem;
  const outsourceAll = sumOf(orders, (order) => (order.volume + order.deviation) * order.outsourceCost);
  const totalVolume = sumOf(orders, (order) => order.volume + order.deviation);
  const loops = fleets.map(
    ({ capacity, links }) => links.length * problem.periods * Math.ceil(totalVolume / capacity),
  );
  return Float64Array.from(problem.links, ({ fleet, lane, to, cost }) =>
    Math.min(
      loops[fleet],
      fleets[fleet].count,
      lane === STANDING ? Infinity : terminals[to].dockLimit,
      cost > 0 ? Math.floor(outsourceAll / cost + 1e-6) : Infinity,
    ),
  );
}
