import { SPARE_ROWS, TABLE_LIMITS } from '../limits.js';
import { UNCALCULATED } from '../values/text.js';
import { pastLimit, type Cell } from './sheet.js';
import { numberCell, unescapeText, type Meaning } from './xlsx-cell.js';
import { walkXml } from './xml.js';

/** What the sheets of one workbook share. */
export interface Book {
  fileName: string;
  strings: string[];
  styles: Meaning[];
  serialShift: number;
  cellsLeft: number;
}

export function readSharedStrings(xml: string): string[] {
  const strings: string[] = [];
  let [text, inText, phonetic] = ['', false, false];
  walkXml(xml, {
    open(tag) {
      if (tag === 'rPh') phonetic = true;
      inText = tag === 't' && !phonetic;
    },
    text(part) {
      if (inText) text += part;
    },
    close(tag) {
      inText = false;
      if (tag === 'rPh') phonetic = false;
      if (tag !== 'si') return;
      strings.push(unescapeText(text));
      text = '';
    },
  });
  return strings;
}

export function readWorksheet(xml: string, book: Book): { rows: Cell[][]; notes: string[] } {
  const rows: Cell[][] = [];
  const hidden: number[] = [];
  const merged: string[] = [];
  let [row, column] = [-1, -1];
  let cell = { type: 'n', style: 0, text: '', formula: false };
  let inValue = false;

  function put(atRow: number, atColumn: number, value: Cell): void {
    if (atRow >= TABLE_LIMITS.rows + SPARE_ROWS) throw pastLimit(book.fileName, TABLE_LIMITS.rows, 'rows');
    if (atColumn >= TABLE_LIMITS.columns) throw pastLimit(book.fileName, TABLE_LIMITS.columns, 'columns');
    while (rows.length <= atRow) rows.push([]);
    book.cellsLeft -= Math.max(1, atColumn + 1 - rows[atRow].length);
    if (book.cellsLeft < 0) throw pastLimit(book.fileName, TABLE_LIMITS.cells, 'cells');
    while (rows[atRow].length < atColumn) rows[atRow].push('');
    rows[atRow][atColumn] = value;
  }

  walkXml(xml, {
    open(tag, attribute) {
      inValue = tag === 'v' || tag === 't';
      if (tag === 'c') {
        const address = attribute('r');
        column = address ? position(address).column : column + 1;
        cell = { type: attribute('t') ?? 'n', style: Number(attribute('s') ?? 0), text: '', formula: false };
      } else if (tag === 'row') {
        [row, column] = [Number(attribute('r') ?? row + 2) - 1, -1];
        if (/^(1|true)$/.test(attribute('hidden') ?? '')) hidden.push(row);
      } else if (tag === 'f') cell.formula = true;
      else if (tag === 'mergeCell') merged.push(attribute('ref') ?? '');
    },
    text(part) {
      if (inValue) cell.text += part;
    },
    close(tag) {
      inValue = false;
      const value = tag === 'c' ? cellValue(cell, book) : '';
      if (value !== '') put(row, column, value);
    },
  });

  const notes: string[] = [];
  const mergedDown = merged.filter((range) => {
    const [first, last = first] = range.split(':').map(position);
    const value = rows[first.row]?.[first.column] ?? '';
    // A merged number may be a total, which repeating would count twice.
    if (typeof value !== 'string' || value === '' || last.row === first.row) return false;
    for (let below = first.row + 1; below <= Math.min(last.row, rows.length - 1); below++) {
      put(below, first.column, value);
    }
    return true;
  });
  if (mergedDown.length > 0)
    notes.push(`Text in merged cells, such as ${mergedDown[0]}, applies to each of its rows.`);
  const hiddenRows = hidden.filter((index) => rows[index]?.length > 0).length;
  if (hiddenRows > 0) notes.push(`Hidden or filtered rows (${hiddenRows}) were read like the others.`);
  return { rows, notes };
}

function cellValue(cell: { type: string; style: number; text: string; formula: boolean }, book: Book): Cell {
  const { type, text } = cell;
  if (text === '') return cell.formula && type !== 'str' ? UNCALCULATED : '';
  if (type === 's') return book.strings[Number(text)] ?? '#REF!';
  if (type === 'b') return text === '0' || text === 'false' ? 'FALSE' : 'TRUE';
  // A workbook's dates have no time zone, though some writers add a Z.
  if (type === 'd') return text.replace(/(T00:00:00(\.0+)?)?Z?$/, '');
  if (type !== 'n' || !Number.isFinite(Number(text))) return unescapeText(text);
  return numberCell(Number(text), book.styles[cell.style] ?? 'number', book.serialShift);
}

/** Zero-based row and column of an address such as C7. */
function position(address: string): { row: number; column: number } {
  let [column, index] = [0, 0];
  for (; address[index] >= 'A'; index++) column = column * 26 + address.charCodeAt(index) - 64;
  return { row: Number(address.slice(index)) - 1, column: column - 1 };
}
