import type { Findings } from '../findings.js';
import { cellKey, type Sheet } from '../read/sheet.js';
import { textOf } from '../values/text.js';
import type { Field } from './fields.js';
import { filledWidth, type Header } from './find-header.js';
import { FurtherLines } from './further-lines.js';
import { isFilled, OtherRows } from './other-rows.js';
import { rowShape, type DataRow, type RowShape, type SheetRow } from './row-shape.js';

/** The rows that hold records. Any other row with something of its own in it is named in a warning. */
export function dataRows(
  sheet: Sheet,
  header: Header,
  fields: Field[],
  mapping: Map<string, number>,
  findings: Findings,
): DataRow[] {
  const shape = rowShape(fields, mapping);
  const rows = filledRows(sheet, header.row).filter((row) => !onlyRepeatsMerged(sheet, row, shape));
  const records: DataRow[] = [];
  const others = new OtherRows(sheet, header.row, shape, records);
  const lines = shape.hasLines ? new FurtherLines(shape, mapping, records, others, findings) : undefined;

  rows.forEach((row, index) => {
    const reason = others.describe(rows, index) ?? (lines ? undefined : bareTotal(row, shape, others));
    if (reason !== undefined) {
      findings.warn(`skipped as ${reason}.`, row.number);
      if (!reason.startsWith('empty')) others.sectionStart = records.length;
    } else if (others.isShuffledHeader(row.texts)) {
      const message = `row ${row.number} starts another table, with its columns in another order; import it by itself`;
      findings.problems.push({ message });
    } else {
      if (sheet.struck?.size) checkStruck(sheet, row, shape, header, findings);
      const record = lines ? lines.complete(row, rows[index + 1]) : row;
      if (record) records.push(record);
    }
  });
  if (sheet.delimited && header.row > 0)
    checkShifted(records, sheet.rows[header.row - 1] ?? [], sheet, findings);
  return records;
}

function filledRows(sheet: Sheet, headerRow: number): SheetRow[] {
  const rows: SheetRow[] = [];
  for (let index = headerRow; index < sheet.rows.length; index++) {
    const cells = sheet.rows[index];
    const texts = cells.map(textOf);
    const afterGap = rows.length > 0 && rows.at(-1)!.number < index;
    if (texts.some(isFilled)) rows.push({ number: index + 1, cells, texts, afterGap });
  }
  return rows;
}

/** The lower rows of a merged block are the same record again. */
function onlyRepeatsMerged(
  { mergedFrom }: Sheet,
  { number, texts }: SheetRow,
  { mapped }: RowShape,
): boolean {
  if (!mergedFrom?.size) return false;
  const filled = mapped.filter((column) => texts[column]);
  return filled.length > 0 && filled.every((column) => mergedFrom.has(cellKey(number - 1, column)));
}

function bareTotal({ texts, cells }: SheetRow, { naming }: RowShape, others: OtherRows): string | undefined {
  return naming.every((column) => !texts[column]) && others.sums.isSum(cells, 0) ? 'a total' : undefined;
}

/** A row is struck out if all that it needs is. A single struck cell leaves open what holds in its place. */
function checkStruck(sheet: Sheet, row: SheetRow, shape: RowShape, header: Header, findings: Findings): void {
  const isStruck = (column: number): boolean => sheet.struck!.has(cellKey(row.number - 1, column));
  const needed = (shape.required.length > 0 ? shape.required : shape.naming).filter(
    (column) => row.texts[column],
  );
  row.isStruck = needed.length > 0 && needed.every(isStruck);
  for (const column of row.isStruck ? [] : shape.mapped.filter(isStruck)) {
    const message =
      'is struck through, but the rest of its row is not; write what holds, or strike out the whole row';
    findings.problems.push({
      row: row.number,
      column: header.labels[column],
      value: row.texts[column].slice(0, 200),
      message,
    });
    row.isSpoilt = true;
  }
}

/** In text, a separator too many or too few moves every later value into the wrong column. */
function checkShifted(
  rows: DataRow[],
  header: Sheet['rows'][number],
  sheet: Sheet,
  findings: Findings,
): void {
  const someFit = rows.some(({ cells }) => cells.length === header.length);
  const named = filledWidth(header);
  for (const row of rows) {
    const cells = sheet.rows[row.number - 1];
    if (cells.length > header.length && filledWidth(cells) > named) {
      const counts = `has ${cells.length} cells, but the header has ${header.length}`;
      findings.problems.push({
        row: row.number,
        message: `${counts}; put quotes round a value that contains the separator`,
      });
      row.isSpoilt = true;
    } else if (cells.length < named || (someFit && cells.length > header.length)) {
      findings.warn(
        "the number of cells differs from the header's; check that no value has slipped into another column.",
        row.number,
      );
    }
  }
}
