import { sumOf } from '../../collections.js';
import type { Mask } from '../mask.js';
import { recordOf, type Search } from '../search.js';
import type { Means, Stop, Task, Wave } from '../task.js';
import { annealingSeconds, solvingSeconds } from './estimates.js';
import type { Question } from './questions.js';

/** One step of the policy. It may find nothing to do. */
export type Phase = (search: Search, means: Means, round: number) => Omit<Wave, 'number'> | undefined;

/** A walk is stored when it ends, so a crash loses about this much, unless one stop takes longer. */
const WALK_SECONDS = 6;
/** With this many walks for each slot, the slots run out of work at about the same time. */
const WALKS_PER_SLOT = 4;

export function solveTask(search: Search, { mask, stopWhen }: Question): Task {
  // A solve starts its proof afresh, so another try needs more time than the last to get further.
  const leastSeconds = Math.max(solvingSeconds(search, mask), 1.5 * recordOf(search, mask).seconds);
  return { mask, weight: search.book.orderCount(mask), leastSeconds, ...(stopWhen && { stopWhen }) };
}

/** A task whose weight is its planned time. */
export function walkTask(search: Search, stops: Stop[]): Task {
  const least = (stop: Stop): number =>
    stop.work === 'plan' ? annealingSeconds(search, stop.mask, stop.leastSteps) : 0;
  const weight = sumOf(stops, ({ seconds }) => seconds);
  return { mask: stops[0].mask, weight, leastSeconds: sumOf(stops, least), stops };
}

/** Cuts stops into walks of about equal length, in their order. */
export function walksOver(search: Search, stops: Stop[], slots: number): Task[] {
  const length = Math.min(WALK_SECONDS, sumOf(stops, ({ seconds }) => seconds) / (WALKS_PER_SLOT * slots));
  const walks: Stop[][] = [];
  let filled = Infinity;
  for (const stop of stops) {
    if (filled + stop.seconds / 2 > length) {
      walks.push([]);
      filled = 0;
    }
    walks.at(-1)!.push(stop);
    filled += stop.seconds;
  }
  return walks.map((walk) => walkTask(search, walk));
}

/** Files each walk under a coalition that no other task has. Where there is none, it goes on from the walk before. */
export function filedApart(search: Search, tasks: Task[]): Task[] {
  const taken = new Set<Mask>(tasks.filter(({ stops }) => !stops).map(({ mask }) => mask));
  const filed: Task[] = [];
  for (const task of tasks) {
    if (!task.stops) {
      filed.push(task);
      continue;
    }
    const choices = [...task.stops.map(({ mask }) => mask), ...search.roster.masks.toReversed()];
    const mask = choices.find((choice) => !taken.has(choice));
    if (mask !== undefined) {
      taken.add(mask);
      filed.push({ ...task, mask });
      continue;
    }
    const last = filed.findLastIndex(({ stops }) => stops);
    if (last >= 0)
      filed[last] = { ...walkTask(search, [...filed[last].stops!, ...task.stops]), mask: filed[last].mask };
  }
  return filed;
}
