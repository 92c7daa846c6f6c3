import { addTo } from '../../collections.js';
import { InputError } from '../../input-error.js';
import type { Trip } from '../../network/network.js';
import { withStandIns } from './drivers.js';
import type { Problem } from './problem.js';
import { feasiblePart, type Schedule } from './schedule.js';
import { linkOf, moveAt, periodOf } from './time-space.js';

export function toTrips(problem: Problem, schedule: Schedule): Trip[] {
  const rank = (a: number, b: number): number =>
    linkOf(problem, a).fleet - linkOf(problem, b).fleet ||
    periodOf(problem, a) - periodOf(problem, b) ||
    a - b;
  return [...schedule.keys()].sort(rank).map((move) => {
    const { fleet, from, to } = linkOf(problem, move);
    return {
      carrier: problem.fleets[fleet].carrier,
      vehicleType: problem.fleets[fleet].vehicleType,
      from: problem.terminals[from].code,
      to: problem.terminals[to].code,
      period: periodOf(problem, move) + 1,
      vehicles: schedule.get(move)!,
    };
  });
}

/** The moves that trips stand for, and the trips that this problem has no move for. */
export function matchTrips(
  problem: Problem,
  trips: readonly Trip[],
): { schedule: Schedule; misfits: Trip[] } {
  const terminals = new Map(problem.terminals.map(({ code }, index) => [code, index]));
  const schedule: Schedule = new Map();
  const misfits: Trip[] = [];
  for (const trip of trips) {
    const [from, to] = [terminals.get(trip.from), terminals.get(trip.to)];
    const link = problem.fleets
      .find((fleet) => fleet.carrier === trip.carrier && fleet.vehicleType === trip.vehicleType)
      ?.links.find((link) => problem.links[link].from === from && problem.links[link].to === to);
    const inCycle = Number.isInteger(trip.period) && trip.period >= 1 && trip.period <= problem.periods;
    if (link === undefined || !inCycle || !Number.isInteger(trip.vehicles) || trip.vehicles < 0)
      misfits.push(trip);
    else if (trip.vehicles > 0) addTo(schedule, moveAt(problem, link, trip.period - 1), trip.vehicles);
  }
  return { schedule, misfits };
}

/** What the search can take over of trips that were planned for another network. */
export function startingSchedule(problem: Problem, trips: readonly Trip[]): Schedule {
  return withStandIns(problem, feasiblePart(problem, matchTrips(problem, trips).schedule));
}

/** Like `matchTrips`, but a trip that does not fit is an error. */
export function toSchedule(problem: Problem, trips: readonly Trip[]): Schedule {
  const { schedule, misfits } = matchTrips(problem, trips);
  if (misfits.length === 0) return schedule;
  throw new InputError(
    misfits.map((trip) => ({
      record: `trip ${JSON.stringify(trip)}`,
      message:
        'is not a whole number of vehicles on a lane and in a period that this carrier and type can drive',
    })),
  );
}
