import { UNCALCULATED } from '../values/text.js';
import { numberCell } from './number-format.js';
import { standingText, wholeText } from './rich-text.js';
import type { Position, SheetBuilder } from './sheet-builder.js';
import type { Cell } from './sheet.js';
import { PLAIN_STYLE, type CellStyle } from './xlsx-styles.js';
import { TextGatherer, unescapeText, type StoredText } from './xlsx-text.js';
import { isOn, walkXml } from './xml.js';

/** What the sheets of one workbook share. */
export interface Book {
  strings: StoredText[];
  styles: CellStyle[];
  serialShift: number;
  /** Its writer left the formulas for a spreadsheet to calculate. */
  uncalculated: boolean;
}

interface StoredCell {
  type: string;
  style: CellStyle;
  value?: string;
  formula: boolean;
}

export function readWorksheet(xml: string, book: Book, sheet: SheetBuilder): void {
  const inline = new TextGatherer();
  const placeholders: Position[] = [];
  const calculatedColumns = new Set<number>();
  let [row, column] = [-1, -1];
  let cell: StoredCell = { type: 'n', style: PLAIN_STYLE, formula: false };
  let inValue = false;

  function store(): void {
    const { style, formula, value: stored = '' } = cell;
    const value =
      cell.type === 'inlineStr' && !formula ? inline.take() : cellValue(cell, inline.take(), book);
    if (Array.isArray(value)) sheet.putText(row, column, wholeText(value), standingText(value, style.struck));
    else sheet.put(row, column, value, { struck: style.struck, unit: style.format.unit });
    if (!formula || !book.uncalculated) return;
    if (Number(stored) === 0) placeholders.push({ row, column });
    else calculatedColumns.add(column);
  }

  walkXml(xml, {
    open(tag, attribute) {
      inValue = tag === 'v';
      if (tag === 'c') {
        const address = attribute('r');
        column = address ? position(address).column : column + 1;
        const style = book.styles[Number(attribute('s') ?? 0)] ?? PLAIN_STYLE;
        cell = { type: attribute('t') ?? 'n', style, value: undefined, formula: false };
      } else if (tag === 'v') cell.value = '';
      else if (tag === 'f') cell.formula = true;
      else if (tag === 'row') {
        [row, column] = [Number(attribute('r') ?? row + 2) - 1, -1];
        if (isOn(attribute('hidden'))) sheet.hiddenRows.add(row);
      } else if (tag === 'col' && (isOn(attribute('hidden')) || Number(attribute('width')) === 0)) {
        sheet.hideColumns(Number(attribute('min')) - 1, Number(attribute('max')) - 1);
      } else if (tag === 'mergeCell') {
        const [first, last = first] = (attribute('ref') ?? '').split(':').map(position);
        sheet.merge(first, last.row);
      } else inline.open(tag, attribute);
    },
    text(part) {
      if (inValue) cell.value += part;
      else inline.text(part);
    },
    close(tag) {
      inValue = false;
      if (tag === 'c') store();
      else inline.close(tag);
    },
  });

  // Libraries store 0 for every formula. Only other results in its column show that such a 0 was worked out.
  for (const { row, column } of placeholders) {
    if (!calculatedColumns.has(column)) sheet.put(row, column, UNCALCULATED);
  }
}

function cellValue(cell: StoredCell, inline: StoredText, book: Book): Cell | StoredText {
  const { type, value, formula } = cell;
  if (!value) return inline || (formula && (type !== 'str' || value === undefined) ? UNCALCULATED : '');
  if (type === 's') return book.strings[Number(value)] ?? '#REF!';
  if (type === 'b') return isOn(value) ? 'TRUE' : 'FALSE';
  // A workbook's dates have no time zone, though some writers add a Z.
  if (type === 'd') return value.replace(/(T00:00:00(\.0+)?)?Z?$/, '');
  if (type !== 'n' || !Number.isFinite(Number(value))) return unescapeText(value);
  return numberCell(Number(value), cell.style.format, book.serialShift);
}

/** Zero-based row and column of an address such as C7. */
function position(address: string): Position {
  let [column, index] = [0, 0];
  for (; address[index] >= 'A'; index++) column = column * 26 + address.charCodeAt(index) - 64;
  return { row: Number(address.slice(index)) - 1, column: column - 1 };
}
