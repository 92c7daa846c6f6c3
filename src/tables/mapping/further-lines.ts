import type { Findings } from '../findings.js';
import { readNumberText } from '../values/number.js';
import { textOf } from '../values/text.js';
import type { OtherRows } from './other-rows.js';
import type { DataRow, RowShape, SheetRow } from './row-shape.js';
import { mentionsTotal } from './totals.js';

const DITTO = /^(|-?["”„〃]-?|''|ditto|dito|idem)$/i;
const INHERITED = ['cancelled', 'unit', 'currency', 'outsourceCost'];

/** Tells the further lines of an order, which leave out what is the same as above, from totals without a label. */
export class FurtherLines {
  /** Where in `records` the latest order begins. */
  private orderStart = 0;
  private someFound = false;

  constructor(
    private readonly shape: RowShape,
    private readonly mapping: Map<string, number>,
    private readonly records: DataRow[],
    private readonly others: OtherRows,
    private readonly findings: Findings,
  ) {}

  /** The row as a record, completed from the one above if it continues it. Nothing for a total or a row in doubt. */
  complete(row: SheetRow, next: SheetRow | undefined): DataRow | undefined {
    const above = this.records.at(-1);
    const verdict = above === undefined ? 'own' : this.judge(row, above, next);
    if (verdict === 'own') {
      this.orderStart = this.records.length;
      return row;
    }
    if (verdict === 'total') {
      this.findings.warn('skipped as a total.', row.number);
      this.others.sectionStart = this.records.length;
    }
    if (verdict !== 'line') return undefined;

    this.someFound = true;
    const cells = [...row.cells];
    for (const column of [...this.shape.naming, ...INHERITED.flatMap((key) => this.mapping.get(key) ?? [])]) {
      if (DITTO.test(row.texts[column] ?? '')) cells[column] = above!.cells[column] ?? '';
    }
    this.findings.warn('read as a further line of the order above.', row.number);
    return { ...row, cells, continues: above!.continues ?? above!.number };
  }

  private judge(row: SheetRow, above: DataRow, next: SheetRow | undefined): string | undefined {
    const { naming, essential } = this.shape;
    const [ref, volume] = [this.mapping.get('ref'), this.mapping.get('volume')!];
    const isBlank = (column: number): boolean => DITTO.test(row.texts[column] ?? '');
    const lacksRef = ref !== undefined && isBlank(ref);
    if (isBlank(volume) || !(lacksRef || essential.some(isBlank))) return 'own';
    // A line that changes one thing is still part of its order, and is then reported as differing from it.
    if (naming.some((column) => !isBlank(column) && row.texts[column] !== textOf(above.cells[column])))
      return lacksRef && essential.length > 1 && essential.filter((column) => !isBlank(column)).length === 1
        ? 'line'
        : 'own';
    if (ref !== undefined && !lacksRef)
      return essential.every(isBlank) ? this.judgeFigure(row, above, next) : 'own';
    if (essential.every(isBlank)) return this.judgeFigure(row, above, next);
    if (ref === undefined) return 'own';
    return this.ask(
      'no-reference',
      `row ${row.number} has no reference, and goes the same way as the row above`,
      {
        value: 'own',
        label: 'An order that lacks its reference',
      },
    );
  }

  private judgeFigure(row: SheetRow, above: DataRow, next: SheetRow | undefined): string | undefined {
    const { sums, sectionStart } = this.others;
    const isText = (text: string): boolean => text !== '' && readNumberText(text) === undefined;
    const namesGoods = row.texts.some(
      (text, column) =>
        !this.shape.mapped.includes(column) && isText(text) && isText(textOf(above.cells[column])),
    );
    const closes =
      next === undefined || next.afterGap || row.afterGap || !next.texts[this.mapping.get('volume')!];
    const summed = [0, sectionStart, this.orderStart].filter((first) => sums.isSum(row.cells, first));
    const saysTotal = row.texts.some(mentionsTotal);
    if (namesGoods && !saysTotal && summed.every((first) => first === this.records.length - 1)) return 'line';
    if (closes && !namesGoods && summed.some((first) => first < this.orderStart)) return 'total';

    const total = { value: 'total', label: 'A total: skip such rows' };
    const bare = `row ${row.number} has figures but does not say whose they are`;
    if (summed.length > 0) return this.ask('sum', `${bare}, and they equal the sum of the rows above`, total);
    const isApart = saysTotal || row.afterGap || sectionStart === this.records.length;
    const looksTotal = closes && !this.someFound && this.orderStart > 0 && sums.isLargerThanAny(row.cells);
    return isApart || looksTotal ? this.ask('apart', `${bare}, and it looks like a total`, total) : 'line';
  }

  private ask(key: string, message: string, other: { value: string; label: string }): string | undefined {
    const options = [{ value: 'line', label: 'A further line of the order above' }, other];
    return this.findings.decide({ key: `rows:${key}`, title: 'What is this row?', message, options });
  }
}
