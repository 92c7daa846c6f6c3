import { remainingFloors } from './distances.js';
import type { Demand, Problem } from './problem.js';
import { laneOf, nodeAt, nodeCount, periodOf } from './time-space.js';

const WAIT = -1;

/**
 * Cheapest paths for orders over a given set of arcs. Within a window, time only moves on, so one sweep does.
 * A path's length is `weight` × its cost per unit, plus a toll on each arc.
 */
export class PathFinder {
  /** The arcs that leave node v are at positions first[v] to first[v + 1] − 1 of the next four arrays. */
  protected readonly first: Int32Array;
  protected readonly arcs: Int32Array;
  protected readonly heads: Int32Array;
  protected readonly durations: Int32Array;
  protected readonly unitCosts: Float64Array;
  /** The least length to each terminal at each offset into the window, from the last search. */
  protected readonly reach: Float64Array;
  private readonly cameBy: Int32Array;
  private arrival = -1;

  constructor(
    protected readonly problem: Problem,
    arcs: readonly number[],
  ) {
    const tail = (arc: number): number => nodeAt(problem, laneOf(problem, arc).from, periodOf(problem, arc));
    this.first = new Int32Array(nodeCount(problem) + 2);
    for (const arc of arcs) this.first[tail(arc) + 2]++;
    for (let node = 2; node < this.first.length; node++) this.first[node] += this.first[node - 1];
    this.arcs = new Int32Array(arcs.length);
    this.heads = new Int32Array(arcs.length);
    this.durations = new Int32Array(arcs.length);
    this.unitCosts = new Float64Array(arcs.length);
    for (const arc of arcs) {
      const position = this.first[tail(arc) + 1]++;
      const lane = laneOf(problem, arc);
      this.arcs[position] = arc;
      this.heads[position] = lane.to;
      this.durations[position] = lane.periods;
      this.unitCosts[position] = lane.unitCost;
    }
    this.reach = new Float64Array(nodeCount(problem) + problem.terminals.length);
    this.cameBy = new Int32Array(this.reach.length);
  }

  /**
   * The length of the shortest path if it is below `limit`, and otherwise `limit`. With `labelAll`, `reach` is
   * exact on every path below the limit, not only on the shortest.
   */
  shortest(order: Demand, weight: number, toll: Float64Array, limit: number, labelAll = false): number {
    const { problem, first, arcs, heads, durations, unitCosts, reach, cameBy } = this;
    const { window, to: destination } = order;
    const places = problem.terminals.length;
    const floors = remainingFloors(problem);
    const periodsLeft = floors.periods.to(destination);
    const costLeft = floors.unitCost.to(destination);
    this.arrival = -1;
    reach.fill(Infinity, 0, (window + 1) * places);
    if (periodsLeft[order.from] > window) return limit;
    reach[order.from] = 0;
    let best = limit;
    for (let offset = 0; offset < window; offset++) {
      const layer = nodeAt(problem, 0, order.ready + offset);
      for (let terminal = 0; terminal < places; terminal++) {
        const here = offset * places + terminal;
        const length = reach[here];
        const bar = labelAll ? limit : best;
        if (length >= bar || terminal === destination || length + weight * costLeft[terminal] >= bar)
          continue;
        const waited = length + weight * problem.terminals[terminal].storageCost;
        if (offset + periodsLeft[terminal] < window && waited <= reach[here + places]) {
          reach[here + places] = waited;
          cameBy[here + places] = WAIT;
        }
        for (let position = first[layer + terminal]; position < first[layer + terminal + 1]; position++) {
          const head = heads[position];
          const arrival = offset + durations[position];
          if (arrival + periodsLeft[head] > window) continue;
          const there = arrival * places + head;
          const extended = length + weight * unitCosts[position] + toll[arcs[position]];
          if (extended >= reach[there]) continue;
          reach[there] = extended;
          cameBy[there] = position;
          if (head === destination && extended < best) {
            best = extended;
            this.arrival = there;
          }
        }
      }
    }
    return best;
  }

  /** The arcs of the path that the last search found below its limit. */
  path(): number[] {
    const places = this.problem.terminals.length;
    const path: number[] = [];
    for (let label = this.arrival; label >= places;) {
      const position = this.cameBy[label];
      if (position === WAIT) {
        label -= places;
        continue;
      }
      const arc = this.arcs[position];
      path.push(arc);
      label += laneOf(this.problem, arc).from - this.heads[position] - this.durations[position] * places;
    }
    return path.reverse();
  }
}
