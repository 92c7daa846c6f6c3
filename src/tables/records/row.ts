import { NETWORK_LIMITS } from '../../network/limits.js';
import type { Cell } from '../read/sheet.js';
import type { KnownCarrier } from '../reading.js';
import { nameOf } from '../values/finder.js';
import { damageOf, textOf } from '../values/text.js';
import type { Figure, NumberRule } from './number-column.js';
import type { Table } from './table.js';

/** Reads the fields of one row. A bad cell is recorded and spoils the row, but the rest is still checked. */
export class Row {
  good = true;

  constructor(
    private readonly table: Table,
    readonly number: number,
    readonly cells: Cell[],
  ) {}

  cell(field: string): Cell {
    return this.cells[this.table.mapping.get(field) ?? -1] ?? '';
  }

  written(field: string): string {
    return textOf(this.cell(field));
  }

  fail(field: string, message: string, value = this.written(field)): undefined {
    const problem = {
      row: this.number,
      column: this.table.label(field),
      value: value.slice(0, 200) || undefined,
    };
    this.table.source.findings.problems.push({ ...problem, message });
    this.good = false;
  }

  /** A name or reference. Only the plainest words for "no value" count as such, since NA may be a code. */
  text(field: string, { required = false } = {}): string | undefined {
    const text = this.written(field);
    if (/^(|NULL|null|N\/A|n\/a|\\N)$/.test(text)) {
      return required
        ? this.fail(field, text ? 'stands for no value, but one is needed' : 'is empty')
        : undefined;
    }
    const damage = damageOf(text);
    if (damage) return this.fail(field, damage);
    if (/^\d[.,]\d+e\+\d\d$/i.test(text))
      return this.fail(field, 'has lost digits in a spreadsheet; format the column as text');
    if (text.length <= NETWORK_LIMITS.textLength) return text;
    return this.fail(field, `is longer than the limit of ${NETWORK_LIMITS.textLength} characters`);
  }

  figure(field: string, rule: NumberRule = {}): Figure | undefined {
    if (!this.table.has(field)) return undefined;
    const place = { row: this.number, column: this.table.label(field) };
    const figure = this.table.numbers(field).read(this.cell(field), place, rule);
    if (figure === null) this.good = false;
    return figure ?? undefined;
  }

  amount(field: string, rule: NumberRule = {}): number | undefined {
    return this.figure(field, rule)?.value;
  }

  /** A limit: null where the cell says that there is none, nothing where the table has no such column. */
  limit(field: string): number | null | undefined {
    if (!this.table.has(field)) return undefined;
    if (/^(unlimited|no limit|∞|unbegrenzt|illimité|ilimitado|onbeperkt)$/i.test(this.written(field)))
      return null;
    return this.amount(field, { whole: true, most: NETWORK_LIMITS.count }) ?? null;
  }

  /** The codes of the terminals in the fields `from` and `to`. */
  ends(): { from: string; to: string } | undefined {
    const [from, to] = ['from', 'to'].map((field) => {
      const found = this.table.findTerminal(this.written(field));
      return 'code' in found ? found.code : this.fail(field, found.error);
    });
    return from === undefined || to === undefined ? undefined : { from, to };
  }

  /** Whose row this is. Nothing if that is unknown (a problem) or if it is not to be read (a warning). */
  carrier(): KnownCarrier | undefined {
    const { context, findings } = this.table.source;
    const text = this.written('carrier') || context.carrier;
    if (text === undefined) return this.fail('carrier', 'is empty');
    const found = this.table.findCarrier(text);
    if ('error' in found) return this.fail('carrier', found.error);
    if (context.carrier === undefined || found.item.code === context.carrier) return found.item;
    findings.warn(`skipped, since the carrier is ${nameOf(found.item)}.`, this.number);
    return undefined;
  }
}
