import { floorPrices, fullLoadPrices } from '../model/distances.js';
import { STANDING, type Problem } from '../model/problem.js';
import { loopsOf } from '../model/schedule.js';
import { carriableOrders, hasFewOrders } from '../model/size.js';
import { arcOfMove, linkOf } from '../model/time-space.js';
import { Draft, SLIVER, type Candidate, type Convoy } from './draft.js';
import { Inserter } from './insertion.js';
import { insertRanked } from './lists.js';
import { plainMood, randomMood, type Mood } from './mood.js';
import { WIDE, type Neighbourhood } from './neighbourhood.js';
import { balancedThreshold, protectedVolume } from './protection.js';
import type { Random } from './random.js';
import { Ruiner } from './ruin.js';
import type { Service } from './tours.js';

/** Up to this many orders, each step finds the Γ dearest surges exactly, and tries to carry every order short of its aim. */
const FEW_ORDERS = 40;
const MAX_PATHS_PER_ORDER = 500;
/** After this many evictions in one step, no more are allowed. */
const MAX_EVICTIONS = 5;
/** What a step may yet gain from the orders that it did not take out, in typical trips. */
const HOPE = 0.2;
const NEIGHBOURS = 10;

const median = (values: number[]): number => Float64Array.from(values).sort()[values.length >> 1] ?? 0;

/**
 * The most of a new vehicle that an order bears in a first plan. Over a long cycle, a vehicle that makes one trip
 * stands for far more than any order saves, so none would ever start one, although later orders would fill its time.
 */
function openingShare({ links, periods, orders }: Problem, carriable: number[]): number {
  const standing = periods * median(links.filter((link) => link.lane === STANDING).map((link) => link.cost));
  const bill = median(carriable.map((order) => orders[order].volume * orders[order].outsourceCost));
  return standing > 0 && bill > 0 ? Math.min(1, bill / (2 * standing)) : 1;
}

/** Ruin and recreate under simulated annealing: take out a few related orders, put them back, and keep or undo. */
export class Annealer {
  cost: number;
  readonly isSmall: boolean;
  /** Those that can be carried at all. */
  readonly orders: number[];
  private readonly draft: Draft;
  private readonly inserter: Inserter;
  private readonly ruiner: Ruiner;
  private readonly prices: Float64Array;
  private readonly expectedPrices: Float64Array;
  /** The median cost of a trip: the unit of temperature. */
  private readonly tripCost: number;
  private readonly openingShare: number;
  private threshold: number;

  constructor(
    private readonly problem: Problem,
    private readonly random: Random,
    private readonly neighbourhood: Neighbourhood = WIDE,
  ) {
    this.threshold = balancedThreshold(problem);
    this.draft = new Draft(problem, this.threshold);
    this.inserter = new Inserter(this.draft, random);
    this.orders = carriableOrders(problem);
    this.ruiner = new Ruiner(this.draft, this.orders, random, neighbourhood);
    this.prices = floorPrices(problem);
    this.expectedPrices = fullLoadPrices(problem).map(
      (full, order) => this.prices[order] + neighbourhood.expectedVehicleShare * (full - this.prices[order]),
    );
    this.isSmall = hasFewOrders(problem, FEW_ORDERS);
    this.tripCost = median(problem.links.filter((link) => link.lane !== STANDING).map((link) => link.cost));
    this.openingShare = openingShare(problem, this.orders);
    this.cost = this.settle();
  }

  /** The orders that can be carried and are not, the larger mostly first, since they decide where the trips go. */
  waitingOrders(): number[] {
    const { problem, random, draft } = this;
    const ranks = problem.orders.map((order) => order.volume * random.between(1, 1.5));
    return this.orders.filter((order) => draft.rides[order].length === 0).sort((a, b) => ranks[b] - ranks[a]);
  }

  /** Starts again from outsourcing everything, or from a candidate. */
  reset(start?: Candidate): void {
    const { draft, problem } = this;
    for (const order of problem.orders.keys()) draft.unload(order);
    const used: Convoy[] = [];
    for (const { moves, vehicles } of start ? loopsOf(problem, start.schedule) : []) {
      const trips = moves.filter((move) => linkOf(problem, move).lane !== STANDING);
      for (let copy = 0; copy < vehicles; copy++) {
        let last: Service | undefined;
        for (const move of trips) last = draft.addVehicle(move, last);
      }
      used.push(...trips.map((move) => draft.convoyOn(arcOfMove(problem, move))));
    }
    start?.flows.forEach((flows, order) => {
      for (const { arcs, quantity, unitCost } of flows)
        draft.carry({ order, convoys: arcs.map((arc) => draft.convoyOn(arc)), quantity, unitCost });
    });
    for (const convoy of used) draft.releaseVehicles(convoy);
    draft.tours.rematch();
    if (start && !draft.tours.isFeasible()) return this.reset();
    this.cost = this.settle();
  }

  /** Carries more of one order, for a first plan. Each order bears about its part of the trips that it starts. */
  build(order: number): void {
    const largest = Math.max(...this.problem.fleets.map((fleet) => fleet.capacity));
    const vehicleShare = Math.min(
      this.openingShare,
      Math.max(0.1, this.problem.orders[order].volume / largest),
    );
    this.fill(order, this.threshold, {
      ...plainMood(this.isSmall),
      vehicleShare,
      spareShare: 0.2,
      hireAbove: 0,
    });
    this.cost = this.settle();
  }

  step(temperature: number): void {
    if (this.orders.length === 0) return;
    const { draft, random, isSmall } = this;
    const { evicted } = this.inserter;
    const queue = this.inTurn(this.ruiner.choose());
    for (const order of queue) draft.unload(order);
    draft.tours.rematch();

    const threshold =
      isSmall && random.next() < 0.5 ? this.threshold * random.between(0.5, 1.2) : this.threshold;
    const mood = randomMood(random, isSmall, this.tripCost, this.neighbourhood.leastVehicleShare);
    const acceptable = this.cost - this.tripCost * temperature * Math.log(1 - random.next());
    // Carrying an order saves at most its outsourcing, so a step that is already too dear can be given up.
    let hoped = HOPE * this.tripCost;
    for (const order of queue) hoped += this.savingOn(order);
    const removed = queue.length;
    for (let turn = 0; turn < queue.length; turn++) {
      this.fill(queue[turn], threshold, mood);
      hoped -= this.savingOn(queue[turn]);
      while (evicted.length > 0) hoped += this.savingOn(queue[queue.push(evicted.pop()!) - 1]);
      if (queue.length >= removed + MAX_EVICTIONS) mood.evictionCost = Infinity;
      if (this.currentCost() - hoped > acceptable) return draft.journal.rollBack();
    }
    this.fillOthers(queue);

    if (this.currentCost() < acceptable && draft.tours.isFeasible()) this.cost = this.settle();
    else draft.journal.rollBack();
  }

  candidate(): Candidate {
    return this.draft.candidate();
  }

  /** Shuffles, now and then with the larger orders mostly first. */
  private inTurn(orders: number[]): number[] {
    const { random, problem } = this;
    const bySize = random.next() < this.neighbourhood.bySizeShare;
    const queue: number[] = [];
    const ranks: number[] = [];
    for (const order of orders) {
      const rank = bySize ? problem.orders[order].volume * random.between(1, 2) : random.next();
      insertRanked(queue, ranks, order, -rank, orders.length);
    }
    return queue;
  }

  /** Orders short of their aim may be able to use what the step has freed or added. */
  private fillOthers(moved: number[]): void {
    const { random, problem, isSmall, threshold } = this;
    const mood = plainMood(isSmall);
    for (const order of isSmall
      ? this.orders
      : this.ruiner.similarTo(random.pick(moved)).slice(0, NEIGHBOURS)) {
      const isShort = this.wanted(order, threshold) > (isSmall ? 0.01 : 0.1) * problem.orders[order].volume;
      if (isShort && !moved.includes(order) && (!isSmall || random.next() < 0.6))
        this.fill(order, threshold, mood);
    }
  }

  private savingOn(order: number): number {
    const demand = this.problem.orders[order];
    const price = this.prices[order];
    const volume = this.isSmall
      ? demand.volume + demand.deviation
      : protectedVolume(demand, price, this.threshold);
    return (demand.outsourceCost - this.expectedPrices[order]) * volume;
  }

  private fill(order: number, threshold: number, mood: Mood): void {
    const demand = this.problem.orders[order];
    for (let paths = 0; paths < MAX_PATHS_PER_ORDER; paths++) {
      const wanted = this.wanted(order, threshold);
      // What a dearer path adds to the aim is too little to be worth a search of its own.
      if (wanted <= SLIVER + (paths > 0 ? 0.02 * demand.deviation : 0.01 * demand.volume)) return;
      if (!this.inserter.insert(order, wanted, mood)) return;
    }
  }

  private wanted(order: number, threshold: number): number {
    const rides = this.draft.rides[order];
    const price = rides.length > 0 ? rides[rides.length - 1].unitCost : this.prices[order];
    return protectedVolume(this.problem.orders[order], price, threshold) - this.draft.carried[order];
  }

  private currentCost(): number {
    return this.isSmall ? this.draft.worstCase() : this.draft.costAtThreshold();
  }

  /** Keeps the changes made, and returns the cost. */
  private settle(): number {
    this.draft.journal.commit();
    const cost = this.currentCost();
    if (this.isSmall) this.threshold = this.draft.marginalSurge();
    return cost;
  }
}
