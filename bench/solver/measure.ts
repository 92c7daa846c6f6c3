import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { packageRoot } from '../../src/package-root.js';
import type { Method, Solution } from '../../src/solver/index.js';

export interface Settings {
  timeLimit: number;
  threads?: number;
}

export interface Measurement extends Pick<Solution, 'status' | 'cost' | 'lowerBound' | 'gap'> {
  /** Wall time of the whole command, from starting the process to its end. */
  seconds: number;
  peakBytes: number;
}

/** Runs `interline solve` as a user would, in a process of its own. */
export async function measure(
  file: string,
  method: Method,
  { timeLimit, threads }: Settings,
): Promise<Measurement> {
  const preload = ['--import', new URL('peak-memory.js', import.meta.url).href];
  const command = [join(packageRoot(), 'bin/interline.js'), 'solve', file, '--json', '--method', method];
  const limits = ['--time-limit', String(timeLimit), ...(threads ? ['--threads', String(threads)] : [])];
  const startedAt = performance.now();
  const child = spawn(process.execPath, [...preload, ...command, ...limits], {
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
  });
  const outputs = Promise.all([1, 2, 3].map((descriptor) => text(child.stdio[descriptor] as Readable)));
  const [code] = (await once(child, 'close')) as [number | null];
  const seconds = (performance.now() - startedAt) / 1000;
  const [result, errors, peak] = await outputs;
  if (code !== 0) throw new Error(`${method} failed on ${file}: ${errors}`);
  const { status, cost, lowerBound, gap } = JSON.parse(result) as Solution;
  return { status, cost, lowerBound, gap, seconds, peakBytes: Number(peak) };
}
