import { arcOfMove } from '../model/time-space.js';
import { tune } from '../tune.js';
import type { Draft } from './draft.js';
import type { Random } from './random.js';
import type { Service } from './tours.js';

const MAX_REMOVED = tune('maxRem', 12);
const MAX_STRING = tune('string', 3);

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
    const chosen = new Set<number>();
    const most = 1 + random.below(Math.min(MAX_REMOVED, 2 + draft.problem.orders.length / 3));
    const seed = random.below(draft.problem.orders.length);
    const { from, to } = draft.problem.orders[seed];
    const kind = random.next();
    if (kind < tune('pString', 0.6)) {
      let service = this.serviceNear(seed);
      for (let strings = 0; service && strings < 4 && chosen.size < most; strings++) {
        this.addString(chosen, service);
        service = this.serviceAt(random.next() < 0.5 ? service.link.from : service.link.to);
      }
    } else if (kind < 0.85) {
      const neighbours = this.ordersAt[random.next() < 0.5 ? from : to];
      for (let draws = 0; draws < most; draws++) chosen.add(random.pick(neighbours));
      for (const arc of draft.flows[seed][0]?.arcs ?? [])
        if (random.next() < 0.3) this.addRiders(chosen, arc);
    } else {
      for (let draws = 1; draws < Math.min(most, 4); draws++)
        chosen.add(random.below(draft.problem.orders.length));
    }
    if (chosen.size < most || draft.flows[seed].length === 0) chosen.add(seed);
    return chosen;
  }

  /** Some orders that start or end where the chosen ones travel, and so might use what those free or add. */
  neighboursOf(orders: Iterable<number>, draws: number): number[] {
    const { draft, random } = this;
    const terminals = [...orders].flatMap((order) => [
      draft.problem.orders[order].from,
      draft.problem.orders[order].to,
    ]);
    return Array.from({ length: draws }, () => random.pick(this.ordersAt[random.pick(terminals)]));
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

  /** Of a few services drawn, the one with most room, as that is the likeliest to be spared. */
  private serviceNear(order: number): Service | undefined {
    const { draft, random } = this;
    const { from, to } = draft.problem.orders[order];
    const room = (service?: Service): number =>
      service ? draft.spare[arcOfMove(draft.problem, service.move)] : -1;
    const first = this.serviceAt(random.next() < 0.5 ? from : to);
    const second =
      random.next() < tune('roomy', 0.5) ? this.serviceAt(random.next() < 0.5 ? from : to) : undefined;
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
