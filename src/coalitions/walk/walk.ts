import { sumOf } from '../../collections.js';
import { now } from '../../solver/clock.js';
import { SHORTEST_SOLVE } from '../allot.js';
import { outcomeOf, type Outcome } from '../record.js';
import { learn, recordOf, type Search } from '../search.js';
import type { Stop } from '../task.js';
import { workOnFloor } from './floor-stop.js';
import { workOnPlan } from './plan-stop.js';
import type { WalkOptions } from './visit.js';

/** Takes a task's stops in turn. The search learns each outcome at once, so that the next stop can build on it. */
export async function walk(search: Search, stops: readonly Stop[], options: WalkOptions): Promise<void> {
  const { signal, onOutcomes, onFault } = options;
  const endsAt = now() + options.timeLimit;
  let plannedSeconds = sumOf(stops, ({ seconds }) => seconds);
  for (const stop of stops) {
    const secondsLeft = endsAt - now();
    if (signal?.aborted || secondsLeft < SHORTEST_SOLVE) return;
    const seconds = secondsLeft * Math.min(1, stop.seconds / plannedSeconds);
    plannedSeconds -= stop.seconds;
    if (recordOf(search, stop.mask).proven) continue;
    const visit = { ...options, seconds, endsAt };
    const working =
      stop.work === 'plan' ? workOnPlan(search, stop, visit) : workOnFloor(search, stop.mask, visit);
    const outcomes = await working.catch((error: unknown): Outcome[] => {
      onFault(stop.mask, error);
      return [outcomeOf(stop.mask, { failures: 1 })];
    });
    for (const outcome of outcomes) learn(search, outcome);
    onOutcomes(outcomes);
  }
}
