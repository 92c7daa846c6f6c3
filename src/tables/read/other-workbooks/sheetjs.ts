import { createRequire } from 'node:module';
import type * as SheetJS from '@e965/xlsx';
import { UNCALCULATED } from '../../values/text.js';
import { DAYS_FROM_1900_TO_1904, numberCell, numberFormat, type NumberFormat } from '../number-format.js';
import { standingText, wholeText } from '../rich-text.js';
import { allowanceFor, SheetBuilder } from '../sheet-builder.js';
import { cellKey, checkSheetCount, type Cell, type Sheet } from '../sheet.js';
import { Survey, type SurveyedWorkbook } from './survey.js';

/** Loaded on first use: it is large, and most files do not need it. */
export function sheetJs(): typeof SheetJS {
  return createRequire(import.meta.url)('@e965/xlsx');
}

const ERRORS: Record<number, string> = { 7: '#DIV/0!', 23: '#REF!', 29: '#NAME?', 36: '#NUM!', 42: '#N/A' };

/** Takes values, number formats and merges from SheetJS, and the rest from the survey. */
export function readSurveyed({ surveys, without }: SurveyedWorkbook, fileName: string): Sheet[] {
  checkSheetCount(surveys.length, fileName);
  const refusals = Survey.refusals(surveys, fileName);
  const content = without([...refusals.keys()]);
  const book = sheetJs().read(typeof content === 'string' ? content : Buffer.from(content), {
    type: typeof content === 'string' ? 'string' : 'buffer',
    dense: true,
    cellNF: true,
    cellText: false,
    cellHTML: false,
  });
  checkSheetCount(book.SheetNames.length, fileName);
  const serialShift = book.Workbook?.WBProps?.date1904 ? DAYS_FROM_1900_TO_1904 : 0;
  const allowance = allowanceFor(fileName);

  return book.SheetNames.map((name, index) => {
    const survey = surveys[index] ?? new Survey();
    const about = { name, serialShift, hidden: survey.hidden || !!book.Workbook?.Sheets?.[index]?.Hidden };
    if (refusals.has(survey)) return { ...about, rows: [], notes: [], refusal: refusals.get(survey) };
    // SheetJS passes over a sheet that it cannot make sense of.
    if (book.Sheets[name] === undefined) throw new RangeError('A sheet is damaged.');
    const sheet = new SheetBuilder(allowance);
    return sheet.build(about, () => fill(sheet, book.Sheets[name], survey, serialShift));
  });
}

function fill(sheet: SheetBuilder, source: SheetJS.WorkSheet, survey: Survey, serialShift: number): void {
  const formats = new Map<string | number, NumberFormat>();
  (source['!data'] as SheetJS.CellObject[][] | undefined)?.forEach((cells, row) =>
    cells?.forEach((cell, column) => {
      const key = cellKey(row, column);
      const [struck, runs, code] = [survey.struck.has(key), survey.runs.get(key), cell.z ?? 0];
      if (runs) return sheet.putText(row, column, wholeText(runs), standingText(runs, struck));
      if (!formats.has(code)) formats.set(code, numberFormat(code));
      const format = formats.get(code)!;
      sheet.put(row, column, valueOf(cell, format, serialShift), { struck, unit: format.unit });
    }),
  );
  for (const { s: first, e: last } of source['!merges'] ?? [])
    sheet.merge({ row: first.r, column: first.c }, last.r);
  for (const row of survey.hiddenRows) sheet.hiddenRows.add(row);
  for (const [first, last] of survey.hiddenColumns) sheet.hideColumns(first, last);
}

function valueOf(
  { t: type, v: value, f: formula }: SheetJS.CellObject,
  format: NumberFormat,
  shift: number,
): Cell {
  if (type === 'e') return ERRORS[value as number] ?? '#VALUE!';
  if (value == null || Number.isNaN(value)) return formula === undefined ? '' : UNCALCULATED;
  if (type === 'b') return value ? 'TRUE' : 'FALSE';
  return typeof value === 'number' ? numberCell(value, format, shift) : String(value);
}
