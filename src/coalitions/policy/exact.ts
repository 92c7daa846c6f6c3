// The phases that solve coalitions to proof: all that a small alliance needs, and the end of a search with no limit.
import { sumOf } from '../../collections.js';
import { RULES } from '../../sharing/index.js';
import type { Mask } from '../mask.js';
import { needsWork } from '../record.js';
import { recordOf, type Search } from '../search.js';
import type { Stage, Task } from '../task.js';
import { aloneMasks, groupMasks, isOpen } from './coalition-lists.js';
import { solvingSeconds } from './estimates.js';
import { openQuestions, suspects } from './questions.js';
import { firstPass, survey } from './survey.js';
import { solveTask, type Phase } from './tasks.js';

const SUSPECT_ROUNDS = 4;

/** Every saving is measured from these costs, so each carrier gets its turn however short. */
export const firstAlone: Phase = (search, { secondsLeft }) => {
  const tasks = tasksFor(search, aloneMasks(search));
  const seconds = Math.max(0.15 * secondsLeft, Math.min(0.4 * secondsLeft, secondsNeeded(tasks)));
  return { stage: 'ALONE', seconds, tasks: tasks.map((task) => ({ ...task, leastSeconds: 0 })) };
};

/** An early joint plan gives a stopped run something to keep, and the verdict its charges. */
export const firstJoint: Phase = (search, { secondsLeft }) => {
  if (groupMasks(search).length === 0 || recordOf(search, search.whole).solves > 0) return undefined;
  const seconds = Math.min(0.12 * secondsLeft, 10 * solvingSeconds(search, search.whole));
  return ifWorthwhile('JOINT', seconds, tasksFor(search, [search.whole]));
};

/** Groups too many to get a solve each are derived first. */
export const surveyIfMany: Phase = (search, means, round) => {
  const needed = secondsNeeded(tasksFor(search, groupMasks(search)));
  return needed > groupsShare(search) * means.slots * means.secondsLeft
    ? survey(search, means, round)
    : undefined;
};

export const solveGroups: Phase = (search, { secondsLeft }) =>
  ifWorthwhile('GROUPS', groupsShare(search) * secondsLeft, tasksFor(search, leastSolvedGroups(search)));

/** What the solves left unpriced is derived. The joint plan's own wave is still to come, so time is kept for it. */
export const catchUpOnParts: Phase = (search, means) => {
  const secondsLeft = groupsShare(search) * means.secondsLeft;
  return firstPass(search, [...aloneMasks(search), ...groupMasks(search)], { ...means, secondsLeft });
};

export const verdict: Phase = (search, { secondsLeft }, round) => {
  const seconds = (isJointOpen(search) ? 0.3 : 0.8) * secondsLeft;
  // Finding the questions means applying every rule, which takes a while with many coalitions.
  if (seconds < search.records.size * 0.002) return undefined;
  const otherRules = RULES.filter((rule) => rule !== search.rule);
  const questions = [
    ...(round < SUSPECT_ROUNDS ? suspects(search).filter(({ mask }) => isOpen(search, mask)) : []),
    ...(hasOpenParts(search) ? openQuestions(search, [[search.rule], otherRules]) : []),
  ];
  const tasks = questions.map((question) => solveTask(search, question));
  return ifWorthwhile('VERDICT', seconds, tasks);
};

export const aloneAgain: Phase = (search, { secondsLeft }) => {
  const share = isJointOpen(search) ? 0.15 : 0.5;
  return ifWorthwhile('ALONE', share * secondsLeft, tasksFor(search, aloneMasks(search)));
};

/** A better joint plan moves every charge, so some time is held back to reopen the verdict. */
export const jointAgain: Phase = (search, { secondsLeft }, round) => {
  const holdBack =
    round === 0 && hasOpenParts(search) && secondsLeft > 20 * solvingSeconds(search, search.whole);
  return {
    stage: 'JOINT',
    seconds: (holdBack ? 0.9 : 1) * secondsLeft,
    tasks: tasksFor(search, [search.whole]),
  };
};

/** Once the joint plan is proven, what is left sharpens the shares. */
export const solveRest: Phase = (search, { secondsLeft }, round) => {
  if (isJointOpen(search) || round === 0) return undefined;
  const masks = [...aloneMasks(search), ...leastSolvedGroups(search)];
  return { stage: 'GROUPS', seconds: secondsLeft, tasks: tasksFor(search, masks) };
};

function ifWorthwhile(stage: Stage, seconds: number, tasks: Task[]): ReturnType<Phase> {
  return tasks.some((task) => task.leastSeconds <= seconds) ? { stage, seconds, tasks } : undefined;
}

function groupsShare(search: Search): number {
  return isJointOpen(search) ? 0.35 : 0.7;
}

function leastSolvedGroups(search: Search): Mask[] {
  const solves = (mask: Mask): number => recordOf(search, mask).solves;
  return groupMasks(search).sort((a, b) => solves(a) - solves(b));
}

function isJointOpen(search: Search): boolean {
  return isOpen(search, search.whole);
}

function hasOpenParts({ records, whole }: Search): boolean {
  return [...records.values()].some((record) => record.mask !== whole && needsWork(record));
}

function tasksFor(search: Search, masks: Mask[]): Task[] {
  return masks.filter((mask) => isOpen(search, mask)).map((mask) => solveTask(search, { mask }));
}

function secondsNeeded(tasks: Task[]): number {
  return sumOf(tasks, (task) => task.leastSeconds);
}
