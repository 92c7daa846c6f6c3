import { setImmediate as nextTurn } from 'node:timers/promises';
import { addTo } from '../../collections.js';
import { windowLength } from '../../network/cycle.js';
import type { Network, Order } from '../../network/network.js';
import type { LoadPlan, Vehicle } from '../plan.js';
import { cheapestRoute, type Surcharge } from './cheapest-route.js';
import { RoadMap, type Road } from './road-map.js';
import { stepsFrom } from './shortest-paths.js';
import { SpareCapacity, type Limits } from './spare-capacity.js';

/** Why an order is outsourced, wholly or in part. The first of these that holds is given. */
export type OutsourcingReason =
  /** No carrier serves these ends of the order. */
  | { kind: 'OUT_OF_AREA'; terminals: string[] }
  /** The fastest route that carriers may drive takes longer than the window; null if there is none. */
  | { kind: 'NO_ROUTE_IN_WINDOW'; fastestPeriods: number | null; windowPeriods: number }
  /** More trips would be cheaper than outsourcing, but no vehicle or no dock is free for them. */
  | { kind: 'FLEET_OR_DOCK_LIMIT'; limit: 'FLEET' | 'DOCK' | 'BOTH' }
  /** It would be cheaper to carry, but the scheduled vehicles that go its way in time are full, or none does. */
  | { kind: 'NO_ROOM'; scheduledRoute: boolean }
  /** Per unit, carrying it costs this much, with a round trip wherever there is no room; null if none can be added. */
  | { kind: 'DEARER_TO_DRIVE'; drivingCost: number | null };

const ALL_LIMITS: Limits = { fleet: true, docks: true };
const NO_LIMITS: Limits = { fleet: false, docks: false };
const MILLISECONDS_PER_TURN = 20;

/** A reason for each of `network.orders`; null where nothing is outsourced. */
export async function explainOutsourcing(
  network: Network,
  vehicles: Vehicle[],
  loadPlan: LoadPlan,
): Promise<(OutsourcingReason | null)[]> {
  const outsourced = loadPlan.orders.map((outcome) => outcome.outsourced);
  if (!outsourced.some(Boolean)) return outsourced.map(() => null);
  const map = new RoadMap(network);
  const spare = new SpareCapacity(network, vehicles, loadPlan.loads);
  const pooled = outsourcedByRoad(map, outsourced);

  const reasons: (OutsourcingReason | null)[] = [];
  let turnStart = performance.now();
  for (const [index, order] of network.orders.entries()) {
    const quantity = outsourced[index];
    reasons.push(
      quantity > 0 ? (impossibility(map, order) ?? economics({ map, spare, pooled }, order, quantity)) : null,
    );
    if (performance.now() - turnStart > MILLISECONDS_PER_TURN) {
      await nextTurn();
      turnStart = performance.now();
    }
  }
  return reasons;
}

/** The outsourced freight that would take each road if all went their cheapest way. It could share a trip. */
function outsourcedByRoad(map: RoadMap, outsourced: number[]): Map<Road, number> {
  const pooled = new Map<Road, number>();
  map.network.orders.forEach((order, index) => {
    if (outsourced[index] === 0 || impossibility(map, order)) return;
    const ways = map.cheapestTo(map.indexOf.get(order.to)!);
    for (const road of stepsFrom(map.indexOf.get(order.from)!, ways)) addTo(pooled, road, outsourced[index]);
  });
  return pooled;
}

/** What no schedule could mend. */
function impossibility(map: RoadMap, order: Order): OutsourcingReason | undefined {
  const terminals = [order.from, order.to].filter((code) => !map.served.has(code));
  if (terminals.length > 0) return { kind: 'OUT_OF_AREA', terminals };

  const fastest = map.fastestTo(map.indexOf.get(order.to)!).weight[map.indexOf.get(order.from)!];
  const windowPeriods = windowLength(order, map.network.periods);
  if (fastest <= windowPeriods) return undefined;
  return { kind: 'NO_ROUTE_IN_WINDOW', fastestPeriods: finiteOrNull(fastest), windowPeriods };
}

interface Situation {
  map: RoadMap;
  spare: SpareCapacity;
  pooled: Map<Road, number>;
}

function economics({ map, spare, pooled }: Situation, order: Order, quantity: number): OutsourcingReason {
  const pays = (surcharge: Surcharge): boolean =>
    cheapestRoute(map, order, surcharge, order.outsourceCost) < Infinity;
  const alone = (): number => quantity;
  const shared = (road: Road): number => Math.max(quantity, pooled.get(road) ?? 0);

  for (const payers of spare.isLimited ? [alone, shared] : []) {
    const paysUnder = (limits: Limits): boolean => pays(spare.withExtraTrips(payers, limits));
    if (paysUnder(ALL_LIMITS)) break;
    if (!paysUnder(NO_LIMITS)) continue;
    const limit = paysUnder({ fleet: false, docks: true })
      ? 'FLEET'
      : paysUnder({ fleet: true, docks: false })
        ? 'DOCK'
        : 'BOTH';
    return { kind: 'FLEET_OR_DOCK_LIMIT', limit };
  }

  // The load plan is the cheapest there is, so a scheduled route that pays must be full somewhere.
  if (pays(spare.onScheduledVehicles)) return { kind: 'NO_ROOM', scheduledRoute: true };
  const drivingCost = cheapestRoute(map, order, spare.withExtraTrips(alone, ALL_LIMITS));
  if (drivingCost < order.outsourceCost) return { kind: 'NO_ROOM', scheduledRoute: false };
  return { kind: 'DEARER_TO_DRIVE', drivingCost: finiteOrNull(drivingCost) };
}

function finiteOrNull(value: number): number | null {
  return Number.isFinite(value) ? value : null;
}
