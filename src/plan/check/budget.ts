import type { Network } from '../../network/network.js';
import { TOLERANCE } from './inspection.js';

/** Γ. The two figures differ only where a bound meets the violation probability to within rounding. */
export function budgetRange({ orders, uncertainty }: Network): { least: number; most: number } {
  const n = orders.filter((order) => order.deviation > 0).length;
  if ('budget' in uncertainty) {
    const budget = Math.min(uncertainty.budget, n);
    return { least: budget, most: budget };
  }
  const probability = uncertainty.violationProbability;
  return {
    least: smallestBudget(n, probability * (1 + TOLERANCE)),
    most: smallestBudget(n, probability * (1 - TOLERANCE)),
  };
}

function smallestBudget(n: number, probability: number): number {
  if (probability === 0) return n;
  let [low, high] = [0, n];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (bertsimasSim(n, middle) <= probability) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Sums binomial weights outwards from the middle, where they are largest, so that none overflows. */
function bertsimasSim(n: number, budget: number): number {
  const nu = (budget + n) / 2;
  let all = 0;
  let tail = 0;
  for (let k = Math.floor(n / 2), weight = 1; k <= n; weight *= (n - k) / (k + 1), k++) {
    if (2 * k >= n) all += 2 * k === n ? weight : 2 * weight;
    tail += weight * Math.min(1, Math.max(0, k + 1 - nu));
  }
  return tail / all;
}
