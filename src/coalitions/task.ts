import type { SolveOptions } from '../solver/solution.js';
import type { Mask } from './mask.js';

/** One job that a wave asks for: a solve of one coalition, or a walk over many. */
export interface Task {
  /** The coalition to solve. A walk is only filed under it. No two tasks of a wave have the same. */
  mask: Mask;
  /** Its claim on the wave's time, relative to the other tasks. */
  weight: number;
  /** Less time than this would be wasted, so it gets this much even if later tasks then get none. */
  leastSeconds: number;
  stopWhen?: SolveOptions['stopWhen'];
  /** Makes it a walk: one thread takes these in turn. */
  stops?: Stop[];
}

/** What a walk does at one coalition. `seconds` is the plan, which the walk scales to the time that it has. */
export type Stop = PlanStop | { work: 'floor'; mask: Mask; seconds: number };

/** Anneals the coalition's own plan, or else one derived from its nearest neighbour's. */
export interface PlanStop {
  work: 'plan';
  mask: Mask;
  seconds: number;
  /** Steps per order. It takes these even if they outlast its time, and they make the coalition count as priced. */
  leastSteps: number;
  /** It ends early after these. */
  mostSteps?: number;
}

/** What a wave works on: carriers alone, the whole alliance, the groups between, or an undecided verdict. */
export type Stage = 'ALONE' | 'JOINT' | 'GROUPS' | 'VERDICT';

/** Tasks that may run side by side. Those not started when its time is up are dropped. */
export interface Wave {
  number: number;
  stage: Stage;
  /** Infinite where each task is to run until it is done. */
  seconds: number;
  tasks: Task[];
}

/** What the next wave can count on. */
export interface Means {
  secondsLeft: number;
  /** How many tasks can run at once. */
  slots: number;
}
