import type { Order } from '../../network/network.js';
import type { Route } from '../../network/route.js';
import { budgetRange } from './budget.js';
import { expectAtMost, type Claims } from './claims.js';
import { label, TOLERANCE, type Inspection } from './inspection.js';

interface Reserved {
  quantity: number;
  unitCost: number;
}

/** Freight that keeps to its reserved routes fits whatever surges, so their worst case proves the ceiling claimed. */
export function checkPolicy(inspection: Inspection, { trips, cost }: Claims, routes: readonly Route[]): void {
  const { network } = inspection;
  const reserved: Reserved[][] = network.orders.map(() => []);
  const loads = new Map<number, number>();
  for (const route of routes) {
    const unitCost = unitCostOf(inspection, route);
    if (unitCost === undefined || !(route.quantity >= 0)) {
      inspection.fault(`a route of order ${route.order + 1} does not take it to its destination in time`);
      continue;
    }
    reserved[route.order].push({ quantity: route.quantity, unitCost });
    for (const leg of route.legs) loads.set(leg, (loads.get(leg) ?? 0) + route.quantity);
  }
  checkRoom(inspection, trips, loads);

  let total = trips.reduce((sum, trip) => sum + inspection.tripCost(trip), 0);
  const surges = network.orders.map((order, index) => {
    const nominal = costOf(order, reserved[index], order.volume);
    total += nominal;
    return costOf(order, reserved[index], order.volume + order.deviation) - nominal;
  });
  for (const surge of surges.sort((a, b) => b - a).slice(0, budgetRange(network).least)) total += surge;
  expectAtMost(inspection, ['the worst case of the routes reserved', total], ['the cost ceiling', cost]);
}

/** Nothing unless the legs join up from the order's origin to its destination, within its window. */
function unitCostOf(inspection: Inspection, { order: index, legs }: Route): number | undefined {
  const { orders, lanes, periods } = inspection.network;
  const order = orders[index];
  if (!order) return undefined;
  let [place, time, cost] = [order.from, order.ready, 0];
  for (const leg of legs) {
    const lane = lanes[Math.floor(leg / periods)];
    if (lane?.from !== place) return undefined;
    const leaves = inspection.nextTime(time, (leg % periods) + 1);
    cost += (leaves - time) * inspection.terminals.get(place)!.storageCost + lane.unitCost;
    place = lane.to;
    time = leaves + lane.periods;
  }
  return place === order.to && time - 1 <= inspection.nextTime(order.ready, order.due) ? cost : undefined;
}

function checkRoom(inspection: Inspection, trips: Claims['trips'], loads: Map<number, number>): void {
  const { lanes, periods } = inspection.network;
  const numbers = new Map(lanes.map((lane, number) => [lane, number]));
  const room = new Map<number, number>();
  for (const trip of trips) {
    if (trip.from === trip.to) continue;
    const leg = numbers.get(inspection.lane(trip)!)! * periods + trip.period - 1;
    room.set(leg, (room.get(leg) ?? 0) + trip.vehicles * inspection.vehicleType(trip)!.capacity);
  }
  for (const [leg, load] of loads) {
    if (load <= (room.get(leg) ?? 0) * (1 + TOLERANCE)) continue;
    const { from, to } = lanes[Math.floor(leg / periods)];
    inspection.fault(
      `more is reserved from ${label(from)} to ${label(to)} in period ${(leg % periods) + 1} than fits`,
    );
  }
}

/** The cheapest routes fill first, and what they do not hold is outsourced. */
function costOf({ outsourceCost }: Order, reserved: Reserved[], volume: number): number {
  let [left, cost] = [volume, 0];
  for (const { quantity, unitCost } of reserved.sort((a, b) => a.unitCost - b.unitCost)) {
    const carried = Math.min(left, quantity);
    cost += carried * Math.min(unitCost, outsourceCost);
    left -= carried;
  }
  return cost + left * outsourceCost;
}
