import { NETWORK_LIMITS } from '../../network/limits.js';
import type { DataRow } from '../mapping/row-shape.js';
import { cellKey, type Cell } from '../read/sheet.js';
import type { KnownCarrier } from '../reading.js';
import { nameOf, type Found } from '../values/finder.js';
import { damageOf, textOf } from '../values/text.js';
import type { Figure, NumberColumn, NumberRule } from './number-column.js';
import type { PlaceFinder } from './place-finder.js';
import type { TableSource } from './source.js';

/** What a row needs to know of its table. */
export interface RowScope {
  source: TableSource;
  mapping: Map<string, number>;
  findTerminal: PlaceFinder;
  findCarrier(text: string): Found<KnownCarrier>;
  has(field: string): boolean;
  label(field: string): string | undefined;
  numbers(field: string): NumberColumn;
  unitBeside(row: Row, field: string): string | undefined;
}

/** Reads the fields of one row. A bad cell is recorded and spoils the row, but the rest is still checked. */
export class Row implements DataRow {
  good: boolean;
  readonly number: number;
  readonly cells: Cell[];
  readonly continues?: number;
  readonly isStruck?: boolean;
  readonly isSpoilt?: boolean;

  constructor(
    private readonly table: RowScope,
    row: DataRow,
  ) {
    this.number = row.number;
    this.cells = row.cells;
    this.continues = row.continues;
    this.isStruck = row.isStruck;
    this.isSpoilt = row.isSpoilt;
    this.good = !row.isSpoilt;
  }

  cell(field: string): Cell {
    const column = this.table.mapping.get(field);
    return column === undefined ? '' : (this.cells[column] ?? '');
  }

  written(field: string): string {
    return textOf(this.cell(field));
  }

  /** The number of the row whose merged cell this row's only repeats. */
  mergedFrom(field: string): number | undefined {
    const { mapping, source } = this.table;
    const index = mapping.has(field)
      ? source.sheet.mergedFrom?.get(cellKey(this.number - 1, mapping.get(field)!))
      : undefined;
    return index === undefined ? undefined : index + 1;
  }

  /** Whether the cell's value is that of a row above, by a merge or because this row continues it. */
  inherits(field: string): boolean {
    const own = this.table.source.sheet.rows[this.number - 1][this.table.mapping.get(field) ?? -1];
    return this.mergedFrom(field) !== undefined || (this.continues !== undefined && own !== this.cell(field));
  }

  fail(field: string, message: string, value = this.written(field)): undefined {
    if (this.isSpoilt) return;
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
    if (!this.table.has(field) || this.isSpoilt) return undefined;
    const place = { row: this.number, column: this.table.label(field) };
    const cell = { cell: this.cell(field), beside: this.table.unitBeside(this, field) };
    const figure = this.table.numbers(field).read(cell, place, rule);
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
    if (this.isSpoilt) return undefined;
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
