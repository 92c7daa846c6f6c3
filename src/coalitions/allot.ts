import type { Task } from './task.js';

/** A solve with less time than this is not started. */
export const SHORTEST_SOLVE = 0.02;

export interface WaveLoad {
  secondsLeft: number;
  /** The total weight of the tasks that have not started, this one included. */
  waitingWeight: number;
  /** The time that the running tasks still have, added up. */
  promisedSeconds: number;
  /** The wave's tasks that are waiting or running, this one included. */
  unfinished: number;
  /** How many tasks can run at once. */
  slots: number;
}

/** The time for a task that starts now. What a quick task leaves over goes to the tasks after it. */
export function allotSeconds(task: Pick<Task, 'weight' | 'leastSeconds'>, load: WaveLoad): number {
  const { secondsLeft, slots } = load;
  if (load.unfinished <= slots || secondsLeft === Infinity) return secondsLeft;
  const part = (task.weight / load.waitingWeight || 0) * (slots * secondsLeft - load.promisedSeconds);
  return Math.min(secondsLeft, Math.max(task.leastSeconds, part));
}

/** Separate coalitions use cores best, so a solve gets several only where there are cores to spare. */
export function allotThreads({ unfinished, slots }: Pick<WaveLoad, 'unfinished' | 'slots'>): number {
  return Math.max(1, Math.floor(slots / unfinished));
}
