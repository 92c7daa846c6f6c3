import type { Trip } from '../../network/network.js';
import type { Route } from '../../network/route.js';
import type { PathFlow } from '../recourse/freight-router.js';
import type { Problem } from './problem.js';
import { arcCapacities, type Schedule } from './schedule.js';
import { arcAt, laneOf, pathCost, periodOf } from './time-space.js';

/** A schedule, with a routing policy for it if one is known. */
export interface RoutedPlan {
  trips: Trip[];
  routes?: Route[];
}

export function toRoutes(problem: Problem, flows: readonly PathFlow[][]): Route[] {
  const legOf = (arc: number): number =>
    laneOf(problem, arc).source * problem.periods + periodOf(problem, arc);
  return flows.flatMap((paths, order) =>
    paths.map(({ arcs, quantity }) => ({
      order: problem.orders[order].source,
      quantity: quantity * problem.volumeUnit,
      legs: arcs.map(legOf),
    })),
  );
}

/** The routes that still find room on a schedule, by order. The others' freight is outsourced. */
export function matchRoutes(problem: Problem, schedule: Schedule, routes: readonly Route[]): PathFlow[][] {
  const lanes = new Map(problem.lanes.map(({ source }, lane) => [source, lane]));
  const orders = new Map(problem.orders.map(({ source }, order) => [source, order]));
  const arcOf = (leg: number): number =>
    arcAt(problem, lanes.get(Math.floor(leg / problem.periods)) ?? -1, periodOf(problem, leg));
  const room = arcCapacities(problem, schedule);
  const flows: PathFlow[][] = problem.orders.map(() => []);
  for (const route of routes) {
    const order = orders.get(route.order)!;
    const arcs = route.legs.map(arcOf);
    const quantity = route.quantity / problem.volumeUnit;
    if (!arcs.every((arc) => room.has(arc) && room.get(arc)! >= quantity - 1e-9)) continue;
    for (const arc of arcs) room.set(arc, room.get(arc)! - quantity);
    flows[order].push({ arcs, quantity, unitCost: pathCost(problem, problem.orders[order], arcs) });
  }
  return flows;
}
