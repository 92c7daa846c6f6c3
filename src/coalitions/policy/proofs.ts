import { recordOf, type Search } from '../search.js';
import type { Task } from '../task.js';
import { isOpen } from './coalition-lists.js';
import { isProvable, provingSeconds, relaxingSeconds } from './estimates.js';
import type { Question } from './questions.js';
import { solveTask, walkTask } from './tasks.js';

export interface Allowance {
  /** The most for one task, and for all together. */
  seconds: number;
  coreSeconds: number;
  /** A task gets at most this many times what it is expected to need. */
  depth: number;
}

/** A try with less than this part of what it is expected to need would prove too little. */
const SHALLOWEST = 0.6;

/**
 * Work on the floors of as many coalitions as the time allows, taken from the front: a solve where that can prove
 * the plan, and otherwise the relaxation. Each task's weight is its planned time.
 */
export function proofs(
  search: Search,
  questions: Question[],
  { seconds, coreSeconds, depth }: Allowance,
): Task[] {
  const chosen: { question: Question; least: number; most: number }[] = [];
  let promised = 0;
  for (const question of questions.filter(({ mask }) => isOpen(search, mask))) {
    const { mask } = question;
    const needed = (isProvable(search, mask) ? provingSeconds : relaxingSeconds)(search, mask);
    // Each try starts afresh, so one with no more time than the last would only repeat it.
    const last = recordOf(search, mask)[isProvable(search, mask) ? 'seconds' : 'floorSeconds'];
    const least = Math.max(SHALLOWEST * needed, 1.5 * last);
    const most = Math.min(
      seconds,
      isProvable(search, mask) ? Math.max(2 * least, depth * needed) : depth * needed,
    );
    if (least > most || promised + least > coreSeconds) continue;
    chosen.push({ question, least, most });
    promised += least;
  }
  return chosen.map(({ question, least, most }) => {
    const weight = Math.min(most, (least * coreSeconds) / promised);
    return isProvable(search, question.mask)
      ? { ...solveTask(search, question), weight }
      : walkTask(search, [{ work: 'floor', mask: question.mask, seconds: weight }]);
  });
}
