import type { Findings } from '../findings.js';
import type { Cell, Sheet } from '../read/sheet.js';
import { readNumberText } from '../values/number.js';
import { fold, meansNothing, textOf } from '../values/text.js';
import { unitNamed } from '../values/units.js';
import type { Field } from './fields.js';
import { filledWidth, type Header } from './find-header.js';

export interface DataRow {
  /** As a spreadsheet numbers it. */
  number: number;
  cells: Cell[];
}

const TOTAL_WORD =
  '(grand |sub ?|sous )?(totals?|totaux|totale?s|totaal|sum|somme|suma|som)( general)?|(zwischen|gesamt|end)?summe|gesamt(ergebnis)?|insgesamt|eindtotaal';
const IS_TOTAL = new RegExp(`^(${TOTAL_WORD})$`);
const MENTIONS_TOTAL = new RegExp(`^(${TOTAL_WORD}) | (${TOTAL_WORD})$`);

export function isTotalLabel(text: string): boolean {
  return IS_TOTAL.test(fold(text));
}

/** The rows that hold records. Any other row with something in it is named in a warning. */
export function dataRows(
  sheet: Sheet,
  header: Header,
  fields: Field[],
  mapping: Map<string, number>,
  findings: Findings,
): DataRow[] {
  const headerCells = (sheet.rows[header.row - 1] ?? []).map(textOf);
  const headerText = headerCells.join('\t').trim();
  const columnsOf = (test: (field: Field) => boolean): number[] =>
    fields.filter((field) => test(field) && mapping.has(field.key)).map(({ key }) => mapping.get(key)!);
  const required = columnsOf((field) => field.required);
  const naming = columnsOf(({ content }) => content !== 'number');
  const rows: DataRow[] = [];

  function reasonToSkip(texts: string[], filled: string[]): string | undefined {
    if (texts[0] === headerCells[0] && texts.join('\t').trim() === headerText)
      return 'a repeat of the header';
    const incomplete = required.some((column) => !texts[column]);
    if (
      filled.length === 1 &&
      incomplete &&
      /^(#|\/\/)\s*\D|\S+ \S+ \S|: /.test(filled[0]) &&
      required.length > 0
    ) {
      return 'a remark';
    }
    if (filled.length === 1 && /^# /.test(filled[0])) return 'a remark';
    const unnamed = naming.filter((column) => texts[column] && !/^[\d.,]+$/.test(texts[column])).length <= 1;
    if (!unnamed && !incomplete) return undefined;
    const words = filled.filter((text) => readNumberText(text) === undefined && !meansNothing(text));
    if (words.length > 0 && words.every(isTotalLabel)) return 'a total';
    if (words.length === 1 && incomplete && MENTIONS_TOTAL.test(fold(words[0]))) return 'a total';
    if (words.length === 0 && naming.length > 0 && naming.every((c) => !texts[c]) && addsUp(texts, rows))
      return 'a total';
    return undefined;
  }

  for (let index = header.row; index < sheet.rows.length; index++) {
    const [cells, number] = [sheet.rows[index], index + 1];
    const texts = cells.map(textOf);
    const filled = texts.filter((text) => !/^[-=_*:\s]*$/.test(text));
    if (filled.length === 0) continue;
    const reason =
      rows.length === 0 && filled.every(isUnitLabel) ? 'a row of units' : reasonToSkip(texts, filled);
    if (reason !== undefined) findings.warn(`skipped as ${reason}.`, number);
    else rows.push({ number, cells });
  }
  return sheet.delimited && header.row > 0 ? withoutShifted(rows, headerCells, findings) : rows;
}

/** In text, a separator too many or too few moves every later value into the wrong column. */
function withoutShifted(rows: DataRow[], header: string[], findings: Findings): DataRow[] {
  const someFit = rows.some(({ cells }) => cells.length === header.length);
  const named = filledWidth(header);
  return rows.filter(({ number, cells }) => {
    if (cells.length > header.length && filledWidth(cells) > named) {
      const counts = `has ${cells.length} cells, but the header has ${header.length}`;
      findings.problems.push({
        row: number,
        message: `${counts}; put quotes round a value that contains the separator`,
      });
      return false;
    }
    if (cells.length < named || (someFit && cells.length > header.length)) {
      findings.warn(
        "the number of cells differs from the header's; check that no value has slipped into another column.",
        number,
      );
    }
    return true;
  });
}

function isUnitLabel(text: string): boolean {
  return /^[([].*[)\]]$/.test(text) || text.split('/').every((part) => unitNamed(part) !== undefined);
}

/** Whether a row without a label holds the sum of a column above it. */
function addsUp(texts: string[], above: DataRow[]): boolean {
  return (['.', ','] as const).some((mark) => {
    const value = (cell: Cell | undefined): number =>
      typeof cell === 'number' ? cell : (readNumberText(textOf(cell))?.[mark] ?? 0);
    return texts.some((text, column) => {
      if (value(text) === 0 || above.length < 2) return false;
      const sum = above.reduce((total, { cells }) => total + value(cells[column]), 0);
      return Math.abs(sum - value(text)) <= 0.005 + 1e-9 * sum;
    });
  });
}
