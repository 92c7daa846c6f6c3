import { groupBy } from '../../collections.js';
import type { KnownCarrier } from '../reading.js';
import { textOf } from '../values/text.js';
import type { Row } from './row.js';
import type { Table } from './table.js';

export interface Line {
  row: Row;
  carrier: KnownCarrier;
  ref: string;
}

/**
 * The good lines of each order. One bad line spoils its whole order, which would otherwise come in too small.
 * `differs` names the field, if any, that keeps a later line from being part of the first one's order.
 */
export function linesByOrder<Item extends Line>(
  table: Table,
  lines: Item[],
  differs: (first: Item, later: Item) => string | undefined = () => undefined,
): Item[][] {
  const { settings, findings } = table.source;
  const orders = groupBy(lines, orderKey);
  if (table.source.sheet.mergedFrom?.size) refuseSharedVolumes(lines);
  return [...orders.values()].filter((group) => {
    if (group.length === 1) return group[0].row.good;
    const [first, ...later] = group;
    for (const line of later) {
      if (settings.sumLines === false)
        line.row.fail('ref', `is a duplicate of the reference in row ${first.row.number}`);
      const field = first.row.good && line.row.good ? differs(first, line) : undefined;
      if (field) line.row.fail(field, `differs from row ${first.row.number}, which has the same reference`);
    }
    const bad = group.find(({ row }) => !row.good);
    if (bad) {
      if (findings.questions.length > 0) return false;
      const message = `is left out with row ${bad.row.number}, which has the same reference`;
      for (const { row } of group) if (row.good) row.fail('ref', message);
      return false;
    }
    if (settings.sumLines === undefined && askAboutCopies(table, group)) return false;
    for (const { row } of group) findings.warn('lines with the same reference were added up.', row.number);
    return true;
  });
}

export function orderKey({ carrier, ref }: Omit<Line, 'row'>): string {
  return `${carrier.code}\0${ref}`;
}

/** A figure that is merged over several lines counts once, in the first. */
export function onceOnly(row: Row, field: string, figure: number): number {
  return row.mergedFrom(field) === undefined ? figure : 0;
}

/** Nothing says how to divide a volume that is merged over different orders. */
function refuseSharedVolumes(lines: Line[]): void {
  const byRow = new Map(lines.map((line) => [line.row.number, line]));
  for (const line of lines) {
    const top = line.row.mergedFrom('volume');
    const first = byRow.get(top ?? -1);
    if (top === undefined || (first && orderKey(first) === orderKey(line))) continue;
    const message = 'is merged over the rows of different orders; give each its own volume';
    for (const { row } of first?.row.good ? [first, line] : [line]) row.fail('volume', message);
  }
}

/** Rows alike in every column may be equal lines of one order, or the same line pasted twice. */
function askAboutCopies(table: Table, group: Line[]): boolean {
  const own = group.filter(
    ({ row }) => row.mergedFrom('volume') === undefined && row.continues === undefined,
  );
  const alike = groupBy(own, ({ row }) => row.cells.map(textOf).join('\t').trim());
  const copies = [...alike.values()].find((lines) => lines.length > 1);
  if (copies === undefined) return false;
  const [first, second] = copies.map(({ row }) => row.number);
  table.source.findings.ask({
    setting: 'sumLines',
    message: `row ${second} is an exact duplicate of row ${first} (reference ${JSON.stringify(copies[0].ref)}): it could be another line of that order, or a mistake`,
    options: [
      { value: 'true', label: 'Add up rows with the same reference' },
      { value: 'false', label: 'Treat a repeated reference as a problem' },
    ],
  });
  return true;
}

/** Gives a reference the spelling of the existing order that it means, whatever its case or leading zeros. */
export function refSpeller(): (carrier: KnownCarrier, ref: string) => string | undefined {
  const loose = (ref: string): string =>
    textOf(ref)
      .toLowerCase()
      .replace(/^0*(\d+?)([.,]0)?$/, '$1');
  const indexes = new Map<KnownCarrier, Map<string, string[]>>();
  return (carrier, ref) => {
    if (!carrier.refs?.length) return undefined;
    if (!indexes.has(carrier)) indexes.set(carrier, groupBy(carrier.refs, loose));
    const known = indexes.get(carrier)!.get(loose(ref)) ?? [];
    return known.includes(ref) ? ref : known.length === 1 ? known[0] : undefined;
  };
}
