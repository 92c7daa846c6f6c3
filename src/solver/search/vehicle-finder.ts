import { STANDING, type Link, type Problem } from '../model/problem.js';
import { moveAt, nodeAt } from '../model/time-space.js';
import type { Garage, Service, Tours } from './tours.js';

/** A lane as seen from its start. */
export interface Exit {
  lane: number;
  to: number;
  periods: number;
  unitCost: number;
  /** What a unit's part of a full vehicle costs. */
  perUnit: number;
  drivers: { number: number; link: Link; garage: Garage; from: number; to: number }[];
}

/** One more vehicle for one arc. */
export class Hire {
  move = STANDING;
  /** The service to put it after; none for a loop of its own. */
  after?: Service = undefined;
  /** Whether it is the vehicle that the same path hired last. */
  continues = false;
  /** Afterwards it is free, from one slot and period until it is due at another. */
  garage?: Garage = undefined;
  freeAt = 0;
  freeFrom = 0;
  dueAt = 0;
  dueBy = 0;

  copy(other: Hire): void {
    this.move = other.move;
    this.after = other.after;
    this.continues = other.continues;
    this.garage = other.garage;
    this.freeAt = other.freeAt;
    this.freeFrom = other.freeFrom;
    this.dueAt = other.dueAt;
    this.dueBy = other.dueBy;
  }
}

/** The idle vehicles of one fleet that could pass the node in hand, and what reaching it adds to their runs. */
class Shortlist {
  visit = -1;
  size = 0;
  readonly services: Service[] = [];
  readonly approaches: number[] = [];
}

export function exitsOf(problem: Problem, tours: Tours): Exit[][] {
  const exits: Exit[][] = problem.terminals.map(() => []);
  problem.lanes.forEach(({ from, to, periods, unitCost, links }, lane) => {
    const drivers = links.flatMap((number) => {
      const link = problem.links[number];
      const garage = tours.garages[link.fleet];
      return garage
        ? [{ number, link, garage, from: garage.runs.slots[from], to: garage.runs.slots[to] }]
        : [];
    });
    const perUnit = Math.min(...drivers.map(({ link, garage }) => link.cost / garage.capacity));
    exits[from].push({ lane, to, periods, unitCost, perUnit, drivers });
  });
  return exits;
}

/** Finds the cheapest way to add a trip: a detour of an idle vehicle, of the one hired last, or a new loop. */
export class VehicleFinder {
  /** What the last successful `find` found. */
  readonly hire = new Hire();
  private readonly shortlists: Shortlist[];
  private visit = 0;
  private leaves = 0;
  private budget = 0.5;
  private hired?: Hire = undefined;

  constructor(
    private readonly problem: Problem,
    private readonly tours: Tours,
  ) {
    this.shortlists = problem.fleets.map(() => new Shortlist());
  }

  /** Call before looking at a node's exits. No `find` there may have a limit above `budget`. */
  arriveAt(period: number, budget: number, hired: Hire | undefined): void {
    this.visit++;
    this.leaves = period;
    this.budget = budget;
    this.hired = hired;
  }

  /** The added cost, with `shortfallPrice` for each unit of `lacking` that does not fit; `limit` if none is lower. */
  find(exit: Exit, lacking: number, shortfallPrice: number, limit: number): number {
    const { problem, leaves, hired, hire } = this;
    const { freeDocks } = this.tours;
    if (freeDocks && freeDocks[nodeAt(problem, exit.to, leaves + exit.periods - 1)] < 1) return limit;
    const arrives = (leaves + exit.periods) % problem.periods;
    let best = limit;
    for (const { number, link, garage, from, to } of exit.drivers) {
      const { runs } = garage;
      const fixed =
        link.cost + (lacking > garage.capacity ? (lacking - garage.capacity) * shortfallPrice : 0);
      const allowed = best - fixed;
      let least = allowed;
      let after: Service | undefined;
      let continues = false;
      if (least > 0 && garage.sparePeriods > 0)
        least = Math.min(least, runs.cost[runs.between(to, arrives, from, leaves)]);
      const shortlist = this.shortlist(link.fleet, garage, from);
      for (let index = 0; index < shortlist.size; index++) {
        if (shortlist.approaches[index] >= least) continue;
        const idle = shortlist.services[index];
        const detour =
          shortlist.approaches[index] +
          runs.cost[runs.between(to, arrives, idle.next.from, idle.next.leaves)];
        if (detour >= least) continue;
        least = detour;
        after = idle;
      }
      if (hired?.garage === garage) {
        const { freeAt, freeFrom, dueAt, dueBy } = hired;
        const detour =
          runs.cost[runs.between(freeAt, freeFrom, from, leaves)] +
          runs.cost[runs.between(to, arrives, dueAt, dueBy)] -
          runs.cost[runs.between(freeAt, freeFrom, dueAt, dueBy)];
        continues = detour < least;
        if (continues) least = detour;
      }
      if (!(least < allowed)) continue;
      best = fixed + least;
      hire.move = moveAt(problem, number, leaves);
      hire.after = continues ? hired!.after : after;
      hire.continues = continues;
      hire.garage = garage;
      hire.freeAt = to;
      hire.freeFrom = arrives;
      hire.dueAt = continues ? hired!.dueAt : after ? after.next.from : from;
      hire.dueBy = continues ? hired!.dueBy : after ? after.next.leaves : leaves;
    }
    return best;
  }

  private shortlist(fleet: number, { runs, idleIn }: Garage, slot: number): Shortlist {
    const list = this.shortlists[fleet];
    if (list.visit === this.visit) return list;
    const { leaves, budget } = this;
    list.visit = this.visit;
    list.size = 0;
    for (const idle of idleIn[leaves]) {
      const there = runs.between(idle.to, idle.arrives, slot, leaves);
      // A detour that takes an extra cycle is a new vehicle, which a loop of its own stands for.
      if (runs.periods[there] >= idle.runPeriods || idle === this.hired?.after) continue;
      const approach = runs.cost[there] - idle.runCost;
      if (approach + runs.cost[runs.between(slot, leaves, idle.next.from, idle.next.leaves)] >= budget)
        continue;
      list.services[list.size] = idle;
      list.approaches[list.size++] = approach;
    }
    return list;
  }
}
