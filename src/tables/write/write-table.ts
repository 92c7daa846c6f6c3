import { stringify } from 'csv-stringify/sync';
import writeExcelFile from 'write-excel-file/node';
import { withFormulaGuard } from './formula-guard.js';

export type TableFormat = 'csv' | 'xlsx';
export type OutputCell = string | number | null | undefined;

export interface OutputTable {
  /** The sheet's name: at most 31 plain characters. */
  name: string;
  headers: string[];
  rows: OutputCell[][];
}

/** The bytes of a file holding the table. Text stays text, and numbers keep every digit. */
export async function writeTable(table: OutputTable, format: TableFormat): Promise<Uint8Array> {
  return format === 'csv' ? writeCsv(table) : writeXlsx(table);
}

function writeCsv({ headers, rows }: OutputTable): Buffer {
  const text = stringify([headers, ...rows], {
    // Excel needs the byte-order mark to recognise UTF-8.
    bom: true,
    record_delimiter: 'windows',
    // Quoted, so that a spreadsheet that splits on another separator cannot start a cell, and a formula, here.
    quoted_match: /[;\t|\r\n]/,
    // A fourth decimal keeps 1.125 from passing for a number with a thousands point.
    cast: {
      string: withFormulaGuard,
      number: (value) => String(value).replace(/^-?[1-9]\d{0,2}\.\d{3}$/, '$&0'),
    },
  });
  return Buffer.from(text);
}

function writeXlsx({ name, headers, rows }: OutputTable): Promise<Buffer> {
  const sample = rows.slice(0, 200);
  const columns = headers.map((header, index) => ({
    width: 2 + Math.min(40, Math.max(header.length, ...sample.map((row) => String(row[index] ?? '').length))),
  }));
  const heading = headers.map((value) => ({ value, fontWeight: 'bold' as const }));
  const body = rows.map((row) =>
    row.map((cell) => (typeof cell === 'string' ? escapeText(cell) : (cell ?? null))),
  );
  return writeExcelFile([heading, ...body], { sheet: name, columns, stickyRowsCount: 1 }).toBuffer();
}

/** In a workbook _x0041_ stands for "A", so text that reads like that has its underscore escaped. */
function escapeText(text: string): string {
  // The writer keeps texts as an object's keys, and so loses "constructor" and its like unless they are disguised.
  if (text in Object.prototype)
    return `_x00${text.charCodeAt(0).toString(16).toUpperCase()}_${text.slice(1)}`;
  return text.replace(/_(?=x[\dA-Fa-f]{4}_)/g, '_x005F_');
}
