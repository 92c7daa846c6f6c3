import { isPriced } from './record.js';
import type { Search } from './search.js';

/** Whether a coalition that the shares rest on still lacks a schedule searched for it. */
export function isProvisional({ roster, records }: Search): boolean {
  return roster.masks.some((mask) => !isPriced(records.get(mask)!));
}
