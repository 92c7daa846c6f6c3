import { TABLE_LIMITS } from './limits.js';
import { listColumns, sampleColumns, type Column } from './mapping/columns.js';
import { dataRows } from './mapping/data-rows.js';
import { FIELDS } from './mapping/fields.js';
import { findHeader } from './mapping/find-header.js';
import { mapColumns } from './mapping/guess-mapping.js';
import { settleHeaders } from './mapping/header-doubts.js';
import { sameHeaders } from './mapping/layouts.js';
import { pastLimit } from './read/sheet.js';
import type { Layout, ReadContext, ReadSettings, TableColumn, TableKind, TableReading } from './reading.js';
import type { TableSource } from './records/source.js';
import { Table } from './records/table.js';
import { fold, quote } from './values/text.js';

export type ListReading<Item> = Pick<
  TableReading<Item>,
  'headerRow' | 'columns' | 'layout' | 'usedRemembered' | 'records'
>;

/** Of the answers that a layout has gathered, the latest are kept. */
const MOST_ANSWERS = 500;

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
  const settings = withRemembered(source, remembered ?? {});
  findings.answers = settings.answers ?? {};

  const columns = sampleColumns(sheet, header);
  const below = sheet.rows.slice(header.row);
  const mapping = mapColumns({ columns, rows: below, fields, context, findings }, settings.mapping!);
  // A field without a column is remembered as such only if the person said so: its column may be empty this time.
  const applied = {
    ...settings.mapping,
    ...Object.fromEntries([...mapping].map(([key, column]) => [key, header.labels[column]])),
  };
  const unmapped = missingColumns(kind, mapping, context);
  const meanings = settleHeaders({ mapping, columns, context }, fields, findings);
  const lacking = missingColumns(kind, mapping, context);
  for (const missing of findings.questions.length > 0 ? unmapped : lacking) {
    findings.problems.push({ message: `no column is mapped to ${missing}; ${listColumns(columns)}` });
  }

  let records: (Item & { row: number })[] = [];
  if (findings.problems.length === 0 && lacking.length === 0) {
    const rows = dataRows(sheet, header, fields, mapping, findings);
    if (rows.length > TABLE_LIMITS.rows) throw pastLimit(sheet.name, TABLE_LIMITS.rows, 'rows');
    if (rows.length === 0) findings.warn('The table has no rows below its header.');
    records = readRows(new Table({ ...source, settings }, rows, { kind, columns, mapping, meanings }));
  }

  const { unitFactor, sumLines, aliases, decimalMark, dateOrder, answers } = settings;
  return {
    headerRow: header.row,
    columns: describeColumns(columns, mapping, source),
    layout: { headers, mapping: applied, unitFactor, sumLines, aliases, decimalMark, dateOrder, answers },
    usedRemembered: remembered !== undefined,
    records,
  };
}

function describeColumns(
  columns: Column[],
  mapping: Map<string, number>,
  { findings }: TableSource,
): TableColumn[] {
  const fieldOf = new Map([...mapping].map(([field, column]) => [column, field]));
  const filled = columns.filter(({ header, texts }) => texts.length > 0 || header !== '');
  const unused = filled.filter(({ index }) => !fieldOf.has(index));
  const named = (some: Column[]): string => some.map(({ label }) => quote(label)).join(', ');
  const hidden = unused.filter(({ withdrawn }) => withdrawn === 'hidden');
  if (unused.length > 0) findings.warn(`Columns left unused: ${named(unused)}.`);
  if (hidden.length > 0) findings.warn(`Hidden columns are not read: ${named(hidden)}.`);
  return filled.map(({ index, label, texts }) => ({
    label,
    samples: texts.slice(0, 3),
    field: fieldOf.get(index),
  }));
}

/** What the person says now goes before what they said of an earlier table. */
function withRemembered({ settings, findings }: TableSource, remembered: Layout): ReadSettings {
  if (remembered.dateOrder && !settings.dateOrder) {
    const first = remembered.dateOrder === 'dmy' ? 'day' : 'month';
    findings.warn(`As answered for an earlier table, the ${first} comes first in dates that do not show it.`);
  }
  if (remembered.decimalMark && !settings.decimalMark)
    findings.warn(`As answered for an earlier table, the decimal mark is "${remembered.decimalMark}".`);
  const answers = Object.entries({ ...remembered.answers, ...settings.answers });
  return {
    ...settings,
    mapping: withCorrections(remembered.mapping ?? {}, settings.mapping ?? {}),
    unitFactor: settings.unitFactor ?? remembered.unitFactor,
    sumLines: settings.sumLines ?? remembered.sumLines,
    decimalMark: settings.decimalMark ?? remembered.decimalMark,
    dateOrder: settings.dateOrder ?? remembered.dateOrder,
    aliases: [...new Map([...(remembered.aliases ?? []), ...(settings.aliases ?? [])])],
    answers: Object.fromEntries(answers.slice(-MOST_ANSWERS)),
  };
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
