import { sumOf } from '../collections.js';
import { now } from '../solver/clock.js';
import { allotSeconds, allotThreads, SHORTEST_SOLVE } from './allot.js';
import type { Task, Wave } from './task.js';

export interface Allotment {
  timeLimit: number;
  threads: number;
}

/** Works through a wave in this process, with at most `slots` tasks at a time. */
export async function runWave(
  wave: Wave,
  { slots, signal }: { slots: number; signal?: AbortSignal },
  work: (task: Task, allotment: Allotment) => Promise<void>,
): Promise<void> {
  const endsAt = now() + wave.seconds;
  const waiting = wave.tasks.toReversed();
  const runningUntil = new Map<Task, number>();

  async function serve(): Promise<void> {
    while (waiting.length > 0 && !signal?.aborted && endsAt - now() >= SHORTEST_SOLVE) {
      const load = {
        slots,
        secondsLeft: endsAt - now(),
        unfinished: waiting.length + runningUntil.size,
        waitingWeight: sumOf(waiting, ({ weight }) => weight),
        promisedSeconds: sumOf(runningUntil.values(), (time) => Math.max(0, time - now())),
      };
      const task = waiting.pop()!;
      const timeLimit = allotSeconds(task, load);
      runningUntil.set(task, now() + timeLimit);
      await work(task, { timeLimit, threads: allotThreads(load) });
      runningUntil.delete(task);
    }
  }

  await Promise.all(Array.from({ length: Math.min(slots, waiting.length) }, serve));
}
