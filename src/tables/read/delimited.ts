import { CsvError, parse, type Options } from 'csv-parse/sync';
import { SPARE_ROWS, TABLE_LIMITS } from '../limits.js';
import { withoutFormulaGuard } from '../write/formula-guard.js';
import { pastLimit, unreadable, type Sheet } from './sheet.js';

const DELIMITERS = ['\t', ';', ',', '|'];
const LENIENT: Options = {
  record_delimiter: ['\r\n', '\n', '\r'],
  relax_column_count: true,
  relax_quotes: true,
  ltrim: true,
};

/** Reads CSV, TSV or pasted cells, whichever separator they use. */
export function readDelimited(text: string, fileName: string): Sheet {
  const content = withoutEmptyEnd(text.replace(/^\uFEFF+/, ''));
  // Excel's hint, which it does not show as a row.
  const hint = /^"?sep=([^\r\n"])"?[,;]*(\r\n?|\n)/i.exec(content);
  const body = hint ? content.slice(hint[0].length) : content;
  const delimiter = hint?.[1] ?? likeliestDelimiter(body);
  const mostRows = TABLE_LIMITS.rows + SPARE_ROWS;
  if (!body.includes('"') && hasMoreLines(body, mostRows))
    throw pastLimit(fileName, TABLE_LIMITS.rows, 'rows');

  const sheet: Sheet = { name: fileName, rows: [], delimited: true, notes: [] };
  let cells = 0;
  const onRecord = (row: string[]): null => {
    cells += row.length;
    if (row.length > TABLE_LIMITS.columns) throw pastLimit(fileName, TABLE_LIMITS.columns, 'columns');
    if (cells > TABLE_LIMITS.cells) throw pastLimit(fileName, TABLE_LIMITS.cells, 'cells');
    if (sheet.rows.push(row.map(withoutFormulaGuard)) > mostRows)
      throw pastLimit(fileName, TABLE_LIMITS.rows, 'rows');
    if (row.some((cell) => holdsRows(cell, delimiter, row.length))) {
      const message = `row ${sheet.rows.length} opens a quotation mark that closes only in a later row; remove it`;
      throw unreadable(fileName, message);
    }
    return null;
  };
  try {
    parse(body, { ...LENIENT, delimiter, on_record: onRecord });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw unreadable(fileName, `row ${sheet.rows.length + 1} has a quotation mark that is never closed`);
  }
  return sheet;
}

/** Spreadsheets often save thousands of rows of nothing but separators. */
function withoutEmptyEnd(text: string): string {
  let end = text.length;
  while (end > 0 && ' \t\r\n,;\x1a'.includes(text[end - 1])) end--;
  const lineEnd = text.slice(end).search(/[\r\n\x1a]/); // eslint-disable-line no-control-regex -- DOS ends files so
  return lineEnd < 0 ? text : text.slice(0, end + lineEnd);
}

function hasMoreLines(text: string, most: number): boolean {
  let lines = 0;
  for (let at = text.indexOf('\n'); at >= 0 && lines <= most; at = text.indexOf('\n', at + 1)) lines++;
  return lines > most;
}

/** A cell with whole rows inside it has swallowed them, through a stray quotation mark. */
function holdsRows(cell: string, delimiter: string, width: number): boolean {
  return width > 3 && /[\r\n]/.test(cell) && cell.split(delimiter).length >= width && /\d/.test(cell);
}

/** The separator that splits the most rows into the same number of cells. */
function likeliestDelimiter(text: string): string {
  const lines = text
    .slice(0, 100_000)
    .replace(/"[^"]*"/g, '')
    .split(/[\r\n]+/, 200);
  const scores = DELIMITERS.map((delimiter) => {
    const linesWith = new Map<number, number>();
    for (const line of lines) {
      const separators = line.split(delimiter).length - 1;
      if (separators > 0) linesWith.set(separators, (linesWith.get(separators) ?? 0) + 1);
    }
    // Commas also stand in numbers and addresses, so they need the stronger case.
    const weight = delimiter === ',' ? 0.8 : 1;
    return Math.max(0, ...[...linesWith].map(([count, rows]) => weight * rows * Math.min(count, 2)));
  });
  return DELIMITERS[scores.indexOf(Math.max(...scores))];
}
