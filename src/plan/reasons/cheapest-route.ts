import { periodAfter, windowLength } from '../../network/cycle.js';
import type { Order } from '../../network/network.js';
import type { Road, RoadMap } from './road-map.js';

/** What it costs per unit, beyond the lane's unit cost, to get on a road in a period. Infinity if one cannot. */
export type Surcharge = (road: Road, period: number) => number;

/** The least cost per unit of taking the order within its window. Infinity if nothing is under `below`. */
export function cheapestRoute(map: RoadMap, order: Order, surcharge: Surcharge, below = Infinity): number {
  const { terminals, periods } = map.network;
  const destination = map.indexOf.get(order.to)!;
  const periodsToGo = map.fastestTo(destination).weight;
  const costToGo = map.cheapestTo(destination).weight;
  const window = windowLength(order, periods);

  // For each number of periods since the order was ready: the least cost of being at each terminal.
  const reached: (Map<number, number> | undefined)[] = [new Map([[map.indexOf.get(order.from)!, 0]])];
  let best = below;
  const isHopeful = (terminal: number, elapsed: number, cost: number): boolean =>
    elapsed + periodsToGo[terminal] <= window && cost + costToGo[terminal] < best;
  const reach = (terminal: number, elapsed: number, cost: number): void => {
    if (!isHopeful(terminal, elapsed, cost)) return;
    if (terminal === destination) best = cost;
    else if (cost < ((reached[elapsed] ??= new Map()).get(terminal) ?? Infinity))
      reached[elapsed]!.set(terminal, cost);
  };

  for (let elapsed = 0; elapsed < window; elapsed++) {
    const period = periodAfter(order.ready, elapsed, periods);
    for (const [terminal, cost] of reached[elapsed] ?? []) {
      if (!isHopeful(terminal, elapsed, cost)) continue;
      reach(terminal, elapsed + 1, cost + terminals[terminal].storageCost);
      for (const road of map.roadsFrom[terminal]) {
        const arrival = elapsed + road.lane.periods;
        const carried = cost + road.lane.unitCost;
        if (isHopeful(road.to, arrival, carried)) reach(road.to, arrival, carried + surcharge(road, period));
      }
    }
  }
  return best < below ? best : Infinity;
}
