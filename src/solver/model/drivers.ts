/** Who drives a loop when more than one fleet could. */
import { addTo, sumOf } from '../../collections.js';
import type { Problem } from './problem.js';
import { loopsOf, scheduleOf, vehiclesNeeded, type Schedule } from './schedule.js';
import { linkOf, moveAt, periodOf } from './time-space.js';

/** The same move made by another fleet, which must serve both its ends. */
function moveFor(problem: Problem, fleet: number, move: number): number {
  const { from, to, fleet: owner } = linkOf(problem, move);
  if (owner === fleet) return move;
  const link = problem.fleets[fleet].links.find(
    (l) => problem.links[l].from === from && problem.links[l].to === to,
  );
  return moveAt(problem, link!, periodOf(problem, move));
}

/** Gives every move to its fleet's stand-in, as the search knows only those. It costs no more. */
export function withStandIns(problem: Problem, schedule: Schedule): Schedule {
  const replaced: Schedule = new Map();
  for (const [move, vehicles] of schedule) {
    addTo(replaced, moveFor(problem, problem.fleets[linkOf(problem, move).fleet].standIn, move), vehicles);
  }
  return replaced;
}

/**
 * The tie rule. Among fleets with a vehicle to spare that could drive a whole loop at the same capacity and
 * cost, it goes to the carrier with the most volume of its own starting or ending at the loop's terminals,
 * and then to the lowest carrier code.
 */
export function breakDriverTies(problem: Problem, schedule: Schedule): Schedule {
  const ownVolume = problem.terminals.map(() => new Map<string, number>());
  for (const order of problem.orders) {
    for (const terminal of [order.from, order.to]) addTo(ownVolume[terminal], order.carrier, order.volume);
  }
  const loops = loopsOf(problem, schedule);
  const spare = problem.fleets.map((fleet) => fleet.count);
  for (const loop of loops) spare[linkOf(problem, loop.moves[0]).fleet] -= vehiclesNeeded(problem, loop);

  for (const loop of loops) {
    const current = linkOf(problem, loop.moves[0]).fleet;
    const stops = [...new Set(loop.moves.map((move) => linkOf(problem, move).from))];
    const needed = vehiclesNeeded(problem, loop);
    spare[current] += needed;
    let driver = current;
    let mostVolume = -1;
    problem.fleets.forEach((fleet, index) => {
      const alike =
        fleet.capacity === problem.fleets[current].capacity &&
        fleet.costFactor === problem.fleets[current].costFactor;
      if (!alike || spare[index] < needed || !stops.every((stop) => fleet.terminals.includes(stop))) return;
      const volume = sumOf(stops, (stop) => ownVolume[stop].get(fleet.carrier) ?? 0);
      if (volume > mostVolume + 1e-9) [driver, mostVolume] = [index, volume];
    });
    spare[driver] -= needed;
    loop.moves = loop.moves.map((move) => moveFor(problem, driver, move));
  }
  return scheduleOf(loops);
}
