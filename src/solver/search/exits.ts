import { remainingFloors } from '../model/distances.js';
import type { Problem } from '../model/problem.js';
import type { Garage } from './tours.js';

/** A fleet that can drive a lane. `from` and `to` are the lane's ends as slots in its area. */
export interface Driver {
  link: number;
  fleet: number;
  cost: number;
  garage: Garage;
  from: number;
  to: number;
}

/** A lane as seen from its start. */
export interface Exit {
  lane: number;
  from: number;
  to: number;
  periods: number;
  unitCost: number;
  /** What a unit's part of a full vehicle costs. */
  perUnit: number;
  drivers: Driver[];
}

/** What is known of the way to one destination, by terminal. */
export interface Bearing {
  periodsLeft: Float64Array;
  costLeft: Float64Array;
  /** At full-load prices. */
  distanceLeft: Float64Array;
  /** Those that lengthen the way least come first. Sorted on first use. */
  exits: (Exit[] | undefined)[];
}

/** The lanes, arranged for the search of a path. */
export class Exits {
  readonly byLane: Exit[];
  private readonly byTerminal: Exit[][];
  private readonly bearings: (Bearing | undefined)[];

  constructor(
    private readonly problem: Problem,
    garages: (Garage | undefined)[],
  ) {
    this.byLane = problem.lanes.map(({ from, to, periods, unitCost, links }, lane) => {
      const drivers = links.flatMap((link) => {
        const { fleet, cost } = problem.links[link];
        const garage = garages[fleet];
        return garage
          ? [{ link, fleet, cost, garage, from: garage.runs.slots[from], to: garage.runs.slots[to] }]
          : [];
      });
      const perUnit = Math.min(...drivers.map(({ cost, garage }) => cost / garage.capacity));
      return { lane, from, to, periods, unitCost, perUnit, drivers };
    });
    this.byTerminal = problem.terminals.map(() => []);
    for (const exit of this.byLane) this.byTerminal[exit.from].push(exit);
    this.bearings = problem.terminals.map(() => undefined);
  }

  bearing(destination: number): Bearing {
    return (this.bearings[destination] ??= {
      periodsLeft: remainingFloors(this.problem).periods.to(destination),
      costLeft: remainingFloors(this.problem).unitCost.to(destination),
      distanceLeft: remainingFloors(this.problem).fullLoad.to(destination),
      exits: this.byTerminal.map(() => undefined),
    });
  }

  towards({ exits, distanceLeft }: Bearing, terminal: number): Exit[] {
    return (exits[terminal] ??= sortedExits(this.byTerminal[terminal], distanceLeft));
  }
}

function sortedExits(exits: Exit[], distanceLeft: Float64Array): Exit[] {
  const length = (exit: Exit): number => exit.unitCost + exit.perUnit + distanceLeft[exit.to];
  return exits.filter((exit) => length(exit) < Infinity).sort((a, b) => length(a) - length(b));
}
