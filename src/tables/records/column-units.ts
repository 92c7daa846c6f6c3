import { qualifiersOf } from '../mapping/qualifiers.js';
import { fold, quote } from '../values/text.js';
import { isCurrency, sameCurrency, unitNamed } from '../values/units.js';
import type { TableSource } from './source.js';

export type Measure = 'freight' | 'money' | 'km' | 'h' | 'none';

/** A cell's unit: written in it, or given beside it by a column of units or by its number format. */
export interface CellUnit {
  own?: string;
  beside?: string;
}

const MEASURES: Record<string, Measure> = {
  ...Object.fromEntries(['volume', 'deviation', 'capacity'].map((key) => [key, 'freight'])),
  ...Object.fromEntries(
    ['outsourceCost', 'fixedCost', 'unitCost', 'parkingCost', 'storageCost'].map((key) => [key, 'money']),
  ),
  distanceKm: 'km',
  hours: 'h',
};

export function measureOf(field: string): Measure {
  return MEASURES[field] ?? 'none';
}

/** Keeps figures in different units from being taken as one kind. Nothing is converted without the person's word. */
export class ColumnUnits {
  /** The unit of the column as a whole: the one that is needed if some cells have it, or else the commonest. */
  readonly unit: string | undefined;
  readonly headerUnit: string | undefined;
  /** Each unit has a factor of its own from the person, and the table's unit factor does not apply. */
  readonly isConverted: boolean;
  private readonly needed: string | undefined;
  private readonly spellings = new Map<string, string>();
  private readonly unknown = new Set<string>();

  constructor(
    cells: CellUnit[],
    private readonly column: { label: string; header: string; measure: Measure },
    private readonly source: TableSource,
  ) {
    const { context, settings, findings } = source;
    const { measure, header } = column;
    const freight = context.freightUnit && (unitNamed(context.freightUnit) ?? fold(context.freightUnit));
    this.needed = { freight, money: context.currency, km: 'km', h: 'h', none: undefined }[measure];
    const { unit, currency } = qualifiersOf(header);
    this.headerUnit = measure === 'money' ? currency : unit;

    const uses = new Map<string | undefined, number>();
    for (const cell of cells) {
      const used = this.of(cell) ?? this.headerUnit;
      if (used !== '%') uses.set(used, (uses.get(used) ?? 0) + 1);
    }
    const byUse = [...uses].sort((a, b) => b[1] - a[1]).map(([used]) => used);
    const likeliest =
      this.needed ?? (measure === 'freight' && byUse[0] !== undefined ? 'pallets' : undefined);
    const preferred = (settings.unitFactor ?? 1) === 1 && uses.has(likeliest) ? likeliest : undefined;
    // A currency sign on a few cells is harmless; "2 t" among bare numbers is not.
    const signs = byUse.filter((used) => used !== undefined && isCurrency(used));
    this.unit = preferred ?? byUse[0] ?? (measure === 'money' ? signs[0] : this.headerUnit);

    const distinct = byUse.filter(
      (used) => !this.isSame(used, this.unit) && !(used === undefined && this.suitsBare()),
    );
    // A unit beside the cells may be another in the next table, which a remembered unit factor would then spoil.
    const isConvertible = measure !== 'money' && this.unit !== undefined && this.needed !== undefined;
    const goesByUnit = isConvertible && (settings.unitFactor === undefined || this.unit === this.needed);
    const isAnswered = this.keyOf(this.unit) in findings.answers;
    this.isConverted =
      cells.some(({ beside }) => beside !== undefined) &&
      (distinct.length > 0 || this.unknown.size > 0 || goesByUnit || isAnswered);
  }

  /** The cell's unit in its standard spelling, or folded if it is not known. */
  of({ own, beside }: CellUnit): string | undefined {
    if (own !== undefined || beside === undefined) return own;
    if (!this.spellings.has(beside)) this.spellings.set(beside, this.standard(beside));
    return this.spellings.get(beside);
  }

  /**
   * What the cell's figure is multiplied by in place of the unit factor; nothing if that applies; text if the cell
   * is wrong; null while a question is open.
   */
  conversion(cell: CellUnit): number | string | null | undefined {
    const [written, beside] = [this.of(cell), this.of({ beside: cell.beside })];
    if (beside !== undefined && !this.isSame(written, beside))
      return `is in ${written}, but its unit is given as ${beside}`;
    const bare = this.isConverted
      ? (this.headerUnit ?? (this.suitsBare() ? this.unit : undefined))
      : this.unit;
    const unit = written ?? bare;
    if (this.isConverted) return this.isSame(unit, this.needed ?? '') ? 1 : this.askFactor(unit);
    if (!this.isSame(unit, this.unit))
      return `is in ${unit}, but the rest of its column ${this.unit ? `is in ${this.unit}` : 'has no unit'}`;
    const isForeign =
      this.column.measure === 'money' && unit && this.needed && !this.isSame(unit, this.needed);
    return isForeign ? this.askFactor(unit) : undefined;
  }

  private standard(text: string): string {
    const { measure } = this.column;
    const { currency, per } = qualifiersOf(text);
    const isPrice = measure === 'money' && per.every((basis) => basis === 'unit' || basis === 'pallets');
    const unit =
      unitNamed(text) ??
      (isPrice && per.length > 0 && /per|unit|outsourc|spot/i.test(this.column.header)
        ? currency
        : undefined);
    // Beside a quantity, EUR is the Euro pallet.
    if (measure === 'freight' && /^(euro?|full)$/i.test(text)) return 'pallets';
    if (unit === undefined) this.unknown.add(fold(text) || text);
    return unit ?? (fold(text) || text);
  }

  private keyOf(unit = 'none'): string {
    return `${this.column.measure === 'money' ? 'currency' : 'unit'}:${fold(unit) || unit}`;
  }

  private isSame(one: string | undefined, other: string | undefined): boolean {
    return one === other || (one !== undefined && sameCurrency(one, other));
  }

  /** Whether figures without any unit can be taken to be in the column's. */
  private suitsBare(): boolean {
    return this.column.measure === 'money' || this.unit === (this.needed ?? 'pallets');
  }

  private askFactor(unit: string | undefined): number | null {
    const { context, findings } = this.source;
    const { label, measure } = this.column;
    const target = (measure === 'freight' ? context.freightUnit : this.needed) ?? "the network's unit";
    const theirs = unit === undefined ? 'no unit' : `the unit ${quote(unit)}`;
    const factor = findings.decideFactor({
      key: this.keyOf(unit),
      title: `How much is ${unit ? `1 ${unit.replace(/(?<=...)s$/, '')}` : 'a bare 1'} in ${target}?`,
      message: `column ${quote(label)} has figures with ${theirs}, which need a factor to turn them into ${target}`,
    });
    if (factor !== undefined)
      findings.warn(`In column ${quote(label)}, figures with ${theirs} are multiplied by ${factor}.`);
    return factor ?? null;
  }
}
