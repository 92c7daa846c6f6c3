import { remainingFloors } from '../model/distances.js';
import { STANDING, type Demand, type Link, type Problem } from '../model/problem.js';
import { arcAt, moveAt, nodeAt, nodeCount, pathCost } from '../model/time-space.js';
import { SLIVER, type Draft } from './draft.js';
import type { Garage, Service } from './tours.js';

/** How one insertion weighs things. The search varies these, since no single weighing finds every good plan. */
export interface Mood {
  /** The part of a new trip's cost that this order should bear, in the hope that others will share it. */
  vehicleShare: number;
  /** The part of a full vehicle's cost per unit that is charged for using spare capacity. */
  spareShare: number;
  /** How much of the outsourcing price is charged for what does not fit on an arc. */
  shortfallShare: number;
}

/** The cheapest way found for the freight to reach one node of its window. */
class Label {
  cost = Infinity;
  before?: Label = undefined;
  arc = STANDING;
  /** If the last step needs one more vehicle: its move, and the service to put it after (none for a new loop). */
  move = -1;
  after?: Service = undefined;
  /** Whether that vehicle is the one that this path took on last. */
  continues = false;
  /** The last label on the path that took on a vehicle. */
  hired?: Label = undefined;
  /** That vehicle is free from one slot and period until it is due at another. */
  garage?: Garage = undefined;
  freeAt = 0;
  freeFrom = 0;
  dueAt = 0;
  dueBy = 0;
}

interface Exit {
  lane: number;
  to: number;
  periods: number;
  unitCost: number;
  /** What a unit's part of a full vehicle costs. */
  perUnit: number;
  drivers: { number: number; link: Link; garage: Garage; from: number; to: number }[];
}

/** Finds and takes the cheapest path for more of an order, on spare capacity or on vehicles that make a detour for it. */
export class Inserter {
  private readonly problem: Problem;
  private readonly labels: Label[];
  private readonly exits: Exit[][];
  private readonly largestVehicle: number;
  /** The best way found to add a vehicle to the arc being looked at. */
  private readonly offer = new Label();

  constructor(private readonly draft: Draft) {
    const problem = (this.problem = draft.problem);
    this.labels = Array.from({ length: nodeCount(problem) + problem.terminals.length }, () => new Label());
    this.exits = problem.terminals.map(() => []);
    problem.lanes.forEach(({ from, to, periods, unitCost, links }, lane) => {
      const drivers = links.flatMap((number) => {
        const link = problem.links[number];
        const garage = draft.tours.garages[link.fleet];
        return garage
          ? [{ number, link, garage, from: garage.runs.slots[from], to: garage.runs.slots[to] }]
          : [];
      });
      const perUnit = Math.min(...drivers.map(({ link, garage }) => link.cost / garage.capacity));
      this.exits[from].push({ lane, to, periods, unitCost, perUnit, drivers });
    });
    this.largestVehicle = Math.max(...problem.fleets.map((fleet) => fleet.capacity));
  }

  /** Carries up to `wanted` more of the order on one path, if that beats outsourcing. Returns whether it did. */
  insert(order: number, wanted: number, mood: Mood): boolean {
    const { draft, problem } = this;
    const demand = problem.orders[order];
    const steps: Label[] = [];
    for (
      let label = this.search(demand, Math.min(wanted, this.largestVehicle), mood);
      label;
      label = label.before
    ) {
      if (label.arc !== STANDING) steps.unshift(label);
    }
    if (steps.length === 0) return false;

    const mark = draft.journal.mark();
    const costBefore = draft.tours.cost;
    let last: Service | undefined;
    let quantity = wanted;
    for (const { arc, move, after, continues } of steps) {
      if (move >= 0) last = draft.addVehicle(move, continues ? last : after);
      quantity = Math.min(quantity, draft.spare[arc]);
    }
    draft.tours.rematch();
    const arcs = steps.map((step) => step.arc);
    const unitCost = pathCost(problem, demand, arcs);
    const gain =
      quantity * (demand.outsourceCost - unitCost) - mood.vehicleShare * (draft.tours.cost - costBefore);
    if (gain > 0 && unitCost < demand.outsourceCost && draft.tours.isFeasible()) {
      draft.carry(order, { arcs, quantity, unitCost });
      return true;
    }
    draft.journal.rollBack(mark);
    return false;
  }

  private search(order: Demand, quantity: number, mood: Mood): Label | undefined {
    const { problem, labels, offer } = this;
    const { spare } = this.draft;
    const { window, to: destination } = order;
    const places = problem.terminals.length;
    const floors = remainingFloors(problem);
    const periodsLeft = floors.periods.to(destination);
    const costLeft = floors.unitCost.to(destination);
    const shortfallPrice = mood.shortfallShare * order.outsourceCost;
    for (let node = (window + 1) * places - 1; node >= 0; node--) labels[node].cost = Infinity;
    this.reach(labels[order.from], 0, undefined, STANDING);
    let best = quantity * order.outsourceCost;
    let arrival: Label | undefined;

    for (let offset = 0; offset < window; offset++) {
      const period = (order.ready + offset) % problem.periods;
      for (let terminal = 0; terminal < places; terminal++) {
        const label = labels[offset * places + terminal];
        if (
          label.cost >= best ||
          terminal === destination ||
          label.cost + quantity * costLeft[terminal] >= best
        )
          continue;
        const waited = label.cost + quantity * problem.terminals[terminal].storageCost;
        const later = labels[(offset + 1) * places + terminal];
        if (offset + periodsLeft[terminal] < window && waited <= later.cost)
          this.reach(later, waited, label, STANDING);

        for (const exit of this.exits[terminal]) {
          if (offset + exit.periods + periodsLeft[exit.to] > window) continue;
          const there = labels[(offset + exit.periods) * places + exit.to];
          const carried = label.cost + quantity * exit.unitCost;
          const allowed = Math.min(there.cost, best - quantity * costLeft[exit.to]) - carried;
          if (allowed <= 0) continue;
          const arc = arcAt(problem, exit.lane, period);
          const lacking = quantity - spare[arc];
          const shared = mood.spareShare * quantity * exit.perUnit;
          const onSpare = spare[arc] > SLIVER ? shared + Math.max(0, lacking) * shortfallPrice : Infinity;
          offer.cost = Math.min(onSpare, allowed);
          if (
            lacking > SLIVER &&
            this.findVehicle(label, exit, period, lacking, shortfallPrice, shared, mood.vehicleShare)
          ) {
            this.hire(there, carried + offer.cost, label, arc);
          } else if (onSpare < allowed) {
            this.reach(there, carried + onSpare, label, arc);
          }
          if (exit.to === destination && there.cost < best) {
            best = there.cost;
            arrival = there;
          }
        }
      }
    }
    return arrival;
  }

  /** Looks for a vehicle that can make one more trip for less than `offer.cost`, and writes it into `offer`. */
  private findVehicle(
    label: Label,
    exit: Exit,
    leaves: number,
    lacking: number,
    shortfallPrice: number,
    base: number,
    share: number,
  ): boolean {
    const { offer, problem } = this;
    const { freeDocks } = this.draft.tours;
    if (freeDocks && freeDocks[nodeAt(problem, exit.to, leaves + exit.periods - 1)] < 0.5) return false;
    const arrives = (leaves + exit.periods) % problem.periods;
    const { hired } = label;
    let found = false;
    for (const { number, link, garage, from, to } of exit.drivers) {
      const { runs } = garage;
      const { cost } = runs;
      const fixed = base + Math.max(0, lacking - garage.capacity) * shortfallPrice;
      // What the empty runs may grow by, on top of the trip itself.
      const limit = (offer.cost - fixed) / share - link.cost;
      let least = limit;
      let after: Service | undefined;
      let continues = false;
      if (garage.sparePeriods > 0) least = Math.min(least, cost[runs.between(to, arrives, from, leaves)]);
      for (const idle of garage.idleIn[leaves]) {
        const approach = cost[runs.between(idle.to, idle.arrives, from, leaves)] - idle.runCost;
        if (approach >= least || idle === hired?.after) continue;
        const detour = approach + cost[runs.between(to, arrives, idle.next.from, idle.next.leaves)];
        if (detour < least) {
          least = detour;
          after = idle;
        }
      }
      if (hired?.garage === garage) {
        const { freeAt, freeFrom, dueAt, dueBy } = hired;
        const detour =
          cost[runs.between(freeAt, freeFrom, from, leaves)] +
          cost[runs.between(to, arrives, dueAt, dueBy)] -
          cost[runs.between(freeAt, freeFrom, dueAt, dueBy)];
        if (detour < least) {
          least = detour;
          after = hired.after;
          continues = true;
        }
      }
      if (!(least < limit)) continue;
      found = true;
      offer.cost = fixed + share * Math.max(0, least + link.cost);
      offer.move = moveAt(problem, number, leaves);
      offer.after = after;
      offer.continues = continues;
      offer.garage = garage;
      offer.freeAt = to;
      offer.freeFrom = arrives;
      offer.dueAt = continues ? hired!.dueAt : (after?.next.from ?? from);
      offer.dueBy = continues ? hired!.dueBy : (after?.next.leaves ?? leaves);
    }
    return found;
  }

  private reach(label: Label, cost: number, before: Label | undefined, arc: number): void {
    label.cost = cost;
    label.before = before;
    label.arc = arc;
    label.move = -1;
    label.hired = before?.hired;
  }

  private hire(label: Label, cost: number, before: Label, arc: number): void {
    const { offer } = this;
    this.reach(label, cost, before, arc);
    label.hired = label;
    label.move = offer.move;
    label.after = offer.after;
    label.continues = offer.continues;
    label.garage = offer.garage;
    label.freeAt = offer.freeAt;
    label.freeFrom = offer.freeFrom;
    label.dueAt = offer.dueAt;
    label.dueBy = offer.dueBy;
  }
}
