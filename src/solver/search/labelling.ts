import type { Demand, Problem } from '../model/problem.js';
import { nodeCount } from '../model/time-space.js';
import { SLIVER, type Draft } from './draft.js';
import type { Bearing, Exit } from './exits.js';
import type { Mood } from './mood.js';
import type { Random } from './random.js';
import { VehicleFinder, type Hire } from './vehicle-finder.js';

/** The cheapest way found for the freight to reach one node of its window. */
export class Label {
  sweep = 0;
  cost = 0.5;
  /** Of the path so far, at full-load prices. */
  distance = 0.5;
  /** Where the last leg began, and its lane. Waiting changes neither. */
  before?: Label = undefined;
  exit?: Exit = undefined;
  /** The last vehicle that the path hired, on this leg or an earlier one. */
  hired?: Hire = undefined;
  evicts = false;

  constructor(
    readonly terminal: number,
    readonly offset: number,
  ) {}
}

/** Cheapest paths through a draft, on spare capacity or on vehicles that make a detour for the freight. */
export class Labeller {
  private readonly problem: Problem;
  private readonly labels: Label[];
  /** By offset into the window: the labels that this sweep has reached. */
  private readonly reached: { labels: Label[]; size: number }[];
  private readonly vehicles: VehicleFinder;
  private readonly places: number;
  private sweeps = 0;
  private order!: Demand;
  private mood!: Mood;
  private bearing!: Bearing;
  private quantity = 0.5;
  private best = 0.5;
  private arrival?: Label = undefined;

  constructor(
    private readonly draft: Draft,
    private readonly random: Random,
  ) {
    const problem = (this.problem = draft.problem);
    const places = (this.places = problem.terminals.length);
    this.labels = Array.from(
      { length: nodeCount(problem) + places },
      (_, node) => new Label(node % places, (node / places) | 0),
    );
    this.reached = Array.from({ length: problem.periods + 1 }, () => ({ labels: [], size: 0 }));
    this.vehicles = new VehicleFinder(problem, draft.tours);
  }

  /** The end of the cheapest path for `quantity` of an order, if that beats outsourcing it. */
  cheapest(order: Demand, quantity: number, mood: Mood): Label | undefined {
    const { vehicles } = this;
    this.order = order;
    this.mood = mood;
    this.bearing = this.draft.exits.bearing(order.to);
    this.quantity = vehicles.quantity = quantity;
    this.best = quantity * order.outsourceCost;
    // The quick sweep without hiring often settles it, and otherwise prunes the full one.
    this.sweep(false);
    if (this.best - quantity * this.bearing.costLeft[order.from] <= mood.hireAbove) return this.arrival;
    // The full sweep overwrites the labels, so it must be able to find the same path again.
    if (this.arrival) this.best *= 1 + 1e-9;
    vehicles.shortfallPrice = (mood.shortfallShare * order.outsourceCost) / mood.vehicleShare;
    this.sweep(true);
    return this.arrival;
  }

  private sweep(hires: boolean): void {
    const { problem, order, reached, quantity } = this;
    const { periodsLeft, costLeft } = this.bearing;
    const { window } = order;
    this.sweeps++;
    this.arrival = undefined;
    for (let offset = 0; offset <= window; offset++) reached[offset].size = 0;
    const origin = this.labelAt(0, order.from);
    origin.cost = origin.distance = 0;
    origin.before = origin.exit = origin.hired = undefined;

    for (let offset = 0; offset < window; offset++) {
      const period = (order.ready + offset) % problem.periods;
      const { labels, size } = reached[offset];
      for (let index = 0; index < size; index++) {
        const label = labels[index];
        const { terminal } = label;
        if (terminal === order.to || label.cost + quantity * costLeft[terminal] >= this.best) continue;
        if (offset + periodsLeft[terminal] < window) this.wait(label);
        this.ride(label, period);
        if (hires) this.hire(label, period);
      }
    }
  }

  private labelAt(offset: number, terminal: number): Label {
    const label = this.labels[offset * this.places + terminal];
    if (label.sweep === this.sweeps) return label;
    const layer = this.reached[offset];
    label.sweep = this.sweeps;
    label.cost = Infinity;
    layer.labels[layer.size++] = label;
    return label;
  }

  private wait(label: Label): void {
    const cost = label.cost + this.quantity * this.problem.terminals[label.terminal].storageCost;
    const later = this.labelAt(label.offset + 1, label.terminal);
    if (cost > later.cost) return;
    later.cost = cost;
    later.distance = label.distance;
    later.before = label.before;
    later.exit = label.exit;
    later.hired = label.hired;
    later.evicts = label.evicts;
  }

  private ride(label: Label, period: number): void {
    const { order, mood, quantity } = this;
    const convoys = this.draft.leaving[period * this.places + label.terminal];
    for (let index = 0; index < convoys.length; index++) {
      const { exit, spare } = convoys[index];
      if (label.offset + exit.periods + this.bearing.periodsLeft[exit.to] > order.window) continue;
      let cost = label.cost + quantity * (exit.unitCost + mood.spareShare * exit.perUnit);
      let evicts = false;
      if (spare < quantity - SLIVER) {
        const shortfall =
          spare > SLIVER ? (quantity - spare) * mood.shortfallShare * order.outsourceCost : Infinity;
        evicts = mood.evictionCost < shortfall;
        cost += evicts ? mood.evictionCost : shortfall;
      }
      if (cost >= this.best) continue;
      const there = this.labelAt(label.offset + exit.periods, exit.to);
      if (cost >= there.cost) continue;
      there.cost = cost;
      there.evicts = evicts;
      this.settle(there, label, exit, label.hired);
    }
  }

  private hire(label: Label, period: number): void {
    const { order, mood, quantity, vehicles, bearing } = this;
    const { periodsLeft, costLeft, distanceLeft } = bearing;
    const longest = mood.stretch * distanceLeft[order.from] - label.distance;
    if (distanceLeft[label.terminal] > longest) return;
    const exits = this.draft.exits.towards(bearing, label.terminal);
    const budget = this.best - label.cost - quantity * costLeft[label.terminal];
    vehicles.arriveAt(period, budget / mood.vehicleShare, label.hired);
    for (let index = 0; index < exits.length; index++) {
      const exit = exits[index];
      if (exit.unitCost + exit.perUnit + distanceLeft[exit.to] > longest) break;
      const offset = label.offset + exit.periods;
      if (offset + periodsLeft[exit.to] > order.window) continue;
      const known = this.labels[offset * this.places + exit.to];
      const carried =
        label.cost +
        quantity * (exit.unitCost + mood.spareShare * exit.perUnit) +
        mood.noise * this.random.next();
      let limit = this.best - quantity * costLeft[exit.to];
      if (known.sweep === this.sweeps && known.cost < limit) limit = known.cost;
      if (limit - carried <= SLIVER || !vehicles.find(exit, (limit - carried) / mood.vehicleShare)) continue;
      const there = this.labelAt(offset, exit.to);
      there.cost = carried + vehicles.added * mood.vehicleShare;
      there.evicts = false;
      this.settle(there, label, exit, vehicles.hire);
    }
  }

  private settle(there: Label, before: Label, exit: Exit, hired: Hire | undefined): void {
    there.distance = before.distance + exit.unitCost + exit.perUnit;
    there.before = before;
    there.exit = exit;
    there.hired = hired;
    if (exit.to !== this.order.to) return;
    this.best = there.cost;
    this.arrival = there;
  }
}
