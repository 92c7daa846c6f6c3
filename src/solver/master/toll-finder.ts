import { PathFinder } from '../model/path-finder.js';
import type { Demand } from '../model/problem.js';
import { nodeAt } from '../model/time-space.js';

const WAIT = -1;

/**
 * Pricing that also completes the dual. An arc whose vehicles have a reduced cost to spare can charge that much
 * more toll, as the dual of a linking row that the LP does not hold. Most paths that look attractive run over
 * such empty arcs, and are ruled out this way without ever entering the LP.
 */
export class TollFinder extends PathFinder {
  private readonly toGo = new Float64Array(this.reach.length);
  private readonly goBy = new Int32Array(this.reach.length);

  /**
   * Raises tolls out of `spare` (by arc, for the whole `volume`) until no path is shorter than `limit`, or as near
   * to that as they go. Returns the shortest length then, with its path if that is below `limit`.
   */
  raiseTolls(
    order: Demand,
    volume: number,
    weight: number,
    toll: Float64Array,
    spare: Float64Array,
    limit: number,
  ): { length: number; path?: number[] } {
    if (this.shortest(order, weight, toll, limit, true) >= limit) return { length: limit };
    this.sweepBack(order, volume, weight, toll, spare, limit);
    const length = Math.min(limit, this.toGo[order.from]);
    const path = length < limit ? this.traceForward(order) : undefined;
    this.charge(order, volume, weight, toll, spare, length);
    return { length, path };
  }

  /** The length still to go from each node that a short path could pass, with every spare toll charged. */
  private sweepBack(
    order: Demand,
    volume: number,
    weight: number,
    toll: Float64Array,
    spare: Float64Array,
    limit: number,
  ): void {
    const { problem, first, arcs, heads, durations, unitCosts, reach, toGo, goBy } = this;
    const places = problem.terminals.length;
    toGo.fill(Infinity, 0, (order.window + 1) * places);
    for (let offset = order.window; offset >= 0; offset--) {
      toGo[offset * places + order.to] = 0;
      const layer = nodeAt(problem, 0, order.ready + offset);
      for (let terminal = 0; terminal < places && offset < order.window; terminal++) {
        const here = offset * places + terminal;
        if (reach[here] >= limit || terminal === order.to) continue;
        let least = toGo[here + places] + weight * problem.terminals[terminal].storageCost;
        goBy[here] = WAIT;
        for (let position = first[layer + terminal]; position < first[layer + terminal + 1]; position++) {
          const arrival = offset + durations[position];
          if (arrival > order.window) continue;
          const arc = arcs[position];
          const length =
            toGo[arrival * places + heads[position]] +
            weight * unitCosts[position] +
            toll[arc] +
            spare[arc] / volume;
          if (length < least) {
            least = length;
            goBy[here] = position;
          }
        }
        toGo[here] = least;
      }
    }
  }

  private traceForward(order: Demand): number[] {
    const places = this.problem.terminals.length;
    const path: number[] = [];
    for (let offset = 0, terminal = order.from; terminal !== order.to;) {
      const position = this.goBy[offset * places + terminal];
      offset += position === WAIT ? 1 : this.durations[position];
      if (position === WAIT) continue;
      path.push(this.arcs[position]);
      terminal = this.heads[position];
    }
    return path;
  }

  /** With max(reach, length − toGo) as node potentials, an arc is charged what it lacks to span their difference. */
  private charge(
    order: Demand,
    volume: number,
    weight: number,
    toll: Float64Array,
    spare: Float64Array,
    length: number,
  ): void {
    const { problem, first, arcs, heads, durations, unitCosts, reach, toGo } = this;
    const places = problem.terminals.length;
    for (let offset = 0; offset < order.window; offset++) {
      const layer = nodeAt(problem, 0, order.ready + offset);
      for (let terminal = 0; terminal < places; terminal++) {
        const here = offset * places + terminal;
        if (reach[here] >= length || toGo[here] === Infinity || terminal === order.to) continue;
        const potential = Math.max(reach[here], length - toGo[here]);
        for (let position = first[layer + terminal]; position < first[layer + terminal + 1]; position++) {
          const arrival = offset + durations[position];
          if (arrival > order.window) continue;
          const arc = arcs[position];
          const lacking =
            length -
            toGo[arrival * places + heads[position]] -
            potential -
            weight * unitCosts[position] -
            toll[arc];
          if (lacking > 0) spare[arc] = Math.max(0, spare[arc] - lacking * volume);
        }
      }
    }
  }
}
