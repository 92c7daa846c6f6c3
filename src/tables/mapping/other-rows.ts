import type { Sheet } from '../read/sheet.js';
import { readMoment } from '../values/moment.js';
import { readNumberText } from '../values/number.js';
import { damageOf, meansNothing, textOf } from '../values/text.js';
import { unitNamed } from '../values/units.js';
import type { DataRow, RowShape, SheetRow } from './row-shape.js';
import { isTotalLabel, mentionsTotal, Sums } from './totals.js';

const isFigure = (text: string): boolean => readNumberText(text) !== undefined;
/** "2 orders", beside a total. */
const isCount = (text: string): boolean => /^\d+ \p{L}+\.?$/u.test(text);

export function isFilled(text: string): boolean {
  return !/^[-=_*:\s]*$/.test(text);
}

/** Recognises the rows of a list that hold no record: titles, headers, remarks, totals and the heads of groups. */
export class OtherRows {
  readonly sums: Sums;
  /** Where in `records` the rows since the last total or heading begin. */
  sectionStart = 0;
  private readonly header: string[];
  private readonly titles: Set<string>;

  /** `records` grows as the caller accepts rows. */
  constructor(
    private readonly sheet: Sheet,
    headerRow: number,
    private readonly shape: RowShape,
    private readonly records: DataRow[],
  ) {
    this.sums = new Sums(records, shape.figures);
    this.header = (sheet.rows[headerRow - 1] ?? []).map(textOf);
    const above = sheet.rows.slice(0, Math.max(0, headerRow - 1));
    this.titles = new Set(above.map((cells) => cells.map(textOf).join('\t').trim()));
  }

  /** What `rows[index]` is, if it is not a record. */
  describe(rows: SheetRow[], index: number): string | undefined {
    const { texts } = rows[index];
    const { required, mapped, naming } = this.shape;
    if (this.isHeader(texts)) return 'a repeat of the header';
    const incomplete = required.some((column) => !texts[column]);
    const names = naming.filter((column) => texts[column] && !/^[\d.,]+$/.test(texts[column]));
    if (!incomplete && names.length > 2 && required.length > 2) return undefined;

    const filled = texts.filter(isFilled);
    if (this.records.length === 0 && filled.every(isUnitLabel)) return 'a row of units';
    if (this.titles.has(texts.join('\t').trim())) return 'a repeat of the title';
    if (filled.length === 1 && !isFigure(filled[0])) {
      // A whole line in one cell has the wrong separator, and is a record that must not be lost.
      if (this.sheet.delimited && filled[0].split(/[;,\t|](?! )/).length > Math.max(2, required.length - 1))
        return undefined;
      if (/^# /.test(filled[0]) || (incomplete && /^(#|\/\/)\s*\D|\S+ \S+ \S|: /.test(filled[0])))
        return 'a remark';
      if (incomplete && rows[index + 1] && this.isHeader(rows[index + 1].texts)) return 'a title';
    }
    const words = filled.filter(
      (text) => !isFigure(text) && !meansNothing(text) && !isCount(text) && !damageOf(text),
    );
    if (words.length > 0 && words.every(isTotalLabel) && (incomplete || names.length <= 1)) return 'a total';
    // Formulas that were filled down a template give 0.
    const isBlank = (column: number): boolean =>
      !isFilled(texts[column] ?? '') || readNumberText(texts[column])?.['.'] === 0;
    if (mapped.every(isBlank) && (required.length > 0 || !naming.some((column) => texts[column])))
      return 'empty in every column that is read';
    return this.describeSummary(rows, index, words, incomplete);
  }

  /** A row that lacks most of what names a record, but has a label or figures of its own. */
  private describeSummary(
    rows: SheetRow[],
    index: number,
    words: string[],
    incomplete: boolean,
  ): string | undefined {
    const { texts, cells } = rows[index];
    const { essential, naming, figures, hasLines } = this.shape;
    const addsUp = (): boolean => [0, this.sectionStart].some((first) => this.sums.isSum(cells, first));
    const isSparse = essential.length >= 2 && essential.filter((column) => texts[column]).length <= 1;
    const total = words.length === 1 || isSparse ? words.find(mentionsTotal) : undefined;
    if (total !== undefined) {
      // Among the goods of a further line, "Total" may be a brand.
      const mayBeGoods =
        hasLines && !isTotalLabel(total) && !naming.some((column) => texts[column] === total);
      if ((incomplete && !mayBeGoods) || (this.records.length > 1 && addsUp())) return 'a total';
    }
    if (!isSparse) return undefined;

    const [label, ...more] = naming.map((column) => texts[column]).filter((text) => text && !isCount(text));
    if (label === undefined || more.length > 0) return undefined;
    if (/\S \(\d+( \p{L}+)?\)$/u.test(label)) return 'the heading of a group';
    // With a digit, it may be the reference of an order that lacks the rest.
    if (/\d/.test(label) && !/date|week/.test(readMoment(label)?.kind ?? '')) return undefined;
    if (figures.every((column) => !texts[column])) return 'the heading of a group';
    if (addsUp()) return 'a total';
    let end = index + 1;
    while (end < rows.length && essential.every((column) => rows[end].texts[column])) end++;
    return new Sums(rows.slice(index + 1, end), figures).isSum(cells, 0)
      ? 'the heading of a group'
      : undefined;
  }

  private isHeader(texts: string[]): boolean {
    const { header, shape } = this;
    const same = (column: number): boolean =>
      (texts[column] ?? '').toLowerCase() === (header[column] ?? '').toLowerCase();
    return header.length > 0 && (shape.mapped.length > 1 ? shape.mapped : [...header.keys()]).every(same);
  }

  /** Whether this row has the header's words in another order, so that the rows below it are laid out otherwise. */
  isShuffledHeader(texts: string[]): boolean {
    const { header, shape } = this;
    return (
      shape.mapped.length > 1 &&
      shape.mapped.every((column) => header[column] && texts.includes(header[column]))
    );
  }
}

function isUnitLabel(text: string): boolean {
  return /^[([].*[)\]]$/.test(text) || text.split('/').every((part) => unitNamed(part) !== undefined);
}
