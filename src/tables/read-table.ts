import { Findings } from './findings.js';
import { chooseSheet } from './mapping/choose-sheet.js';
import { FIELDS } from './mapping/fields.js';
import { findHeader } from './mapping/find-header.js';
import { readList } from './read-list.js';
import { readSheets } from './read/read-sheets.js';
import type { Sheet, TableFile } from './read/sheet.js';
import {
  MATRIX_FIELDS,
  type ReadContext,
  type ReadSettings,
  type TableKind,
  type TableReading,
} from './reading.js';
import { readActualRows, type ActualRecord } from './records/actuals.js';
import { readLaneRows, type LaneRecord } from './records/lanes.js';
import { findMatrix, matrixFieldOf, readMatrix, type Matrix } from './records/matrix.js';
import { readOrderRows, type OrderRecord } from './records/orders.js';
import type { TableSource } from './records/source.js';
import type { Table } from './records/table.js';
import { readTerminalRows, type TerminalRecord } from './records/terminals.js';
import { readVehicleRows, type VehicleRecord } from './records/vehicles.js';
import { placeSearch } from './values/place.js';

export interface TableRecords {
  orders: OrderRecord;
  terminals: TerminalRecord;
  lanes: LaneRecord;
  vehicles: VehicleRecord;
  actuals: ActualRecord;
}

const ROW_READERS: { [Kind in TableKind]: (table: Table) => (TableRecords[Kind] & { row: number })[] } = {
  orders: readOrderRows,
  terminals: readTerminalRows,
  lanes: readLaneRows,
  vehicles: readVehicleRows,
  actuals: readActualRows,
};

/**
 * Reads a workbook, a CSV or TSV file, or pasted cells, as records of one kind. Bad rows and open questions come back
 * in the result; only a file that cannot be opened or is past a limit throws `InputError`.
 */
export function readTable<Kind extends TableKind>(
  kind: Kind,
  file: TableFile,
  context: ReadContext,
  settings: ReadSettings = {},
): TableReading<TableRecords[Kind]> {
  const knownText = [
    ...[...context.terminals, ...context.carriers].flatMap(({ code, name }) => [code, name ?? '']),
    ...FIELDS[kind].flatMap(({ headers }) => headers),
  ];
  const { sheets, encoding } = readSheets(file, { encoding: settings.encoding, knownText });
  const findings = new Findings();
  findings.answers = settings.answers ?? {};

  const findTerminal = placeSearch(context.terminals);
  const matrixIn = (sheet: Sheet): Matrix | undefined =>
    kind === 'lanes' && findHeader(sheet, FIELDS.lanes).score < 3
      ? findMatrix(sheet, (text) => 'item' in findTerminal(text))
      : undefined;
  // Capped, so that two sheets that both have what is needed count as equals, and the person is asked.
  const enough = kind === 'orders' ? 5 : kind === 'lanes' || kind === 'terminals' ? 3 : 2;
  const fit = (sheet: Sheet): number =>
    matrixIn(sheet) ? enough : Math.min(enough, findHeader(sheet, FIELDS[kind]).score);
  const sheet = chooseSheet({ sheets, fileName: file.name }, kind, settings.sheet, fit, findings);
  // A sheet that is too large matters only if it is the one to read, or may be.
  const tooLarge = sheets.find(({ refusal, rows }) => refusal && rows.length === 0);
  if (sheet.refusal) throw sheet.refusal;
  if (tooLarge && settings.sheet === undefined && fit(sheet) < enough) throw tooLarge.refusal;
  for (const note of sheet.notes) findings.warn(note);

  const source = { sheet, settings, context, findings };
  const matrix = matrixIn(sheet);
  const reading = matrix
    ? (readLaneMatrix(source, matrix, file.name) as MatrixReading<TableRecords[Kind]>)
    : { isMatrix: false, ...readList(kind, source, ROW_READERS[kind]) };
  return {
    sheets: sheet.delimited ? [] : sheets.map(({ name }) => name),
    sheet: sheet.name,
    encoding,
    ...reading,
    problems: findings.problems.toSorted((a, b) => (a.row ?? 0) - (b.row ?? 0)),
    questions: findings.questions,
    answered: [...findings.answered.values()],
    cancelledOrders: findings.cancelledOrders,
    warnings: findings.warnings(),
    unknownTerminals: [...findings.unknownTerminals].map(([text, suggestions]) => ({ text, suggestions })),
  };
}

type MatrixReading<Item> = Pick<
  TableReading<Item>,
  'isMatrix' | 'matrixField' | 'headerRow' | 'columns' | 'layout' | 'usedRemembered' | 'records'
>;

function readLaneMatrix(source: TableSource, matrix: Matrix, fileName: string): MatrixReading<unknown> {
  const { sheet, settings, findings } = source;
  const matrixField = settings.matrixField ?? matrixFieldOf(sheet, matrix, fileName);
  const options = MATRIX_FIELDS.map((value) => ({
    value,
    label: FIELDS.lanes.find(({ key }) => key === value)!.label,
  }));
  if (matrixField === undefined) {
    findings.ask({
      setting: 'matrixField',
      message:
        'the matrix does not say that it holds one of these; figures in another unit also need a unit factor',
      options,
    });
  } else {
    const { label } = options.find(({ value }) => value === matrixField)!;
    findings.warn(`Read as a matrix of "${label}", from the terminal of each row to that of each column.`);
  }
  return {
    isMatrix: true,
    matrixField,
    headerRow: matrix.labelRows[0] + 1,
    columns: [],
    layout: { headers: [], unitFactor: settings.unitFactor, aliases: settings.aliases },
    usedRemembered: false,
    records: matrixField ? readMatrix(source, matrix, matrixField) : [],
  };
}
