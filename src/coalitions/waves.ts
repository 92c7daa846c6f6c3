import { SHORTEST_SOLVE, type Task } from './allot.js';
import { singlesOf, sizeOf, type Mask } from './mask.js';
import { openQuestions, suspects, type Question } from './questions.js';
import { needsWork } from './record.js';
import { recordOf, type Search } from './search.js';

/** What a wave works on: carriers alone, the whole alliance, the groups between, or an undecided verdict. */
export type Stage = 'ALONE' | 'JOINT' | 'GROUPS' | 'VERDICT';

/** Tasks that may run side by side. Those not started when its time is up are dropped. */
export interface Wave {
  number: number;
  stage: Stage;
  /** Infinite where each task is to run until it is proven. */
  seconds: number;
  tasks: Task[];
}

type Step = (search: Search, secondsLeft: number, round: number) => Omit<Wave, 'number'> | undefined;

/** An early joint plan gives a stopped run something to keep, and the verdict its charges. */
const OPENING: Step[] = [firstAlone, firstJoint, survey];
const ROUND: Step[] = [verdict, aloneAgain, jointAgain, polish];
const MAX_ROUNDS = 20;
const SUSPECT_ROUNDS = 4;

/** The scheduling policy: the wave after number `previous` (−1 at first), or none if the search is over. */
export function nextWave(search: Search, previous: number, secondsLeft: number): Wave | undefined {
  if (secondsLeft < SHORTEST_SOLVE) return undefined;
  for (let number = previous + 1; number < OPENING.length + MAX_ROUNDS * ROUND.length; number++) {
    const index = number - OPENING.length;
    const step = OPENING[number] ?? ROUND[index % ROUND.length];
    const wave = step(search, secondsLeft, Math.floor(index / ROUND.length));
    if (wave && wave.tasks.length > 0) return { number, ...wave };
  }
  return undefined;
}

/** Every saving is measured from these costs, so each carrier gets its turn however short. */
function firstAlone(search: Search, secondsLeft: number): ReturnType<Step> {
  const tasks = tasksFor(search, aloneMasks(search));
  const needed = tasks.reduce((sum, task) => sum + task.leastSeconds, 0);
  const seconds = Math.max(0.15 * secondsLeft, Math.min(0.4 * secondsLeft, needed));
  return { stage: 'ALONE', seconds, tasks: tasks.map((task) => ({ ...task, leastSeconds: 0 })) };
}

function firstJoint(search: Search, secondsLeft: number): ReturnType<Step> {
  if (groupMasks(search).length === 0 || recordOf(search, search.whole).solves > 0) return undefined;
  const seconds = Math.min(0.12 * secondsLeft, 10 * usefulSeconds(search, search.whole));
  return ifWorthwhile('JOINT', seconds, tasksFor(search, [search.whole]));
}

function survey(search: Search, secondsLeft: number): ReturnType<Step> {
  const share = isJointOpen(search) ? 0.35 : 0.7;
  return ifWorthwhile('GROUPS', share * secondsLeft, tasksFor(search, groupMasks(search)));
}

function verdict(search: Search, secondsLeft: number, round: number): ReturnType<Step> {
  const seconds = (isJointOpen(search) ? 0.3 : 0.8) * secondsLeft;
  // Finding the questions means applying every rule, which takes a while with many coalitions.
  if (seconds < search.records.size * 0.002) return undefined;
  const questions = [
    ...(round < SUSPECT_ROUNDS ? suspects(search) : []),
    ...(hasOpenParts(search) ? openQuestions(search) : []),
  ];
  const tasks = questions
    .filter(({ mask }) => mask !== search.whole && needsWork(recordOf(search, mask)))
    .map((question) => taskFor(search, question));
  return ifWorthwhile('VERDICT', seconds, tasks);
}

function aloneAgain(search: Search, secondsLeft: number): ReturnType<Step> {
  const share = isJointOpen(search) ? 0.15 : 0.5;
  return ifWorthwhile('ALONE', share * secondsLeft, tasksFor(search, aloneMasks(search)));
}

/** A better joint plan moves every charge, so some time is held back to reopen the verdict. */
function jointAgain(search: Search, secondsLeft: number, round: number): ReturnType<Step> {
  const holdBack =
    round === 0 && hasOpenParts(search) && secondsLeft > 20 * usefulSeconds(search, search.whole);
  return {
    stage: 'JOINT',
    seconds: (holdBack ? 0.9 : 1) * secondsLeft,
    tasks: tasksFor(search, [search.whole]),
  };
}

/** Once the joint plan is proven, what is left sharpens the shares. */
function polish(search: Search, secondsLeft: number, round: number): ReturnType<Step> {
  if (isJointOpen(search) || round === 0) return undefined;
  const masks = [...aloneMasks(search), ...groupMasks(search)];
  return { stage: 'GROUPS', seconds: secondsLeft, tasks: tasksFor(search, masks) };
}

function ifWorthwhile(stage: Stage, seconds: number, tasks: Task[]): ReturnType<Step> {
  return tasks.some((task) => task.leastSeconds <= seconds) ? { stage, seconds, tasks } : undefined;
}

function aloneMasks({ whole }: Search): Mask[] {
  return singlesOf(whole).filter((mask) => mask !== whole);
}

/** The open coalitions between single carriers and the whole, the least solved first, then in the roster's order. */
function groupMasks(search: Search): Mask[] {
  const solves = (mask: Mask): number => recordOf(search, mask).solves;
  return [...new Set([...search.roster.masks, ...search.records.keys()])]
    .filter((mask) => mask !== search.whole && sizeOf(mask) > 1 && needsWork(recordOf(search, mask)))
    .sort((a, b) => solves(a) - solves(b));
}

function isJointOpen(search: Search): boolean {
  return needsWork(recordOf(search, search.whole));
}

function hasOpenParts({ records, whole }: Search): boolean {
  return [...records.values()].some((record) => record.mask !== whole && needsWork(record));
}

function tasksFor(search: Search, masks: Mask[]): Task[] {
  return masks.filter((mask) => needsWork(recordOf(search, mask))).map((mask) => taskFor(search, { mask }));
}

function taskFor(search: Search, { mask, stopWhen }: Question): Task {
  // A solve starts its proof afresh, so another try needs more time than the last to get further.
  const leastSeconds = Math.max(usefulSeconds(search, mask), 1.5 * recordOf(search, mask).seconds);
  return { mask, weight: search.book.orderCount(mask), leastSeconds, ...(stopWhen && { stopWhen }) };
}

/** About what it takes to build a coalition's model and find a first plan. */
function usefulSeconds({ book }: Search, mask: Mask): number {
  return 0.1 + 0.002 * book.orderCount(mask);
}
