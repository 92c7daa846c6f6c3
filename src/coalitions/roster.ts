import { essentialCoalitions, sampleCoalitions } from '../sharing/index.js';
import { bySize, maskOf, wholeMask, type Mask } from './mask.js';

/** Up to this many carriers, every coalition is priced. */
export const MAX_EXHAUSTIVE_CARRIERS = 10;

const SAMPLED_COALITIONS = 1200;
/** A confidence interval needs two samples, so these are reported even if no time was left to solve them. */
const REQUIRED_SAMPLES = 2;

export interface Roster {
  /** The coalitions to solve, in the order in which they matter. */
  masks: Mask[];
  /** Those that a result always lists. The others are listed once solved. */
  required: Set<Mask>;
}

/** About how many coalitions a run prices. */
export function coalitionCount(carriers: number): number {
  return carriers <= MAX_EXHAUSTIVE_CARRIERS ? wholeMask(carriers) : SAMPLED_COALITIONS;
}

export function rosterOf(carriers: string[]): Roster {
  if (carriers.length <= MAX_EXHAUSTIVE_CARRIERS) {
    const masks = Array.from({ length: wholeMask(carriers.length) }, (_, index) => index + 1).sort(bySize);
    return { masks, required: new Set(masks) };
  }
  const masks = new Set<Mask>();
  const add = (coalitions: string[][]): void => {
    for (const members of coalitions) masks.add(maskOf(carriers, members));
  };
  let sample = 0;
  while (sample < REQUIRED_SAMPLES) add(sampleCoalitions(carriers, sample++));
  add(essentialCoalitions(carriers));
  const required = new Set(masks);
  while (masks.size < SAMPLED_COALITIONS) add(sampleCoalitions(carriers, sample++));
  return { masks: [...masks], required };
}
