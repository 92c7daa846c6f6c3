import { isProperSubset, singlesOf, type Mask } from './mask.js';

/** How many of the most promising groups are each tried as the first part. */
const SEEDS = 8;

/** Cheap ways to split coalitions into smaller ones whose schedules can run side by side. */
export class Partitions {
  private readonly costs: Map<Mask, number>;
  /** Groups that beat their members working alone, by how much, largest first. */
  private readonly groups: Mask[];

  /** `priced` must hold every single member of the coalitions that will be split. */
  constructor(priced: Iterable<{ mask: Mask; cost: number }>) {
    this.costs = new Map([...priced].map(({ mask, cost }) => [mask, cost]));
    this.groups = [...this.costs]
      .map(([mask, cost]) => ({ mask, saving: this.costOf(singlesOf(mask)) - cost }))
      .filter(({ saving }) => saving > 0)
      .sort((a, b) => b.saving - a.saving || a.mask - b.mask)
      .map(({ mask }) => mask);
  }

  /** Distinct partitions of a coalition, cheapest first. A single carrier has none. */
  of(mask: Mask): Mask[][] {
    if (singlesOf(mask).length === 1) return [];
    const inside = this.groups.filter((group) => isProperSubset(group, mask));
    const found = [singlesOf(mask), ...inside.slice(0, SEEDS).map((seed) => pack(mask, seed, inside))];
    const distinct = new Map(found.map((parts) => [parts.toSorted((a, b) => a - b).join(), parts]));
    return [...distinct.values()].sort((a, b) => this.costOf(a) - this.costOf(b));
  }

  private costOf(parts: Mask[]): number {
    return parts.reduce((sum, part) => sum + this.costs.get(part)!, 0);
  }
}

/** Adds to `seed` each group that still fits, and then the remaining members alone. */
function pack(mask: Mask, seed: Mask, groups: Mask[]): Mask[] {
  const parts = [seed];
  let rest = mask & ~seed;
  for (const group of groups) {
    if (group & ~rest) continue;
    parts.push(group);
    rest &= ~group;
  }
  return [...parts, ...singlesOf(rest)];
}
