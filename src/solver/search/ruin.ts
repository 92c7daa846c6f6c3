import { arcOfMove } from '../model/time-space.js';
import type { Draft } from './draft.js';
import type { Random } from './random.js';
import type { Service } from './tours.js';

const MAX_REMOVED = 12;
/** The parts of steps that empty strings of trips, and that take orders near in time. The rest draw at random. */
const STRING_SHARE = 0.6;
const NEAR_SHARE = 0.3;
const MAX_STRING = 3;

/** Chooses the orders that one step takes out and puts back: a few that belong together, so that vehicles come free. */
export class Ruiner {
  /** By terminal: the orders that start or end there. */
  private readonly ordersAt: number[][];

  constructor(
    private readonly draft: Draft,
    private readonly random: Random,
  ) {
    this.ordersAt = draft.problem.terminals.map(() => []);
    draft.problem.orders.forEach(({ from, to }, order) => {
      this.ordersAt[from].push(order);
      this.ordersAt[to].push(order);
    });
  }

  choose(): Set<number> {
    const { draft, random } = this;
    const { orders } = draft.problem;
    const chosen = new Set<number>();
    const most = 1 + random.below(Math.min(MAX_REMOVED, 2 + orders.length / 3));
    const seed = random.below(orders.length);
    const terminal = this.quietEnd(orders[seed]);
    const kind = random.next();
    if (kind < STRING_SHARE) {
      let service = this.roomyServiceAt(terminal);
      for (let strings = 0; service && strings < 4 && chosen.size < most; strings++) {
        this.addString(chosen, service);
        service = this.serviceAt(this.quietEnd(service.link));
      }
    } else if (kind < STRING_SHARE + NEAR_SHARE) {
      this.addNearInTime(chosen, terminal, orders[seed].ready, most + 1);
    } else {
      for (let draws = 1; draws < Math.min(most, 4); draws++) chosen.add(random.below(orders.length));
    }
    if (chosen.size < most || draft.flows[seed].length === 0) chosen.add(seed);
    return chosen;
  }

  /** Up to `most` orders that `isShort`, and that start or end where these do: they might use what those free or add. */
  neighboursOf(orders: Set<number>, most: number, isShort: (order: number) => boolean): number[] {
    const terminals = new Set([...orders].map((order) => this.quietEnd(this.draft.problem.orders[order])));
    const found: number[] = [];
    for (const terminal of terminals) {
      for (const order of this.ordersAt[terminal])
        if (!orders.has(order) && isShort(order)) found.push(order);
    }
    return Array.from(
      { length: Math.min(most, found.length) },
      () => found.splice(this.random.below(found.length), 1)[0],
    );
  }

  /** Mostly the end with fewer orders: at a hub, two orders have little to do with each other. */
  private quietEnd({ from, to }: { from: number; to: number }): number {
    const [atFrom, atTo] = [this.ordersAt[from].length ** 2 + 1, this.ordersAt[to].length ** 2 + 1];
    return this.random.next() * (atFrom + atTo) < atTo ? from : to;
  }

  private addNearInTime(chosen: Set<number>, terminal: number, period: number, most: number): void {
    const { orders, periods } = this.draft.problem;
    const ranked = this.ordersAt[terminal].map((order) => {
      const apart = Math.abs(orders[order].ready - period);
      return { order, rank: Math.min(apart, periods - apart) + (this.random.next() * periods) / 3 };
    });
    for (const { order } of ranked.sort((a, b) => a.rank - b.rank).slice(0, most)) chosen.add(order);
  }

  /** Everything on a few consecutive loaded moves of one vehicle. */
  private addString(chosen: Set<number>, middle: Service): void {
    const length = 1 + this.random.below(MAX_STRING);
    let service = middle;
    for (let back = this.random.below(length); back > 0; back--) service = service.previous;
    for (let taken = 0; taken < length && chosen.size < MAX_REMOVED; taken++, service = service.next) {
      this.addRiders(chosen, arcOfMove(this.draft.problem, service.move));
    }
  }

  /** On a busy arc, only about one vehicle's worth. */
  private addRiders(chosen: Set<number>, arc: number): void {
    const riders = this.draft.ridersOn(arc);
    const start = this.random.below(riders.length);
    for (let index = 0; index < Math.min(riders.length, MAX_REMOVED); index++)
      chosen.add(riders[(start + index) % riders.length]);
  }

  /** Sometimes the roomier of two, as that is the likelier to be spared. */
  private roomyServiceAt(terminal: number): Service | undefined {
    const { draft, random } = this;
    const room = (service?: Service): number =>
      service ? draft.spare[arcOfMove(draft.problem, service.move)] : -1;
    const first = this.serviceAt(terminal);
    const second = random.next() < 0.5 ? this.serviceAt(terminal) : undefined;
    return room(second) > room(first) ? second : first;
  }

  private serviceAt(terminal: number): Service | undefined {
    let choice: Service | undefined;
    let seen = 0;
    for (const garage of this.draft.tours.garages) {
      if (!garage || garage.runs.slots[terminal] < 0) continue;
      for (const service of garage.services) {
        const touches = service.link.from === terminal || service.link.to === terminal;
        if (touches && this.random.below(++seen) === 0) choice = service;
      }
    }
    return choice;
  }
}
