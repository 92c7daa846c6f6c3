import type { Demand } from '../model/problem.js';
import { arcOfMove, nodeAt } from '../model/time-space.js';
import type { Convoy, Draft } from './draft.js';
import { insertRanked } from './lists.js';
import type { Neighbourhood } from './neighbourhood.js';
import type { Random } from './random.js';

const MAX_RIDERS = 16;
const MAX_STRING = 4;
const MAX_SIMILAR = 16;

/** Chooses the orders that one step takes out and puts back: a few that belong together, so that vehicles come free. */
export class Ruiner {
  /** By terminal: the orders that start or end there. */
  private readonly ordersAt: number[][];
  private readonly similar: (number[] | undefined)[];
  private chosen: number[] = [];

  constructor(
    private readonly draft: Draft,
    private readonly carriable: number[],
    private readonly random: Random,
    private readonly neighbourhood: Neighbourhood,
  ) {
    const { terminals, orders } = draft.problem;
    this.ordersAt = terminals.map(() => []);
    for (const order of carriable) {
      this.ordersAt[orders[order].from].push(order);
      this.ordersAt[orders[order].to].push(order);
    }
    this.similar = orders.map(() => undefined);
  }

  choose(): number[] {
    const { draft, carriable, random } = this;
    const { orders } = draft.problem;
    const { mostRemoved, tripsShare, stringShare, similarShare, seedDraws } = this.neighbourhood;
    const chosen: number[] = (this.chosen = []);
    const most = 1 + random.below(Math.min(mostRemoved, 2 + carriable.length / 3));
    let seed = random.pick(carriable);
    let convoy = this.roomyConvoyOf(seed);
    for (let draws = 1; convoy && draws < seedDraws; draws++) {
      const other = random.pick(carriable);
      const rival = this.roomyConvoyOf(other);
      if (!rival || rival.spare <= convoy.spare) continue;
      seed = other;
      convoy = rival;
    }
    let kind = random.next();
    if ((kind -= tripsShare) < 0) {
      if (convoy) this.addRiders(convoy);
      this.add(seed);
      for (let tries = 0; tries < 6 && chosen.length < most; tries++) {
        const rival = this.convoyOfUseTo(orders[random.pick(chosen)]);
        if (rival) this.addRiders(rival);
      }
    } else if ((kind -= stringShare) < 0 && convoy) {
      this.addString(convoy);
    } else if (kind < similarShare) {
      const similar = this.similarTo(seed);
      for (let draws = 1; draws < most && similar.length > 0; draws++)
        this.add(similar[random.below(Math.min(similar.length, 2 * most))]);
    } else {
      for (let draws = 1; draws < Math.min(most, 4); draws++) this.add(random.pick(carriable));
    }
    this.add(seed);
    return chosen;
  }

  /** The orders that share an end with this one and are nearest at the other end and in time, nearest first. */
  similarTo(order: number): number[] {
    return (this.similar[order] ??= this.rankSimilar(order));
  }

  private rankSimilar(order: number): number[] {
    const { exits, problem } = this.draft;
    const { from, to, ready, window } = problem.orders[order];
    const [toStart, toEnd] = [exits.bearing(from).distanceLeft, exits.bearing(to).distanceLeft];
    const nearest: number[] = [];
    const ranks: number[] = [];
    for (const terminal of [from, to]) {
      for (const other of this.ordersAt[terminal]) {
        const demand = problem.orders[other];
        if (other === order || (terminal === to && (demand.from === from || demand.to === from))) continue;
        const apart = Math.abs(demand.ready + demand.window / 2 - ready - window / 2) % problem.periods;
        const inTime = Math.min(apart, problem.periods - apart) / (window + demand.window);
        const inSpace = (toStart[demand.from] + toEnd[demand.to]) / toEnd[from];
        insertRanked(nearest, ranks, other, 3 * inTime + (inSpace < 2 ? inSpace : 2), MAX_SIMILAR);
      }
    }
    return nearest;
  }

  private add(order: number): void {
    if (!this.chosen.includes(order)) this.chosen.push(order);
  }

  /** One that the order rides on, the roomier the likelier, as that is the likelier to be spared. */
  private roomyConvoyOf(order: number): Convoy | undefined {
    const rides = this.draft.rides[order];
    if (rides.length === 0) return undefined;
    const { convoys } = this.random.pick(rides);
    const first = this.random.pick(convoys);
    const second = this.random.pick(convoys);
    return second.spare > first.spare ? second : first;
  }

  /** One that leaves the order's origin, or reaches its destination, within its window. */
  private convoyOfUseTo({ from, to, ready, window }: Demand): Convoy | undefined {
    const { draft, random, ordersAt } = this;
    // Mostly the end with fewer orders: at a hub, two orders have little to do with each other.
    const atStart = random.next() * (ordersAt[from].length + ordersAt[to].length) < ordersAt[to].length;
    const first = random.below(window);
    for (let step = 0; step < window; step++) {
      const period = ready + ((first + step) % window);
      const convoys = atStart
        ? draft.leaving[nodeAt(draft.problem, from, period)]
        : draft.arriving[nodeAt(draft.problem, to, period + 1)];
      if (convoys.length === 0) continue;
      const convoy = random.pick(convoys);
      if (convoy.riders.length > 0 && !this.chosen.includes(convoy.riders[0].order)) return convoy;
    }
    return undefined;
  }

  /** Everything on a few consecutive loaded moves of one vehicle. */
  private addString({ services }: Convoy): void {
    const { draft, random } = this;
    const { mostRemoved } = this.neighbourhood;
    const length = 2 + random.below(MAX_STRING - 1);
    let service = random.pick(services);
    for (let back = random.below(length); back > 0; back--) service = service.previous;
    for (let taken = 0; taken < length && this.chosen.length < mostRemoved; taken++, service = service.next)
      this.addRiders(draft.convoyOn(arcOfMove(draft.problem, service.move)));
  }

  /** On a busy arc, only about one vehicle's worth. */
  private addRiders({ riders, services, spare }: Convoy): void {
    const start = this.random.below(riders.length);
    let left = services.length > 1 ? services[0].garage.capacity - spare : Infinity;
    for (let index = 0; index < riders.length && index < MAX_RIDERS && left > 0; index++) {
      const { order, quantity } = riders[(start + index) % riders.length];
      this.add(order);
      left -= quantity;
    }
  }
}
