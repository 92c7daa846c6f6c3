import { CsvError, parse, type Options } from 'csv-parse/sync';
import { SPARE_ROWS, TABLE_LIMITS } from '../limits.js';
import { withoutFormulaGuard } from '../write/formula-guard.js';
import { separatorPattern, swallowsRows, usualWidth } from './quoting.js';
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
  const rows = splitRows(body, hint?.[1], fileName);
  const lines = rows.every((row) => row.slice(1).every((cell) => cell === '')) && rows.map(([line]) => line);
  // A spreadsheet that did not know the separator keeps each line in one cell, and saves it in quotes.
  const table = lines && areRows(lines) ? splitRows(lines.join('\n'), undefined, fileName) : rows;
  return {
    name: fileName,
    rows: table.map((row) => row.map(withoutFormulaGuard)),
    delimited: true,
    notes: [],
  };
}

function splitRows(text: string, given: string | undefined, fileName: string): string[][] {
  const delimiter = given ?? likeliestDelimiter(text);
  const mostRows = TABLE_LIMITS.rows + SPARE_ROWS;
  const rows: string[][] = [];
  let cells = 0;
  const add = (row: string[]): null => {
    cells += row.length;
    if (row.length > TABLE_LIMITS.columns) throw pastLimit(fileName, TABLE_LIMITS.columns, 'columns');
    if (cells > TABLE_LIMITS.cells) throw pastLimit(fileName, TABLE_LIMITS.cells, 'cells');
    if (rows.push(row) > mostRows) throw pastLimit(fileName, TABLE_LIMITS.rows, 'rows');
    return null;
  };
  if (!text.includes('"')) {
    for (const line of text.split(/\r\n?|\n/, mostRows + 1))
      add(line.split(delimiter, TABLE_LIMITS.columns + 1));
    return rows;
  }
  try {
    // Checking as the rows arrive is slow, and only a long text can pass the limit on cells by much.
    if (text.length > TABLE_LIMITS.cells) parse(text, { ...LENIENT, delimiter, on_record: add });
    else parse(text, { ...LENIENT, delimiter, to: mostRows + 1 }).forEach(add);
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw unreadable(fileName, `row ${Number(error.records) + 1} has a quotation mark that is never closed`);
  }

  const [width, separator] = [usualWidth(rows), separatorPattern(delimiter, text)];
  const stray = rows.findIndex((row) => swallowsRows(row, width, separator));
  if (stray >= 0) {
    throw unreadable(
      fileName,
      `row ${stray + 1} opens a quotation mark that closes only in a later row; remove it`,
    );
  }
  return rows.map((row) =>
    row.length === 1 && width > 2 ? (unwrapped(row[0], delimiter, width) ?? row) : row,
  );
}

/** The cells of a single line that was put in quotes as a whole, among ordinary ones. */
function unwrapped(line: string, delimiter: string, width: number): string[] | undefined {
  if (line.split(delimiter, width).length < width) return undefined;
  const [cells, ...more] = parse(line, { ...LENIENT, delimiter, skip_records_with_error: true });
  return cells?.length === width && more.length === 0 ? cells : undefined;
}

/** Whether these lone cells are lines of a table, and not a single column of names with commas in them. */
function areRows(lines: string[]): boolean {
  const top = lines.slice(0, 200).filter(Boolean);
  const delimiter = likeliestDelimiter(top.join('\n'));
  const widths = top.map((line) => line.split(delimiter).length);
  return widths[0] > 1 || widths.filter((width) => width > 3).length * 2 > top.length;
}

/** Spreadsheets often save thousands of rows of nothing but separators. */
function withoutEmptyEnd(text: string): string {
  let end = text.length;
  while (end > 0 && ' \t\r\n,;\x1a'.includes(text[end - 1])) end--;
  const lineEnd = text.slice(end).search(/[\r\n\x1a]/); // eslint-disable-line no-control-regex -- DOS ends files so
  return lineEnd < 0 ? text : text.slice(0, end + lineEnd);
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
