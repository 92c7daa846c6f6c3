/**
 * Mixed-integer rounding over a set of arcs that each order passes at most once. If some orders amount to D, and
 * the last of the ⌈D/u⌉ vehicles of capacity u that they need would carry r, then each vehicle fewer leaves at
 * least r of them off these arcs. On one arc this is the residual capacity cut; on a gate, a flow cut-set.
 */
import type { Master } from '../master/master.js';
import { cutRow } from '../master/rows.js';
import { addTo, pushTo, sumOf } from '../model/collections.js';
import { arcAt, capacityOf, laneNumberOf, laneOf, movesOnArc, periodOf } from '../model/time-space.js';
import type { ArcFlows } from './arc-flows.js';
import { gatesOfLane, passesOnce, type Gate } from './gates.js';
import type { Cut } from './visit-cuts.js';

interface Rounding {
  arcs: number[];
  orders: number[];
  capacity: number;
  remainder: number;
  allowance: number;
  /** In vehicle loads. */
  violation: number;
}

/** Longer runs of periods are nearly always slack, and there are quadratically many. */
const MAX_PERIODS_IN_RUN = 12;

export function roundingCuts(
  master: Master,
  gates: Gate[],
  volumes: Float64Array,
  flows: ArcFlows,
  minViolation: number,
): Cut[] {
  const { problem } = master;
  const search = new RoundingSearch(master, volumes, flows);
  const cuts: Cut[] = [];
  const usedInGate = new Map<number, number[]>();
  for (const arc of flows.keys()) {
    for (const gate of gatesOfLane(laneOf(problem, arc))) pushTo(usedInGate, gate, arc);
    const rounding = search.bestOrders([arc]);
    if (rounding && rounding.violation > minViolation) cuts.push(search.toCut(rounding, [arc]));
  }
  for (const [number, used] of usedInGate) {
    const gate = gates[number];
    const found = startingSets(master, used)
      .map((arcs) => search.refine(arcs, used, gate))
      .filter((rounding): rounding is Rounding => rounding !== undefined && rounding.violation > minViolation)
      .sort((a, b) => b.violation - a.violation);
    const covered = new Set<number>();
    for (const rounding of found) {
      if (rounding.arcs.length < 2 || rounding.arcs.every((arc) => covered.has(arc))) continue;
      for (const arc of rounding.arcs) covered.add(arc);
      cuts.push(search.toCut(rounding, [...rounding.arcs, ...search.unusedNeighbours(rounding, gate)]));
    }
  }
  return cuts;
}

/** Each lane of a gate over all periods, and all its lanes over each run of periods. */
function startingSets({ problem }: Master, used: number[]): number[][] {
  const byLane = new Map<number, number[]>();
  const byPeriod = new Map<number, number[]>();
  for (const arc of used) {
    pushTo(byLane, laneNumberOf(problem, arc), arc);
    pushTo(byPeriod, periodOf(problem, arc), arc);
  }
  const sets = [used, ...(byLane.size > 1 ? byLane.values() : [])];
  const periods = [...byPeriod.keys()].sort((a, b) => a - b);
  for (let start = 0; start < periods.length; start++) {
    let run: number[] = [];
    for (let length = 0; length < Math.min(periods.length - 1, MAX_PERIODS_IN_RUN); length++) {
      run = run.concat(byPeriod.get(periods[(start + length) % periods.length])!);
      sets.push(run);
    }
  }
  return sets.filter((arcs) => arcs.length > 1);
}

/** What a vehicle counts for in a cut that rounds to `unit`. */
function credit(capacity: number, unit: number, remainder: number): number {
  const whole = Math.floor(capacity / unit);
  return whole * remainder + Math.min(remainder, capacity - whole * unit);
}

class RoundingSearch {
  /** For each arc with freight, its vehicles by capacity. */
  private readonly vehiclesOn = new Map<number, Map<number, number>>();

  constructor(
    private readonly master: Master,
    private readonly volumes: Float64Array,
    private readonly flows: ArcFlows,
  ) {
    for (const arc of flows.keys()) {
      const byCapacity = new Map<number, number>();
      for (const move of movesOnArc(master.problem, arc)) {
        if (master.vehicles[move] > 0)
          addTo(byCapacity, capacityOf(master.problem, move), master.vehicles[move]);
      }
      this.vehiclesOn.set(arc, byCapacity);
    }
  }

  /** The best orders for these arcs, then the best arcs for those orders, then the best orders again. */
  refine(arcs: number[], among: number[], gate: Gate): Rounding | undefined {
    const first = this.bestOrders(arcs, gate);
    if (!first) return undefined;
    const { orders, capacity, remainder } = first;
    const chosen = new Set(orders);
    const better = among.filter((arc) => {
      let gain = 0;
      for (const [order, fraction] of this.flows.get(arc)!)
        if (chosen.has(order)) gain += this.volumes[order] * fraction;
      for (const [size, vehicles] of this.vehiclesOn.get(arc)!)
        gain -= credit(size, capacity, remainder) * vehicles;
      return gain > 0;
    });
    const second = this.bestOrders(better, gate);
    return second && second.violation > first.violation ? second : first;
  }

  /** The most violated cut takes the orders with the largest fractions on the arcs, so each such prefix is tried. */
  bestOrders(arcs: number[], gate?: Gate): Rounding | undefined {
    const fractions = new Map<number, number>();
    const vehicles = new Map<number, number>();
    for (const arc of arcs) {
      for (const [order, fraction] of this.flows.get(arc)!) addTo(fractions, order, fraction);
      for (const [capacity, count] of this.vehiclesOn.get(arc)!) addTo(vehicles, capacity, count);
    }
    const ranked = [...fractions.keys()]
      .filter((order) => !gate || passesOnce(this.master.problem, gate, order))
      .sort((a, b) => fractions.get(b)! - fractions.get(a)!);
    let best: (Omit<Rounding, 'arcs' | 'orders'> & { count: number }) | undefined;
    let [total, carried] = [0, 0];
    ranked.forEach((order, index) => {
      total += this.volumes[order];
      carried += this.volumes[order] * fractions.get(order)!;
      for (const capacity of vehicles.keys()) {
        const needed = Math.ceil(total / capacity - 1e-9);
        const remainder = total - (needed - 1) * capacity;
        const allowance = total - remainder * needed;
        let excess = carried - allowance;
        for (const [size, count] of vehicles) excess -= credit(size, capacity, remainder) * count;
        const violation = excess / Math.min(capacity, total);
        if (remainder < capacity && violation > (best?.violation ?? -Infinity)) {
          best = { capacity, remainder, allowance, violation, count: index + 1 };
        }
      }
    });
    return best && { ...best, arcs, orders: ranked.slice(0, best.count) };
  }

  /** Empty arcs of the gate in the same periods. Left out, they would be an easy way round the cut. */
  unusedNeighbours({ arcs }: Rounding, gate: Gate): number[] {
    const { problem, open, vehicles } = this.master;
    const periods = [...new Set(arcs.map((arc) => periodOf(problem, arc)))];
    return gate.lanes
      .flatMap((lane) => periods.map((period) => arcAt(problem, lane, period)))
      .filter(
        (arc) =>
          open[arc] &&
          !this.flows.has(arc) &&
          sumOf(movesOnArc(problem, arc), (move) => vehicles[move]) < 1e-6,
      );
  }

  toCut({ orders, capacity, remainder, allowance, violation }: Rounding, arcs: number[]): Cut {
    const { problem, alive } = this.master;
    const moves = arcs.flatMap((arc) => movesOnArc(problem, arc)).filter((move) => alive[move]);
    const row = cutRow(
      arcs,
      new Map(orders.map((order) => [order, this.volumes[order]])),
      new Map(moves.map((move) => [move, credit(capacityOf(problem, move), capacity, remainder)])),
      allowance,
    );
    return { row, depth: violation };
  }
}
