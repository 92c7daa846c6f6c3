import { fullLoadDistances, remainingFloors, type Distances } from '../model/distances.js';
import { STANDING, type Demand, type Problem } from '../model/problem.js';
import { arcAt, nodeCount, pathCost } from '../model/time-space.js';
import { SLIVER, type Draft } from './draft.js';
import type { Service } from './tours.js';
import { exitsOf, Hire, VehicleFinder, type Exit } from './vehicle-finder.js';

/** How one insertion weighs things. The search varies these, since no single weighing finds every good plan. */
export interface Mood {
  /** The part of a new trip's cost that this order should bear, in the hope that others will share it. */
  vehicleShare: number;
  /** The part of a full vehicle's cost per unit that is charged for using spare capacity. */
  spareShare: number;
  /** How much of the outsourcing price is charged for what does not fit on an arc. */
  shortfallShare: number;
  /** A path on which the order hires vehicles may be this many times as long as the shortest, at full-load prices. */
  stretch: number;
}

/** The cheapest way found for the freight to reach one node of its window. */
class Label {
  cost = Infinity;
  before?: Label = undefined;
  arc = STANDING;
  /** Of the path so far, at full-load prices. */
  distance = 0.5;
  /** The last vehicle that the path hired. It is `hire` if the last step hired it. */
  hired?: Hire = undefined;
  readonly hire = new Hire();

  reach(cost: number, before: Label | undefined, arc: number, distance: number): void {
    this.cost = cost;
    this.before = before;
    this.arc = arc;
    this.distance = distance;
    this.hired = before?.hired;
  }
}

/** Finds and takes the cheapest path for more of an order, on spare capacity or on vehicles that make a detour for it. */
export class Inserter {
  private readonly problem: Problem;
  private readonly labels: Label[];
  private readonly exits: Exit[][];
  private readonly vehicles: VehicleFinder;
  private readonly distances: Distances;
  private readonly largestVehicle: number;

  constructor(private readonly draft: Draft) {
    const problem = (this.problem = draft.problem);
    this.labels = Array.from({ length: nodeCount(problem) + problem.terminals.length }, () => new Label());
    this.exits = exitsOf(problem, draft.tours);
    this.vehicles = new VehicleFinder(problem, draft.tours);
    this.distances = fullLoadDistances(problem);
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
    for (const { arc, hire, hired } of steps) {
      if (hired === hire) last = draft.addVehicle(hire.move, hire.continues ? last : hire.after);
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
    const { problem, labels, vehicles } = this;
    const { spare } = this.draft;
    const { window, to: destination } = order;
    const { vehicleShare } = mood;
    const places = problem.terminals.length;
    const floors = remainingFloors(problem);
    const periodsLeft = floors.periods.to(destination);
    const costLeft = floors.unitCost.to(destination);
    const distanceLeft = this.distances.to(destination);
    const longest = mood.stretch * distanceLeft[order.from];
    const shortfallPrice = mood.shortfallShare * order.outsourceCost;
    for (let node = (window + 1) * places - 1; node >= 0; node--) labels[node].cost = Infinity;
    labels[order.from].reach(0, undefined, STANDING, 0);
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
          later.reach(waited, label, STANDING, label.distance);
        vehicles.arriveAt(
          period,
          (best - label.cost - quantity * costLeft[terminal]) / vehicleShare,
          label.hired,
        );

        for (const exit of this.exits[terminal]) {
          if (offset + exit.periods + periodsLeft[exit.to] > window) continue;
          const arc = arcAt(problem, exit.lane, period);
          const distance = label.distance + exit.unitCost + exit.perUnit;
          const mayHire = !(distance + distanceLeft[exit.to] > longest);
          const room = spare[arc];
          if (!mayHire && room <= SLIVER) continue;
          const there = labels[(offset + exit.periods) * places + exit.to];
          const carried = label.cost + quantity * (exit.unitCost + mood.spareShare * exit.perUnit);
          const allowed = Math.min(there.cost, best - quantity * costLeft[exit.to]) - carried;
          if (allowed <= 0) continue;
          const onSpare = room > SLIVER ? Math.max(0, quantity - room) * shortfallPrice : Infinity;
          const limit = Math.min(onSpare, allowed) / vehicleShare;
          const added =
            mayHire && quantity - room > SLIVER
              ? vehicles.find(exit, quantity - room, shortfallPrice / vehicleShare, limit)
              : limit;
          if (added < limit) {
            there.reach(carried + Math.max(0, added) * vehicleShare, label, arc, distance);
            there.hire.copy(vehicles.hire);
            there.hired = there.hire;
          } else if (onSpare < allowed) {
            there.reach(carried + onSpare, label, arc, distance);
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
}
