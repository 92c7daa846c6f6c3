import { arcAt, moveAt } from '../model/time-space.js';
import { SLIVER, type Convoy, type Draft } from './draft.js';
import { Labeller, type Label } from './labelling.js';
import type { Mood } from './mood.js';
import type { Random } from './random.js';
import type { Service } from './tours.js';

/** Puts freight on its cheapest path, with the vehicles that it needs. */
export class Inserter {
  /** The orders that insertions have pushed off. The caller takes them out of this list. */
  readonly evicted: number[] = [];
  private readonly labeller: Labeller;
  private readonly largestVehicle: number;

  constructor(
    private readonly draft: Draft,
    private readonly random: Random,
  ) {
    this.labeller = new Labeller(draft, random);
    this.largestVehicle = Math.max(...draft.problem.fleets.map((fleet) => fleet.capacity));
  }

  /** Carries up to `wanted` more of the order on one path, if that beats outsourcing. Returns whether it did. */
  insert(order: number, wanted: number, mood: Mood): boolean {
    const { draft } = this;
    const { problem, tours, journal } = draft;
    const demand = problem.orders[order];
    const legs: Label[] = [];
    let label = this.labeller.cheapest(demand, Math.min(wanted, this.largestVehicle), mood);
    if (!label) return false;
    for (; label.before; label = label.before) legs.push(label);

    const mark = journal.mark();
    const costBefore = tours.cost;
    const convoys: Convoy[] = [];
    let last: Service | undefined;
    let quantity = wanted;
    let unitCost = 0;
    let arrived = 0;
    for (let index = legs.length - 1; index >= 0; index--) {
      const { hired, evicts } = legs[index];
      const exit = legs[index].exit!;
      const before = legs[index].before!;
      const period = (demand.ready + before.offset) % problem.periods;
      if (hired && hired !== before.hired)
        last = draft.addVehicle(
          moveAt(problem, hired.driver.link, period),
          hired.continues ? last : hired.after,
        );
      const convoy = draft.convoyOn(arcAt(problem, exit.lane, period));
      convoys.push(convoy);
      quantity = Math.min(quantity, evicts ? roomAfterEviction(convoy, order) : convoy.spare);
      unitCost += exit.unitCost + (before.offset - arrived) * problem.terminals[exit.from].storageCost;
      arrived = before.offset + exit.periods;
    }
    if (last) tours.rematch();
    const gain = quantity * (demand.outsourceCost - unitCost) - mood.vehicleShare * (tours.cost - costBefore);
    if (!(gain > 0 && quantity > SLIVER && unitCost < demand.outsourceCost && tours.isFeasible())) {
      journal.rollBack(mark);
      return false;
    }
    draft.carry({ order, convoys, quantity, unitCost });
    for (const convoy of convoys) while (convoy.spare < -SLIVER && this.evictFrom(convoy, order));
    if (last) for (const convoy of convoys) draft.releaseVehicles(convoy);
    return true;
  }

  /** Mostly a small ride that still makes enough room. */
  private evictFrom({ riders, spare }: Convoy, newcomer: number): boolean {
    let victim = -1;
    let least = Infinity;
    for (const { order, quantity } of riders) {
      const burden = (quantity >= -spare ? quantity : -3 * spare) * this.random.between(1, 3);
      if (order === newcomer || burden >= least) continue;
      victim = order;
      least = burden;
    }
    if (victim < 0) return false;
    this.draft.unload(victim);
    this.draft.tours.rematch();
    this.evicted.push(victim);
    return true;
  }
}

function roomAfterEviction({ riders, spare }: Convoy, newcomer: number): number {
  let room = spare;
  for (const { order, quantity } of riders) if (order !== newcomer) room += quantity;
  return room;
}
