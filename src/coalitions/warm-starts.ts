import type { Trip } from '../network/network.js';
import { isProperSubset, sizeOf, type Mask } from './mask.js';
import { Partitions } from './partitions.js';

const UNIONS = 2;

/** A schedule from an earlier search, perhaps on other orders or with other members. */
export interface EarlierPlan {
  members: string[];
  trips: Trip[];
}

/** The smaller coalitions whose schedules, side by side, make the best starts for this one. */
export function startingUnions(
  mask: Mask,
  records: Iterable<{ mask: Mask; cost: number; solves: number }>,
): Mask[][] {
  const parts = [...records].filter(
    (record) => isProperSubset(record.mask, mask) && (record.solves > 0 || sizeOf(record.mask) === 1),
  );
  return new Partitions(parts).of(mask).slice(0, UNIONS);
}

/** Of earlier coalitions, the one most like this: the same members, or else the fewest missing and extra. */
export function closestEarlier<Earlier extends { members: string[] }>(
  members: string[],
  earlier: Earlier[],
): Earlier | undefined {
  const own = new Set(members);
  let closest: Earlier | undefined;
  let bestLikeness = 0;
  for (const candidate of earlier) {
    const shared = candidate.members.filter((code) => own.has(code)).length;
    const likeness = shared / (own.size + candidate.members.length - shared);
    if (likeness > bestLikeness) [closest, bestLikeness] = [candidate, likeness];
  }
  return closest;
}
