import { allotSeconds, allotThreads, SHORTEST_SOLVE, type Task } from './allot.js';
import type { Wave } from './waves.js';

export interface Allotment {
  timeLimit?: number;
  threads: number;
}

/** Works through a wave in this process, with at most `slots` tasks at a time. */
export async function runWave(
  wave: Wave,
  { slots, signal }: { slots: number; signal?: AbortSignal },
  work: (task: Task, allotment: Allotment) => Promise<void>,
): Promise<void> {
  const endsAt = performance.now() / 1000 + wave.seconds;
  const waiting = wave.tasks.toReversed();
  const load = {
    slots,
    unfinished: waiting.length,
    unfinishedWeight: waiting.reduce((sum, task) => sum + task.weight, 0),
  };

  async function serve(): Promise<void> {
    for (let task = waiting.pop(); task && !signal?.aborted; task = waiting.pop()) {
      const secondsLeft = endsAt - performance.now() / 1000;
      if (secondsLeft < SHORTEST_SOLVE) return;
      const seconds = allotSeconds(task, { ...load, secondsLeft });
      await work(task, { threads: allotThreads(load), ...(seconds < Infinity && { timeLimit: seconds }) });
      load.unfinished--;
      load.unfinishedWeight -= task.weight;
    }
  }

  await Promise.all(Array.from({ length: Math.min(slots, waiting.length) }, serve));
}
