import fc from 'fast-check';
import type { AllianceCosts } from '../../src/sharing/index.js';
import { subsets, total } from './games.js';

const draws = (min, max) => fc.array(fc.integer({ min, max }), { minLength: 31, maxLength: 31 });

/** Alliances that mostly have a core, with floors that sometimes prove the nucleolus, another split or none. */
export const boundedAlliances = fc
  .record({ size: fc.integer({ min: 2, max: 5 }), luck: draws(0, 9), gaps: draws(-12, 12), wide: fc.nat(30) })
  .map(({ size, luck, gaps, wide }): AllianceCosts => {
    const carriers = [...'ABCDE'].slice(0, size);
    const all = subsets(carriers);
    const coalitions = all.map((members, i) => {
      const alone = total(members.map((member) => 100 + 10 * carriers.indexOf(member)));
      const cost = alone - (members.length - 1) * (10 + 2 * members.length + luck[i]);
      return { members, cost, lowerBound: cost - Math.max(0, gaps[i]) - (i === wide % all.length ? 14 : 0) };
    });
    return { carriers, coalitions };
  });

/** Each figure is a cost, or [lowerBound, cost]. */
export function alliance(figures, gap = 0) {
  const coalitions = Object.entries<any>(figures).map(([members, figure]) => ({
    members: [...members],
    cost: [figure].flat().at(-1),
    lowerBound: [figure].flat()[0],
  }));
  return { carriers: Object.keys(figures).filter((members) => members.length === 1), coalitions, gap };
}
