import { periodAfter } from '../network/cycle.js';
import type { Network, Trip } from '../network/network.js';

/** Vehicles arriving, by dock slot: one terminal with a dock limit, in one period. */
type Arrivals = Map<number, number>;

/** Dock limits are the only constraint that separate coalitions' schedules share. */
export class DockUse {
  private readonly limits: number[] = [];
  /** For each terminal with a limit: its place in `limits`, and the length of each lane into it. */
  private readonly docks = new Map<string, { index: number; lanePeriods: Map<string, number> }>();
  private readonly known = new WeakMap<Trip[], Arrivals>();

  constructor(private readonly network: Network) {
    for (const { code, dockLimit } of network.terminals) {
      if (dockLimit === undefined) continue;
      this.docks.set(code, { index: this.limits.push(dockLimit) - 1, lanePeriods: new Map() });
    }
    for (const { from, to, periods } of network.lanes) this.docks.get(to)?.lanePeriods.set(from, periods);
  }

  /** Admits schedules in turn, and says for each whether it fits beside those admitted before. */
  admit(schedules: Trip[][]): boolean[] {
    const used: Arrivals = new Map();
    return schedules.map((trips) => {
      const totals = [...this.arrivals(trips)].map(([slot, count]) => [slot, count + (used.get(slot) ?? 0)]);
      if (totals.some(([slot, total]) => total > this.limits[slot % this.limits.length])) return false;
      for (const [slot, total] of totals) used.set(slot, total);
      return true;
    });
  }

  private arrivals(trips: Trip[]): Arrivals {
    const known = this.known.get(trips);
    if (known) return known;
    const arrivals: Arrivals = new Map();
    for (const { from, to, period, vehicles } of trips) {
      const dock = this.docks.get(to);
      if (!dock || from === to) continue;
      const arrival = periodAfter(period, dock.lanePeriods.get(from)!, this.network.periods);
      const slot = arrival * this.limits.length + dock.index;
      arrivals.set(slot, (arrivals.get(slot) ?? 0) + vehicles);
    }
    this.known.set(trips, arrivals);
    return arrivals;
  }
}
