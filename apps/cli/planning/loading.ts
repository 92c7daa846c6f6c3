import { setTimeout as sleep } from 'node:timers/promises';
import { routingSeconds } from '../../../src/coalitions/closing-time.js';
import type { Network } from '../../../src/network/network.js';
import type { Plan } from '../../../src/plan/plan.js';
import type { Solution } from '../../../src/solver/solution.js';
import { secondsLeft } from '../options.js';

/** Routing may run this far past the limit, which leaves the rest of its one-second tolerance for printing. */
const GRACE_SECONDS = 0.35;

/** After a long search, no thread with HiGHS in it may be left, and one must be started for the routing. */
const RESTART_SECONDS = 1;

export const NO_TIME_FOR_LOADS =
  'The time limit left no time to route the freight, so load plans and payments are left out.';

/** The time that a search may take, with enough held back to route freight on its result. */
export function secondsBeforeLoading(network: Network, timeLimit: number | undefined): number | undefined {
  const left = secondsLeft(timeLimit);
  if (left === undefined) return undefined;
  const restarting = Math.min(RESTART_SECONDS, 0.03 * left);
  return left - restarting - Math.min(routingSeconds(network.orders.length), 0.2 * left);
}

/** The plan with its freight routed and fully checked, or null if that would break the time limit. */
export async function loadInTime(
  network: Network,
  solution: Solution,
  timeLimit: number | undefined,
): Promise<Plan | null> {
  const { buildPlan } = await import('../../../src/plan/build-plan.js');
  const left = secondsLeft(timeLimit && timeLimit + GRACE_SECONDS) ?? Infinity;
  if (left === 0) return null;
  const building = buildPlan(network, solution);
  // Timers hold 24 days at most.
  if (left > 1e6) return building;
  return Promise.race([building, sleep(1000 * left, null, { ref: false })]);
}

/** Ends the process once its output is written, although a thread may still be routing freight. */
export function exitAfterOutput(): void {
  process.stdout.write('', () => process.exit());
}
