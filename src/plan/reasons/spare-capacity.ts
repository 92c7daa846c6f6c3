import { groupBy } from '../../collections.js';
import { periodAfter } from '../../network/cycle.js';
import type { Lane, Network, VehicleType } from '../../network/network.js';
import { laneFinder } from '../lane-finder.js';
import type { Load, Vehicle } from '../plan.js';
import type { Surcharge } from './cheapest-route.js';
import type { Road } from './road-map.js';

/** Less room than this part of a vehicle is rounding noise. */
const FULL_WITHIN = 1e-6;

export interface Limits {
  fleet: boolean;
  docks: boolean;
}

/** What a load plan leaves unused: room on board, vehicles in the yard and docks. */
export class SpareCapacity {
  /** By lane and period: whether a vehicle that leaves then has room. Undefined if none leaves. */
  private readonly hasRoom = new Map<Lane, (boolean | undefined)[]>();
  private readonly freeVehicles = new Map<VehicleType, number>();
  /** By index of terminal and `dockSlot`. Undefined where there is no limit. */
  private readonly freeDocks: (number[] | undefined)[];
  private readonly cycleLength: number;
  /** False if no fleet count and no dock limit could ever get in the way. */
  readonly isLimited: boolean;

  constructor(network: Network, vehicles: Vehicle[], loads: Load[]) {
    this.cycleLength = network.periods;
    const laneOf = laneFinder(network);
    for (const [lane, onLane] of groupBy(loads, laneOf)) {
      const room: (boolean | undefined)[] = [];
      for (const { period, quantity, capacity } of onLane)
        room[period] ||= quantity < capacity * (1 - FULL_WITHIN);
      this.hasRoom.set(lane, room);
    }

    const fleets = groupBy(vehicles, (vehicle) => vehicle.carrier);
    for (const { code, vehicleTypes } of network.carriers) {
      for (const type of vehicleTypes) {
        const inUse = (fleets.get(code) ?? []).filter((vehicle) => vehicle.vehicleType === type.name).length;
        this.freeVehicles.set(type, (type.count ?? Infinity) - inUse);
      }
    }

    const arrivals = groupBy(loads, (load) => load.to);
    this.freeDocks = network.terminals.map(({ code, dockLimit }) => {
      if (dockLimit === undefined) return undefined;
      const free = Array<number>(this.cycleLength).fill(dockLimit);
      for (const { period, periods } of arrivals.get(code) ?? []) free[this.dockSlot(period, periods)]--;
      return free;
    });

    this.isLimited =
      this.freeDocks.some(Boolean) ||
      network.carriers.some(({ vehicleTypes }) => vehicleTypes.length === 0) ||
      [...this.freeVehicles.values()].some(Number.isFinite);
  }

  /** Scheduled vehicles only, whether they are full or not. */
  readonly onScheduledVehicles: Surcharge = ({ lane }, period) =>
    this.hasRoom.get(lane)?.[period] === undefined ? Infinity : 0;

  /** Room on scheduled vehicles, or else one more round trip, paid for by the given quantity. */
  withExtraTrips(quantityOn: (road: Road) => number, limits: Limits): Surcharge {
    return (road, period) => {
      if (this.hasRoom.get(road.lane)?.[period]) return 0;
      if (limits.docks && !this.canDock(road, period)) return Infinity;
      return this.roundTripPerUnit(road, quantityOn(road), limits);
    };
  }

  private roundTripPerUnit(road: Road, quantity: number, limits: Limits): number {
    let least = Infinity;
    for (const { carrier, cost, cycles } of road.roundTrips) {
      // Lifting the limit of a carrier that has no vehicles at all lends it one that is large enough.
      if (!limits.fleet && carrier.vehicleTypes.length === 0) least = Math.min(least, cost / quantity);
      for (const type of carrier.vehicleTypes) {
        if (limits.fleet && this.freeVehicles.get(type)! < cycles) continue;
        least = Math.min(least, (cost * type.costFactor) / Math.min(quantity, type.capacity));
      }
    }
    return least;
  }

  private canDock({ from, to, lane }: Road, period: number): boolean {
    const onArrival = this.freeDocks[to]?.[this.dockSlot(period, lane.periods)] ?? Infinity;
    return onArrival > 0 && (this.freeDocks[from]?.some((free) => free > 0) ?? true);
  }

  private dockSlot(leaves: number, periods: number): number {
    return periodAfter(leaves, periods - 1, this.cycleLength) - 1;
  }
}
