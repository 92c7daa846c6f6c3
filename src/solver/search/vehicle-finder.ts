import type { Problem } from '../model/problem.js';
import { nodeAt } from '../model/time-space.js';
import { runTable } from './empty-runs.js';
import type { Driver, Exit } from './exits.js';
import type { Garage, Service, Tours } from './tours.js';

const table = runTable;

/** One more vehicle for one arc. */
export class Hire {
  constructor(
    readonly driver: Driver,
    /** The service to put it after; none for a loop of its own. */
    readonly after: Service | undefined,
    /** Whether it is the vehicle that the same path hired last. */
    readonly continues: boolean,
    /** Afterwards it is free from this origin of a run to this target. */
    readonly free: number,
    readonly due: number,
  ) {}
}

/** The idle vehicles of one fleet that could pass the node in hand, and what reaching it adds to their runs. */
class Shortlist {
  visit = -1;
  size = 0;
  readonly services: Service[] = [];
  readonly approaches: number[] = [0.5];
}

/** Finds the cheapest way to add a trip: a detour of an idle vehicle, of the one hired last, or a new loop. */
export class VehicleFinder {
  /** What the last successful `find` found, and what it adds to the cost. */
  hire!: Hire;
  added = 0.5;
  /** What a unit costs that does not fit on the vehicle. */
  shortfallPrice = 0.5;
  quantity = 0.5;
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

  /** Whether a vehicle can be had for less than `limit`. */
  find(exit: Exit, limit: number): boolean {
    const { costs } = table;
    const { problem, leaves, hired, quantity } = this;
    const { freeDocks } = this.tours;
    if (freeDocks && freeDocks[nodeAt(problem, exit.to, leaves + exit.periods - 1)] < 1) return false;
    const arrives = (leaves + exit.periods) % problem.periods;
    let best = limit;
    for (let number = 0; number < exit.drivers.length; number++) {
      const driver = exit.drivers[number];
      const { garage } = driver;
      const start = garage.runs.target(driver.from, leaves);
      const end = garage.runs.origin(driver.to, arrives);
      const fixed =
        driver.cost + (quantity > garage.capacity ? (quantity - garage.capacity) * this.shortfallPrice : 0);
      const allowed = best - fixed;
      let least = garage.sparePeriods > 0 && costs[end + start] < allowed ? costs[end + start] : allowed;
      let after: Service | undefined;
      const shortlist = this.shortlists[driver.fleet];
      if (shortlist.visit !== this.visit) this.fill(shortlist, garage, driver.from);
      for (let index = 0; index < shortlist.size; index++) {
        const idle = shortlist.services[index];
        const detour = shortlist.approaches[index] + costs[end + idle.run - idle.end];
        if (detour >= least) continue;
        least = detour;
        after = idle;
      }
      if (hired && hired.driver.garage === garage) {
        const detour = costs[hired.free + start] + costs[end + hired.due] - costs[hired.free + hired.due];
        if (detour < least) {
          best = fixed + detour;
          this.hire = new Hire(driver, hired.after, true, end, hired.due);
          continue;
        }
      }
      if (!(least < allowed)) continue;
      best = fixed + least;
      this.hire = new Hire(driver, after, false, end, after ? after.next.start : start);
    }
    this.added = best > 0 ? best : 0;
    return best < limit;
  }

  private fill(list: Shortlist, { runs, idleIn }: Garage, slot: number): void {
    const { costs, periods } = table;
    const { leaves, budget } = this;
    const target = runs.target(slot, leaves);
    const origin = runs.origin(slot, leaves);
    const taken = this.hired?.after;
    const services = idleIn[leaves];
    list.visit = this.visit;
    list.size = 0;
    for (let index = 0; index < services.length; index++) {
      const idle = services[index];
      const { end, run } = idle;
      const approach = costs[end + target] - costs[run];
      if (approach + costs[origin + run - end] >= budget) continue;
      // A detour that takes an extra cycle is a new vehicle, which a loop of its own stands for.
      if (periods[end + target] >= idle.runPeriods || idle === taken) continue;
      list.services[list.size] = idle;
      list.approaches[list.size++] = approach;
    }
  }
}
