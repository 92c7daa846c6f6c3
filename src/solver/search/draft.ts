import type { Problem } from '../model/problem.js';
import { arcCount, arcOfMove } from '../model/time-space.js';
import type { PathFlow } from '../recourse/freight-router.js';
import { policyCost } from '../recourse/policy.js';
import { Journal } from './journal.js';
import { Tours, type Service } from './tours.js';

/** The vehicles on one arc, and an entry for each flow that rides on it. */
interface Convoy {
  services: Service[];
  riders: number[];
}

export const SLIVER = 1e-9;

/** The plan that the search is working on: tours, and a routing policy (see `policy.ts`) that fits them. */
export class Draft {
  readonly journal = new Journal();
  readonly tours: Tours;
  /** By order, in rising order of cost. An entry is replaced, never changed. */
  readonly flows: PathFlow[][];
  readonly carried: Float64Array;
  readonly surgeCosts: Float64Array;
  /** By arc. */
  readonly spare: Float64Array;
  private readonly convoys = new Map<number, Convoy>();
  private readonly nominalCosts: Float64Array;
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
    this.flows = orders.map(() => []);
    this.carried = new Float64Array(orders.length);
    this.surgeCosts = new Float64Array(orders.length);
    this.nominalCosts = new Float64Array(orders.length);
    this.spare = new Float64Array(arcCount(problem));
    for (const order of orders.keys()) this.setFlows(order, []);
  }

  /** A ceiling on the worst-case cost, kept up to date at no cost. It is exact if θ is the Γ-th dearest surge. */
  costAtThreshold(): number {
    return this.tours.cost + this.nominalCost + this.problem.budget * this.threshold + this.excess;
  }

  /** The policy's worst-case cost, and its Γ-th dearest surge. Takes a sort. */
  worstCase(): { cost: number; threshold: number } {
    const sorted = this.surgeCosts.slice().sort();
    const first = sorted.length - this.problem.budget;
    let cost = this.tours.cost + this.nominalCost;
    for (let rank = first; rank < sorted.length; rank++) cost += sorted[rank];
    return { cost, threshold: first < sorted.length ? sorted[first] : Infinity };
  }

  ridersOn(arc: number): readonly number[] {
    return this.convoys.get(arc)?.riders ?? [];
  }

  addVehicle(move: number, after?: Service): Service {
    const service = this.tours.add(move, after);
    const arc = arcOfMove(this.problem, move);
    this.board(arc, service, 1);
    this.journal.record(() => this.board(arc, service, -1));
    return service;
  }

  /** Takes off an arc the vehicles that its freight does not need. */
  releaseVehicles(arc: number): void {
    const services = this.convoys.get(arc)?.services ?? [];
    for (let index = services.length - 1; index >= 0; index--) {
      const service = services[index];
      if (this.spare[arc] < service.garage.capacity - SLIVER) continue;
      this.tours.remove(service);
      this.board(arc, service, -1);
      this.journal.record(() => this.board(arc, service, 1));
    }
  }

  /** The flow must fit. */
  carry(order: number, flow: PathFlow): void {
    const flows = [...this.flows[order], flow];
    this.replaceFlows(order, flows.length > 1 ? flows.sort((a, b) => a.unitCost - b.unitCost) : flows);
  }

  /** Outsources the whole order, and takes off the vehicles that only it needed. */
  unload(order: number): void {
    const flows = this.flows[order];
    if (flows.length === 0) return;
    this.replaceFlows(order, []);
    for (const { arcs } of flows) for (const arc of arcs) this.releaseVehicles(arc);
  }

  private replaceFlows(order: number, flows: PathFlow[]): void {
    const before = this.flows[order];
    this.setFlows(order, flows);
    this.journal.record(() => this.setFlows(order, before));
  }

  private setFlows(order: number, flows: PathFlow[]): void {
    const { spare, threshold } = this;
    for (const { arcs, quantity } of this.flows[order]) {
      for (const arc of arcs) {
        const { riders } = this.convoys.get(arc)!;
        riders[riders.indexOf(order)] = riders[riders.length - 1];
        riders.pop();
        spare[arc] += quantity;
      }
    }
    this.flows[order] = flows;
    this.carried[order] = 0;
    for (const { arcs, quantity } of flows) {
      this.carried[order] += quantity;
      for (const arc of arcs) {
        this.convoys.get(arc)!.riders.push(order);
        spare[arc] -= quantity;
      }
    }
    const demand = this.problem.orders[order];
    const nominal = policyCost(demand, flows, demand.volume);
    const surge = policyCost(demand, flows, demand.volume + demand.deviation) - nominal;
    this.nominalCost += nominal - this.nominalCosts[order];
    this.excess += Math.max(0, surge - threshold) - Math.max(0, this.surgeCosts[order] - threshold);
    this.nominalCosts[order] = nominal;
    this.surgeCosts[order] = surge;
  }

  private board(arc: number, service: Service, sign: number): void {
    if (!this.convoys.has(arc)) this.convoys.set(arc, { services: [], riders: [] });
    const { services } = this.convoys.get(arc)!;
    if (sign > 0) services.push(service);
    else services.splice(services.indexOf(service), 1);
    this.spare[arc] = services.length > 0 ? this.spare[arc] + sign * service.garage.capacity : 0;
  }
}
