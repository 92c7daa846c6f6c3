import { TABLE_LIMITS } from './limits.js';
import { dataRows } from './mapping/data-rows.js';
import { FIELDS } from './mapping/fields.js';
import { findHeader } from './mapping/find-header.js';
import { listColumns, mapColumns, type SampledColumn } from './mapping/guess-mapping.js';
import { sameHeaders } from './mapping/same-headers.js';
import { pastLimit } from './read/sheet.js';
import type { ReadContext, TableKind, TableReading } from './reading.js';
import { Table, type TableSource } from './records/table.js';
import { fold, quote, textOf } from './values/text.js';

export type ListReading<Item> = Pick<
  TableReading<Item>,
  'headerRow' | 'columns' | 'layout' | 'usedRemembered' | 'records'
>;

const ROWS_SAMPLED = 30;

/** Reads a sheet with one record in each row. */
export function readList<Item>(
  kind: TableKind,
  source: TableSource,
  readRows: (table: Table) => (Item & { row: number })[],
): ListReading<Item> {
  const { sheet, context, findings } = source;
  const fields = FIELDS[kind];
  const header = findHeader(sheet, fields, source.settings.headerRow);
  const headers = header.labels.map(fold);
  // Without headers nothing shows that a table is of the same make as the last.
  const remembered =
    header.row > 0 ? context.remembered?.find((layout) => sameHeaders(layout.headers, headers)) : undefined;
  const settings = {
    ...source.settings,
    unitFactor: source.settings.unitFactor ?? remembered?.unitFactor,
    sumLines: source.settings.sumLines ?? remembered?.sumLines,
    aliases: [...new Map([...(remembered?.aliases ?? []), ...(source.settings.aliases ?? [])])],
  };

  const sampled = header.labels.map((label, column): SampledColumn => {
    const texts: string[] = [];
    for (let row = header.row; row < sheet.rows.length && texts.length < ROWS_SAMPLED; row++) {
      const text = textOf(sheet.rows[row][column]);
      if (text !== '') texts.push(text.slice(0, 100));
    }
    return { label, texts };
  });
  const given = withCorrections(remembered?.mapping ?? {}, settings.mapping ?? {});
  const mapping = mapColumns(sampled, fields, given, context, findings);
  for (const missing of missingColumns(kind, mapping, context)) {
    findings.problems.push({ message: `no column is mapped to ${missing}; ${listColumns(sampled)}` });
  }

  let records: (Item & { row: number })[] = [];
  if (findings.problems.length === 0) {
    const rows = dataRows(sheet, header, fields, mapping, findings);
    if (rows.length > TABLE_LIMITS.rows) throw pastLimit(sheet.name, TABLE_LIMITS.rows, 'rows');
    if (rows.length === 0) findings.warn('The table has no rows below its header.');
    records = readRows(new Table({ ...source, settings }, rows, mapping, header.labels));
  }

  const fieldOf = new Map([...mapping].map(([field, column]) => [column, field]));
  const columns = sampled
    .map(({ label, texts }, column) => ({ label, samples: texts.slice(0, 3), field: fieldOf.get(column) }))
    .filter(({ label, samples }) => samples.length > 0 || !/^Column [A-Z]+$/.test(label));
  const unused = columns.filter(({ field }) => field === undefined).map(({ label }) => quote(label));
  if (unused.length > 0) findings.warn(`Columns left unused: ${unused.join(', ')}.`);

  const { unitFactor, sumLines, aliases } = settings;
  // A field without a column is remembered as such only if the person said so: its column may be empty this time.
  const applied = {
    ...given,
    ...Object.fromEntries([...mapping].map(([key, column]) => [key, header.labels[column]])),
  };
  const layout = { headers, mapping: applied, unitFactor, sumLines, aliases };
  return { headerRow: header.row, columns, layout, usedRemembered: remembered !== undefined, records };
}

/** A column that the person gives to one field no longer belongs to the field that it was remembered for. */
function withCorrections(
  remembered: Record<string, string | null>,
  corrections: Record<string, string | null>,
): Record<string, string | null> {
  const claimed = Object.values(corrections);
  const kept = Object.entries(remembered).filter(
    ([, column]) => column === null || !claimed.includes(column),
  );
  return { ...Object.fromEntries(kept), ...corrections };
}

function missingColumns(kind: TableKind, mapping: Map<string, number>, context: ReadContext): string[] {
  const needed = FIELDS[kind].filter(
    ({ key, required }) => required || (key === 'carrier' && context.carrier === undefined),
  );
  const oneOf: Partial<Record<TableKind, string[]>> = {
    terminals: ['code', 'name'],
    lanes: ['distanceKm', 'periods', 'hours', 'fixedCost', 'unitCost', 'closed'],
  };
  return [...needed.map(({ key }) => [key]), ...(oneOf[kind] ? [oneOf[kind]] : [])]
    .filter((keys) => !keys.some((key) => mapping.has(key)))
    .map((keys) => keys.map((key) => `"${key}"`).join(' or '));
}
