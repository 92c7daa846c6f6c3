import type { Problem } from '../model/problem.js';
import { moveAt } from '../model/time-space.js';

/** Among runs of one cost, the shortest ties up the fewest vehicles. */
const PER_PERIOD = 1e-9;

/**
 * For one fleet, the cheapest way to be at another terminal a given number of periods later, or whole cycles
 * after that. A run is named by its index; terminals are named by their slot in the fleet's service area.
 */
export class EmptyRuns {
  readonly slots: Int32Array;
  readonly cost: Float64Array;
  readonly periods: Int32Array;
  private readonly lastLink: Int32Array;
  private readonly places: number;
  private readonly cycle: number;

  constructor(
    private readonly problem: Problem,
    fleet: number,
  ) {
    const { terminals, links } = problem.fleets[fleet];
    this.places = terminals.length;
    this.cycle = problem.periods;
    this.slots = new Int32Array(problem.terminals.length).fill(-1);
    terminals.forEach((terminal, slot) => (this.slots[terminal] = slot));
    this.cost = new Float64Array(this.places * this.cycle * this.places).fill(Infinity);
    this.periods = new Int32Array(this.cost.length);
    this.lastLink = new Int32Array(this.cost.length);
    const leaving = terminals.map((terminal) =>
      links.filter((link) => problem.links[link].from === terminal),
    );
    for (let slot = 0; slot < this.places; slot++) this.spreadFrom(slot, leaving);
  }

  /** Both periods must lie within the cycle. */
  between(from: number, leaves: number, to: number, arrives: number): number {
    const wait = arrives >= leaves ? arrives - leaves : arrives - leaves + this.cycle;
    return (from * this.cycle + wait) * this.places + to;
  }

  /** The moves of a run that starts in period `leaves`, last first. */
  moves(run: number, leaves: number): number[] {
    const from = Math.floor(run / (this.cycle * this.places));
    const moves: number[] = [];
    for (let rest = run, elapsed = this.periods[run]; elapsed > 0;) {
      const link = this.problem.links[this.lastLink[rest]];
      elapsed -= link.periods;
      moves.push(moveAt(this.problem, this.lastLink[rest], (leaves + elapsed) % this.cycle));
      rest = this.between(from, 0, this.slots[link.from], elapsed % this.cycle);
    }
    return moves;
  }

  private spreadFrom(from: number, leaving: number[][]): void {
    const { cost, periods, cycle } = this;
    const start = this.between(from, 0, 0, 0);
    const isNew = new Uint8Array(cycle * this.places);
    cost[start + from] = 0;
    isNew[from] = 1;
    for (let again = true; again;) {
      again = false;
      for (let node = 0; node < isNew.length; node++) {
        if (!isNew[node]) continue;
        isNew[node] = 0;
        const here = start + node;
        for (const number of leaving[node % this.places]) {
          const link = this.problem.links[number];
          const there = this.between(from, 0, this.slots[link.to], (periods[here] + link.periods) % cycle);
          const extended = cost[here] + link.cost + PER_PERIOD * link.periods;
          if (extended >= cost[there]) continue;
          cost[there] = extended;
          periods[there] = periods[here] + link.periods;
          this.lastLink[there] = number;
          isNew[there - start] = 1;
          again ||= there <= here;
        }
      }
    }
  }
}
