import { groupBy } from '../../collections.js';
import { singlesOf, sizeOf, type Mask } from '../mask.js';
import { isPriced, needsWork } from '../record.js';
import { recordOf, type Search } from '../search.js';

/** A group weighs on the shares about inversely to how many there are of its size; its time follows this power of that. */
const EMPHASIS_POWER = 0.4;

export function isOpen(search: Search, mask: Mask): boolean {
  return needsWork(recordOf(search, mask));
}

export function isUnpriced(search: Search, mask: Mask): boolean {
  return isOpen(search, mask) && !isPriced(recordOf(search, mask));
}

/** The open single carriers, unless one is the whole alliance. */
export function aloneMasks(search: Search): Mask[] {
  return singlesOf(search.whole).filter((mask) => mask !== search.whole && isOpen(search, mask));
}

/** The open coalitions between single carriers and the whole, in the roster's order. */
export function groupMasks(search: Search): Mask[] {
  return [...new Set([...search.roster.masks, ...search.records.keys()])].filter(
    (mask) => mask !== search.whole && sizeOf(mask) > 1 && isOpen(search, mask),
  );
}

/** How many times the effort of the commonest size of group each group deserves. */
export function emphasisOf({ roster }: Search): (mask: Mask) => number {
  const levels = groupBy(roster.masks, sizeOf);
  const most = Math.max(...[...levels.values()].map((level) => level.length));
  return (mask) => (most / levels.get(sizeOf(mask))!.length) ** EMPHASIS_POWER;
}
