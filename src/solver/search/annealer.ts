import { sumOf } from '../model/collections.js';
import { floorPrices } from '../model/distances.js';
import { STANDING, type Problem } from '../model/problem.js';
import { loopsOf, type Schedule } from '../model/schedule.js';
import { arcOfMove, linkOf } from '../model/time-space.js';
import type { PathFlow } from '../recourse/freight-router.js';
import { Draft, SLIVER } from './draft.js';
import { Inserter, type Mood } from './insertion.js';
import { balancedThreshold, protectedVolume } from './protection.js';
import type { Random } from './random.js';
import { Ruiner } from './ruin.js';
import type { Service } from './tours.js';

/** A schedule with a routing policy that fits it. */
export interface Candidate {
  schedule: Schedule;
  flows: PathFlow[][];
}

/** Up to this many orders, each step finds the Γ dearest surges exactly, and tries to carry every order short of its aim. */
export const FEW_ORDERS = 40;
const MAX_PATHS_PER_ORDER = 500;
/** How many orders short of their aim a step tries to carry, besides those that it took out. */
const NEIGHBOURS = 4;

/** Half the steps charge new trips in full, and half charge nothing for spare capacity. */
function randomMood(random: Random, allowsAnyDetour: boolean): Mood {
  return {
    vehicleShare: random.next() < 0.5 ? random.between(0.2, 1) : 1,
    spareShare: random.next() < 0.5 ? random.between(0, 0.2) : 0,
    shortfallShare: random.between(0.1, 1),
    stretch: allowsAnyDetour ? Infinity : random.between(1.1, 2),
  };
}

/** Ruin and recreate under simulated annealing: take out a few related orders, put them back, and keep or undo. */
export class Annealer {
  cost: number;
  private readonly draft: Draft;
  private readonly inserter: Inserter;
  private readonly ruiner: Ruiner;
  private readonly prices: Float64Array;
  private readonly isSmall: boolean;
  /** The median cost of a trip: the unit of temperature. */
  private readonly tripCost: number;
  private threshold: number;

  constructor(
    private readonly problem: Problem,
    private readonly random: Random,
  ) {
    this.threshold = balancedThreshold(problem);
    this.draft = new Draft(problem, this.threshold);
    this.inserter = new Inserter(this.draft);
    this.ruiner = new Ruiner(this.draft, random);
    this.prices = floorPrices(problem);
    this.isSmall = problem.orders.length <= FEW_ORDERS;
    const costs = problem.links.filter((link) => link.lane !== STANDING).map((link) => link.cost);
    this.tripCost = Float64Array.from(costs).sort()[costs.length >> 1];
    this.cost = this.settle();
  }

  /** The volumes that the policy aims to carry. */
  aims(): Float64Array {
    return Float64Array.from(this.problem.orders, (order, index) =>
      protectedVolume(order, this.prices[index], this.threshold),
    );
  }

  /** Starts again from outsourcing everything, or from a candidate. */
  reset(start?: Candidate): void {
    const { draft, problem } = this;
    for (const order of problem.orders.keys()) draft.unload(order);
    const arcs: number[] = [];
    for (const { moves, vehicles } of start ? loopsOf(problem, start.schedule) : []) {
      const trips = moves.filter((move) => linkOf(problem, move).lane !== STANDING);
      for (let copy = 0; copy < vehicles; copy++) {
        let last: Service | undefined;
        for (const move of trips) last = draft.addVehicle(move, last);
      }
      arcs.push(...trips.map((move) => arcOfMove(problem, move)));
    }
    start?.flows.forEach((flows, order) => flows.forEach((flow) => draft.carry(order, flow)));
    for (const arc of arcs) draft.releaseVehicles(arc);
    draft.tours.rematch();
    if (start && !draft.tours.isFeasible()) return this.reset();
    this.cost = this.settle();
  }

  /** Carries more of one order, for a first plan. Each order bears about its part of the trips that it starts. */
  build(order: number): void {
    const largest = Math.max(...this.problem.fleets.map((fleet) => fleet.capacity));
    const vehicleShare = Math.min(1, Math.max(0.1, this.problem.orders[order].volume / largest));
    this.fill(order, this.threshold, {
      vehicleShare,
      spareShare: 0.2,
      shortfallShare: 1,
      stretch: this.isSmall ? Infinity : 2,
    });
    this.cost = this.settle();
  }

  step(temperature: number): void {
    const { draft, random, problem } = this;
    const removed = this.ruiner.choose();
    for (const order of removed) draft.unload(order);
    draft.tours.rematch();

    const threshold =
      this.isSmall && random.next() < 0.5 ? this.threshold * random.between(0.5, 1.2) : this.threshold;
    const mood = randomMood(random, this.isSmall);
    const bySize = random.next() < 0.5 ? 1 : 0;
    const queue = [...removed]
      .map((order) => ({
        order,
        rank: random.next() * (bySize ? problem.orders[order].volume * (1 + random.next()) : 1),
      }))
      .sort((a, b) => b.rank - a.rank);
    const acceptable = this.cost - this.tripCost * temperature * Math.log(1 - random.next());
    const currentCost = (): number => (this.isSmall ? draft.worstCase().cost : draft.costAtThreshold());
    // Carrying an order saves at most its outsourcing, so a step that is already too dear can be given up.
    const savingOn = (order: number): number => {
      const { volume, deviation, outsourceCost } = problem.orders[order];
      const price = this.prices[order];
      return (
        (outsourceCost - price) *
        (this.isSmall ? volume + deviation : protectedVolume(problem.orders[order], price, threshold))
      );
    };
    let hoped = this.tripCost + sumOf(removed, savingOn);
    for (const { order } of queue) {
      this.fill(order, threshold, mood);
      hoped -= savingOn(order);
      if (currentCost() - hoped > acceptable) return draft.journal.rollBack();
    }
    const plain = { ...mood, vehicleShare: 1, spareShare: 0 };
    const isShort = (order: number): boolean =>
      this.wanted(order, this.threshold) > 0.1 * problem.orders[order].volume;
    const others = this.isSmall
      ? [...problem.orders.keys()].filter((order) => !removed.has(order) && random.next() < 0.6)
      : this.ruiner.neighboursOf(removed, NEIGHBOURS, isShort);
    for (const order of others) this.fill(order, this.threshold, plain);

    if (currentCost() < acceptable && draft.tours.isFeasible()) this.cost = this.settle();
    else draft.journal.rollBack();
  }

  candidate(): Candidate {
    return { schedule: this.draft.tours.schedule(), flows: this.draft.flows.slice() };
  }

  private fill(order: number, threshold: number, mood: Mood): void {
    const demand = this.problem.orders[order];
    for (let paths = 0; paths < MAX_PATHS_PER_ORDER && this.prices[order] < demand.outsourceCost; paths++) {
      const wanted = this.wanted(order, threshold);
      // What a dearer path adds to the aim is too little to be worth a search of its own.
      if (wanted <= SLIVER + (paths > 0 ? 0.02 * demand.deviation : 0.01 * demand.volume)) return;
      if (!this.inserter.insert(order, wanted, mood)) return;
    }
  }

  private wanted(order: number, threshold: number): number {
    const price = this.draft.flows[order].at(-1)?.unitCost ?? this.prices[order];
    return protectedVolume(this.problem.orders[order], price, threshold) - this.draft.carried[order];
  }

  /** Keeps the changes made, and returns the cost. */
  private settle(): number {
    this.draft.journal.commit();
    if (!this.isSmall) return this.draft.costAtThreshold();
    const { cost, threshold } = this.draft.worstCase();
    this.threshold = threshold;
    return cost;
  }
}
