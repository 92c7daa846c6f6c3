import type { Problem } from '../model/problem.js';
import type { Schedule } from '../model/schedule.js';
import { arcOfMove, laneNumberOf, nodeAt, nodeCount, periodOf } from '../model/time-space.js';
import type { PathFlow } from '../recourse/freight-router.js';
import { policyCost } from '../recourse/policy.js';
import { Exits, type Exit } from './exits.js';
import { Journal } from './journal.js';
import { takeOut } from './lists.js';
import { Tours, type Service } from './tours.js';

/** The vehicles on one arc, and the flows that ride on them. */
export class Convoy {
  spare = 0;
  readonly services: Service[] = [];
  readonly riders: Ride[] = [];

  constructor(
    readonly arc: number,
    readonly exit: Exit,
    readonly leaves: number,
  ) {}
}

/** Some of an order on one path. Never changed, only replaced. */
export interface Ride {
  order: number;
  convoys: Convoy[];
  quantity: number;
  unitCost: number;
}

/** A schedule with a routing policy that fits it. */
export interface Candidate {
  schedule: Schedule;
  flows: PathFlow[][];
}

export const SLIVER = 1e-9;

/** The plan that the search is working on: tours, and a routing policy (see `policy.ts`) that fits them. */
export class Draft {
  readonly journal = new Journal();
  readonly tours: Tours;
  readonly exits: Exits;
  /** By order, in rising order of cost. An entry is replaced, never changed. */
  readonly rides: Ride[][];
  readonly carried: Float64Array;
  /** By node: the convoys with vehicles that leave it, and those that arrive there. */
  readonly leaving: Convoy[][];
  readonly arriving: Convoy[][];
  private readonly convoys = new Map<number, Convoy>();
  private readonly surgeCosts: Float64Array;
  private readonly nominalCosts: Float64Array;
  /** The orders by rising cost of their surge, as of the last `worstCase`. */
  private readonly bySurge: number[];
  private nominalCost = 0;
  /** Σ max(0, surge cost − θ). */
  private excess = 0;

  /** `threshold` is θ: a surge that costs less than this is taken not to be among the Γ dearest. */
  constructor(
    readonly problem: Problem,
    readonly threshold: number,
  ) {
    const { orders } = problem;
    this.tours = new Tours(problem, this.journal);
    this.exits = new Exits(problem, this.tours.garages);
    this.rides = orders.map(() => []);
    this.carried = new Float64Array(orders.length);
    this.leaving = Array.from({ length: nodeCount(problem) }, () => []);
    this.arriving = Array.from({ length: nodeCount(problem) }, () => []);
    this.surgeCosts = new Float64Array(orders.length);
    this.nominalCosts = new Float64Array(orders.length);
    this.bySurge = [...orders.keys()];
    for (const order of orders.keys()) this.setRides(order, []);
  }

  /** A ceiling on the worst-case cost, kept up to date at no cost. It is exact if θ is the Γ-th dearest surge. */
  costAtThreshold(): number {
    return this.tours.cost + this.nominalCost + this.problem.budget * this.threshold + this.excess;
  }

  /** The policy's worst-case cost. For few orders only: it takes an insertion sort. */
  worstCase(): number {
    const { bySurge, surgeCosts } = this;
    for (let sorted = 1; sorted < bySurge.length; sorted++) {
      const order = bySurge[sorted];
      let rank = sorted;
      for (; rank > 0 && surgeCosts[bySurge[rank - 1]] > surgeCosts[order]; rank--)
        bySurge[rank] = bySurge[rank - 1];
      bySurge[rank] = order;
    }
    let cost = this.tours.cost + this.nominalCost;
    for (let rank = bySurge.length - this.problem.budget; rank < bySurge.length; rank++)
      cost += surgeCosts[bySurge[rank]];
    return cost;
  }

  /** The Γ-th dearest surge in the last `worstCase`. */
  marginalSurge(): number {
    const { budget } = this.problem;
    return budget > 0 ? this.surgeCosts[this.bySurge[this.bySurge.length - budget]] : Infinity;
  }

  candidate(): Candidate {
    const services: Service[] = [];
    for (const convoys of this.leaving) for (const convoy of convoys) services.push(...convoy.services);
    const toFlow = ({ convoys, quantity, unitCost }: Ride): PathFlow => ({
      arcs: convoys.map(({ arc }) => arc),
      quantity,
      unitCost,
    });
    return { schedule: this.tours.scheduleOf(services), flows: this.rides.map((rides) => rides.map(toFlow)) };
  }

  convoyOn(arc: number): Convoy {
    let convoy = this.convoys.get(arc);
    if (convoy) return convoy;
    convoy = new Convoy(arc, this.exits.byLane[laneNumberOf(this.problem, arc)], periodOf(this.problem, arc));
    this.convoys.set(arc, convoy);
    return convoy;
  }

  addVehicle(move: number, after?: Service): Service {
    const service = this.tours.add(move, after);
    const convoy = this.convoyOn(arcOfMove(this.problem, move));
    this.board(convoy, service);
    this.journal.record(() => this.alight(convoy, service));
    return service;
  }

  removeVehicle(convoy: Convoy, service: Service): void {
    this.tours.remove(service);
    this.alight(convoy, service);
    this.journal.record(() => this.board(convoy, service));
  }

  /** Takes off an arc the vehicles that its freight does not need. */
  releaseVehicles(convoy: Convoy): void {
    for (let index = convoy.services.length - 1; index >= 0; index--) {
      const service = convoy.services[index];
      if (convoy.spare >= service.garage.capacity - SLIVER) this.removeVehicle(convoy, service);
    }
  }

  /** If the ride does not fit, the caller must make room. */
  carry(ride: Ride): void {
    const rides = this.rides[ride.order].slice();
    let rank = rides.push(ride) - 1;
    for (; rank > 0 && rides[rank - 1].unitCost > ride.unitCost; rank--) rides[rank] = rides[rank - 1];
    rides[rank] = ride;
    this.replaceRides(ride.order, rides);
  }

  /** Outsources the whole order, and takes off the vehicles that only it needed. */
  unload(order: number): void {
    const rides = this.rides[order];
    if (rides.length === 0) return;
    this.replaceRides(order, []);
    for (const { convoys } of rides) for (const convoy of convoys) this.releaseVehicles(convoy);
  }

  private replaceRides(order: number, rides: Ride[]): void {
    const before = this.rides[order];
    this.setRides(order, rides);
    this.journal.record(() => this.setRides(order, before));
  }

  private setRides(order: number, rides: Ride[]): void {
    const { threshold } = this;
    for (const ride of this.rides[order]) {
      for (const convoy of ride.convoys) {
        takeOut(convoy.riders, ride);
        convoy.spare += ride.quantity;
      }
    }
    this.rides[order] = rides;
    let carried = 0;
    for (const ride of rides) {
      carried += ride.quantity;
      for (const convoy of ride.convoys) {
        convoy.riders.push(ride);
        convoy.spare -= ride.quantity;
      }
    }
    this.carried[order] = carried;
    const demand = this.problem.orders[order];
    const nominal = policyCost(demand, rides, demand.volume);
    const surge = policyCost(demand, rides, demand.volume + demand.deviation) - nominal;
    this.nominalCost += nominal - this.nominalCosts[order];
    this.excess += Math.max(0, surge - threshold) - Math.max(0, this.surgeCosts[order] - threshold);
    this.nominalCosts[order] = nominal;
    this.surgeCosts[order] = surge;
  }

  private board(convoy: Convoy, service: Service): void {
    const { problem } = this;
    const { exit, leaves } = convoy;
    convoy.spare += service.garage.capacity;
    if (convoy.services.push(service) > 1) return;
    this.leaving[nodeAt(problem, exit.from, leaves)].push(convoy);
    this.arriving[nodeAt(problem, exit.to, service.arrives)].push(convoy);
  }

  private alight(convoy: Convoy, service: Service): void {
    const { problem } = this;
    const { exit, leaves, services, riders } = convoy;
    takeOut(services, service);
    // Setting it to 0 keeps rounding errors from adding up.
    convoy.spare = services.length + riders.length > 0 ? convoy.spare - service.garage.capacity : 0;
    if (services.length > 0) return;
    takeOut(this.leaving[nodeAt(problem, exit.from, leaves)], convoy);
    takeOut(this.arriving[nodeAt(problem, exit.to, service.arrives)], convoy);
  }
}
