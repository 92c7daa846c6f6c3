import type { Network, Trip } from '../network/network.js';
import { restrictToMembers } from '../network/restrict.js';
import { checkSolution } from '../plan/check/index.js';
import { solve, type SolveOptions } from '../solver/index.js';
import { membersOf } from './mask.js';
import { withSolution, type CoalitionRecord } from './record.js';

export interface CoalitionOptions extends Omit<SolveOptions, 'method' | 'knownLowerBound'> {
  gap: number;
  /** Stands in for `solve`, to try out a faulty solver. */
  solver?: typeof solve;
}

/** Solves one coalition further from what is known of it. Rejects if the answer fails the plan check. */
export async function solveCoalition(
  alliance: Network,
  record: CoalitionRecord,
  { warmStarts = [], solver = solve, ...options }: CoalitionOptions,
): Promise<CoalitionRecord> {
  const members = membersOf(
    alliance.carriers.map(({ code }) => code),
    record.mask,
  );
  const network = restrictToMembers(alliance, members);
  const solution = await solver(network, {
    ...options,
    knownLowerBound: record.lowerBound,
    warmStarts: ownTrips(members, [record.schedule?.trips ?? [], ...warmStarts]),
  });
  checkSolution(network, solution);
  return withSolution(record, solution, options.gap);
}

/** Each carrier's loops close by themselves, so the members' part of any schedule is a schedule. */
function ownTrips(members: string[], schedules: Trip[][]): Trip[][] {
  return schedules
    .map((trips) => trips.filter(({ carrier }) => members.includes(carrier)))
    .filter((trips) => trips.length > 0);
}
