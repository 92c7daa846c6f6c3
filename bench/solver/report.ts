import type { Method } from '../../src/solver/index.js';
import { mean, percent } from '../figures.js';
import type { Case } from './cases.js';
import type { Measurement } from './measure.js';

export interface Result extends Case, Measurement {
  method: Method;
}

export const HEADER = [
  '| network | method | seconds | status | cost | bound | gap | against reference | peak MB |',
  '|---|---|--:|---|--:|--:|--:|--:|--:|',
].join('\n');

export function formatRow({
  name,
  method,
  seconds,
  status,
  cost,
  lowerBound,
  gap,
  reference,
  peakBytes,
}: Result): string {
  const against = reference ? percent(cost / reference - 1) : '';
  const figures = [
    cost.toFixed(1),
    lowerBound.toFixed(1),
    percent(gap),
    against,
    (peakBytes / 1e6).toFixed(0),
  ];
  return `| ${[name, method, seconds.toFixed(1), status, ...figures].join(' | ')} |`;
}

/** A line for each method. A run that was cut off counts as the time limit. */
export function summarise(results: Result[], timeLimit: number): string[] {
  const time = ({ status, seconds }: Result): number => (status === 'OPTIMAL' ? seconds : timeLimit);
  const defaults = new Map(
    results.filter(({ method }) => method === 'auto').map((result) => [result.file, result]),
  );
  return [...new Set(results.map(({ method }) => method))].map((method) => {
    const own = results.filter((result) => result.method === method);
    const proven = own.filter(({ status }) => status === 'OPTIMAL').length;
    const line = `${method}: ${proven} of ${own.length} proven, mean gap ${percent(mean(own.map(({ gap }) => gap)))}`;
    if (method === 'auto' || defaults.size === 0) return line;
    const ratios = own.map((result) => time(result) / time(defaults.get(result.file)!));
    const geometricMean = Math.exp(mean(ratios.map(Math.log)));
    return `${line}; takes ${geometricMean.toFixed(1)} times as long as auto (geometric mean; least ${Math.min(...ratios).toFixed(1)})`;
  });
}
