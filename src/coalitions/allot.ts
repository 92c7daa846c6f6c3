import type { SolveOptions } from '../solver/solution.js';
import type { Mask } from './mask.js';

/** A solve with less time than this is not started. */
export const SHORTEST_SOLVE = 0.02;

/** One solve that a wave asks for. */
export interface Task {
  mask: Mask;
  /** Its claim on the wave's time, relative to the other tasks. */
  weight: number;
  /** Less time than this would be wasted, so it gets this much even if later tasks then get none. */
  leastSeconds: number;
  stopWhen?: SolveOptions['stopWhen'];
}

export interface WaveLoad {
  secondsLeft: number;
  /** The wave's tasks that are waiting or running, this one included, and their total weight. */
  unfinished: number;
  unfinishedWeight: number;
  /** How many solves can run at once. */
  slots: number;
}

/** The time for a task that starts now. What a quick solve leaves over goes to the tasks after it. */
export function allotSeconds(task: Pick<Task, 'weight' | 'leastSeconds'>, load: WaveLoad): number {
  const turns = Math.ceil(load.unfinished / load.slots);
  if (turns <= 1) return load.secondsLeft;
  const relativeWeight = (task.weight * load.unfinished) / load.unfinishedWeight;
  return Math.min(load.secondsLeft, Math.max(task.leastSeconds, (relativeWeight * load.secondsLeft) / turns));
}

/** Separate coalitions use cores best, so a solve gets several only where there are cores to spare. */
export function allotThreads({ unfinished, slots }: Pick<WaveLoad, 'unfinished' | 'slots'>): number {
  return Math.max(1, Math.floor(slots / unfinished));
}
