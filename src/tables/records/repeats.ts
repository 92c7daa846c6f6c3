import { groupBy } from '../../collections.js';
import type { Findings } from '../findings.js';

/** Keeps the first of the records that share a key, if the others repeat it, and refuses them all if not. */
export function withoutRepeats<Item extends { row: number }>(
  records: Item[],
  keyOf: (record: Item) => string,
  what: (record: Item) => string,
  findings: Findings,
): Item[] {
  const content = ({ row, ...rest }: Item): string => JSON.stringify(rest);
  return [...groupBy(records, keyOf).values()].flatMap(([first, ...later]) => {
    const differing = later.find((record) => content(record) !== content(first));
    for (const record of differing ? [first, ...later] : later) {
      const other = record === first ? differing! : first;
      if (!differing) findings.warn('skipped as a repeat of an earlier row.', record.row);
      else
        findings.problems.push({
          row: record.row,
          message: `${what(record)} is also in row ${other.row}, with other figures`,
        });
    }
    return differing ? [] : [first];
  });
}
