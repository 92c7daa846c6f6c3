import { proveFloor } from '../../solver/prove-floor.js';
import { inheritedFloors } from '../inherited-floor.js';
import { isProperSubset, type Mask } from '../mask.js';
import { outcomeOf, type Outcome } from '../record.js';
import { networkOf, type Search } from '../search.js';
import type { Visit } from './visit.js';

/** Stands for the time of a relaxation that has converged: no later wave can offer more. */
const FOR_EVER = 1e9;

/** Raises a coalition's floor, and with it the floors of all its parts. */
export async function workOnFloor(search: Search, mask: Mask, visit: Visit): Promise<Outcome[]> {
  const { seconds, signal, onJoint } = visit;
  const { proof, isFinal } = await proveFloor(networkOf(search, mask), {
    timeLimit: seconds,
    signal,
    onFloor: mask === search.whole ? (lowerBound) => onJoint?.({ cost: Infinity, lowerBound }) : undefined,
  });
  const floorSeconds = isFinal ? FOR_EVER : signal?.aborted ? 0 : seconds;
  const own = outcomeOf(mask, { lowerBound: proof?.floor ?? 0, floorSeconds });
  if (!proof) return [own];
  const floorOf = inheritedFloors(search.book, mask, proof);
  const parts = [...search.records.values()].flatMap((part) => {
    const lowerBound = isProperSubset(part.mask, mask) ? floorOf(part.mask) : 0;
    return lowerBound > part.lowerBound ? outcomeOf(part.mask, { lowerBound }) : [];
  });
  return [own, ...parts];
}
