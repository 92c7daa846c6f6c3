import { groupBy } from '../collections.js';
import { periodAfter } from '../network/cycle.js';
import type { Network, Trip } from '../network/network.js';
import { canonicalTrips } from './canonical.js';
import { keyOf, sortedBy } from './keys.js';
import { laneFinder, type LaneFinder } from './lane-finder.js';
import type { Loop, Move } from './plan.js';

/** A terminal in one period, known by the trips that leave it. */
type Stop = Arc[];

interface Arc {
  move: Move;
  tail: Stop;
  head: Stop;
  /** Vehicles that no loop has taken yet. */
  left: number;
}

/**
 * Splits balanced trips into closed loops, the shortest first. The result does not depend on the order of
 * the input. Throws if the trips do not close.
 */
export function splitIntoLoops(network: Pick<Network, 'periods' | 'lanes'>, trips: readonly Trip[]): Loop[] {
  const laneOf = laneFinder(network);
  const fleets = groupBy(canonicalTrips(trips), (trip) => keyOf(trip.carrier, trip.vehicleType));
  return [...fleets.values()].flatMap((fleetTrips) => {
    const { carrier, vehicleType } = fleetTrips[0];
    const arcs = arcsOf(fleetTrips, laneOf, network.periods);
    const loops = takeShortestTours(arcs, network.periods).map((tour) => ({ carrier, vehicleType, ...tour }));
    if (arcs.some((arc) => arc.left > 0)) {
      throw new Error(
        `The trips of ${JSON.stringify(vehicleType)} of ${JSON.stringify(carrier)} do not close into loops.`,
      );
    }
    return loops;
  });
}

function arcsOf(trips: Trip[], laneOf: LaneFinder, cycleLength: number): Arc[] {
  const stops = new Map<string, Stop>();
  const stopAt = (terminal: string, period: number): Stop => {
    const key = keyOf(terminal, period);
    if (!stops.has(key)) stops.set(key, []);
    return stops.get(key)!;
  };
  return trips.map(({ from, to, period, vehicles }) => {
    const periods = from === to ? 1 : laneOf({ from, to }).periods;
    const head = stopAt(to, periodAfter(period, periods, cycleLength));
    const arc = { move: { from, to, period, periods }, tail: stopAt(from, period), head, left: vehicles };
    arc.tail.push(arc);
    return arc;
  });
}

type Tour = Pick<Loop, 'cycles' | 'copies' | 'moves'>;

function takeShortestTours(arcs: Arc[], cycleLength: number): Tour[] {
  // Every loop crosses the end of the cycle, so it is enough to search from where such arcs arrive.
  const crossing = arcs.filter(({ move }) => move.period + move.periods > cycleLength);
  // Taking vehicles away never shortens a tour, so a length once found stays a floor.
  const floors = new Map(crossing.map((arc) => [arc.head, 1]));
  const tours: Tour[] = [];
  for (let cycles = 1; floors.size > 0; cycles++) {
    for (const start of floors.keys()) {
      while ((floors.get(start) ?? Infinity) <= cycles) {
        const path = shortestTour(start);
        const length = path.reduce((sum, arc) => sum + arc.move.periods, 0) / cycleLength;
        if (path.length === 0) floors.delete(start);
        else if (length > cycles) floors.set(start, length);
        else tours.push(take(path, length, cycleLength));
      }
    }
  }
  return tours;
}

/** Dijkstra's algorithm with one bucket per period elapsed. Empty if nothing leads back to `start`. */
function shortestTour(start: Stop): Arc[] {
  const arrivals: (Arc[] | undefined)[] = [];
  const reachedBy = new Map<Stop, Arc>();
  const leave = (stop: Stop, elapsed: number): void => {
    for (const arc of stop) if (arc.left > 0) (arrivals[elapsed + arc.move.periods] ??= []).push(arc);
  };
  leave(start, 0);
  for (let elapsed = 1; elapsed < arrivals.length; elapsed++) {
    for (const arc of arrivals[elapsed] ?? []) {
      if (arc.head === start) {
        const backwards = [arc];
        while (backwards.at(-1)!.tail !== start) backwards.push(reachedBy.get(backwards.at(-1)!.tail)!);
        return backwards.reverse();
      }
      if (reachedBy.has(arc.head)) continue;
      reachedBy.set(arc.head, arc);
      leave(arc.head, elapsed);
    }
  }
  return [];
}

function take(path: Arc[], cycles: number, cycleLength: number): Tour {
  const copies = path.reduce((least, arc) => Math.min(least, arc.left), Infinity);
  let clock = path[0].move.period - 1;
  const moves = path.map((arc) => {
    const cycle = (Math.floor(clock / cycleLength) % cycles) + 1;
    arc.left -= copies;
    clock += arc.move.periods;
    return { ...arc.move, cycle };
  });
  return { cycles, copies, moves: sortedBy(moves, ({ cycle, period }) => [cycle, period]) };
}
