import type { Method, Solution } from '../../src/solver/index.js';
import { runCommand, type Measured } from '../command.js';

export interface Settings {
  timeLimit: number;
  threads?: number;
}

export type Measurement = Pick<Solution, 'status' | 'cost' | 'lowerBound' | 'gap'> &
  Omit<Measured<Solution>, 'output'>;

export async function measure(
  file: string,
  method: Method,
  { timeLimit, threads }: Settings,
): Promise<Measurement> {
  const limits = ['--time-limit', String(timeLimit), ...(threads ? ['--threads', String(threads)] : [])];
  const { output, ...usage } = await runCommand<Solution>(['solve', file, '--method', method, ...limits]);
  const { status, cost, lowerBound, gap } = output;
  return { status, cost, lowerBound, gap, ...usage };
}
