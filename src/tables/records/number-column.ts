import { NETWORK_LIMITS } from '../../network/limits.js';
import type { Findings } from '../findings.js';
import type { Cell } from '../read/sheet.js';
import { describeTableProblem, type TableProblem } from '../reading.js';
import { bothReadings, provenDecimalMark, readNumberText, tidy, valueOf } from '../values/number.js';
import type { DecimalMark, NumberText } from '../values/number.js';
import { damageOf, meansNothing, quote, textOf } from '../values/text.js';
import { ColumnUnits, type CellUnit, type Measure } from './column-units.js';
import type { TableSource } from './source.js';

export interface NumberRule {
  required?: boolean;
  whole?: boolean;
  positive?: boolean;
  most?: number;
  factor?: number;
  /** Whether a percentage makes sense here. */
  percent?: boolean;
}

export interface Figure {
  value: number;
  /** Written as a percentage; `value` is then a fraction. */
  isShare: boolean;
}

export interface NumberCell {
  cell: Cell | undefined;
  /** Its unit by a column of units, or by its number format. */
  beside?: string;
}

/** Reads the cells of one column of numbers, which settle each other's decimal mark and unit. */
export class NumberColumn {
  readonly units: ColumnUnits;
  /** The decimal mark that the column's own cells prove. */
  readonly provenMark: DecimalMark | undefined;
  private readonly parsed = new Map<string, NumberText | undefined>();
  private readonly mark: DecimalMark | undefined;
  private readonly findings: Findings;

  /** `tableUsesPoints` says whether the table's other columns prove a decimal point. */
  constructor(
    cells: NumberCell[],
    column: { label: string; header: string; measure: Measure },
    source: TableSource,
    private readonly tableUsesPoints: () => boolean = () => false,
  ) {
    const { settings, findings } = source;
    const units: CellUnit[] = [];
    for (const { cell, beside } of cells) {
      const text = typeof cell === 'string' ? textOf(cell) : '0';
      if (!this.parsed.has(text)) this.parsed.set(text, readNumberText(text));
      const number = this.parsed.get(text);
      if (number) units.push({ own: number.unit, beside });
    }
    this.findings = findings;
    this.provenMark = provenDecimalMark(this.parsed.values());
    this.mark = this.provenMark ?? settings.decimalMark;
    if (settings.decimalMark && this.mark !== settings.decimalMark) {
      findings.warn(
        `Column ${quote(column.label)} shows that its decimal mark is "${this.mark}", and is read so.`,
      );
    }
    this.units = new ColumnUnits(units, column, source);
  }

  /** Nothing for an empty cell; null for a bad one, whose problem or question has been recorded. */
  read(
    { cell, beside }: NumberCell,
    place: Omit<TableProblem, 'message'>,
    rule: NumberRule,
  ): Figure | undefined | null {
    const text = textOf(cell);
    const fail = (message: string): null => {
      this.findings.problems.push({ ...place, value: text.slice(0, 200) || undefined, message });
      return null;
    };
    if (meansNothing(text))
      return rule.required ? fail(text ? 'stands for no value, but one is needed' : 'is empty') : undefined;

    const number = typeof cell === 'number' ? { '.': cell } : this.parsed.get(text);
    if (number === undefined) {
      return fail(
        damageOf(text) ?? (/^\d{4}-\d\d-\d\d/.test(text) ? 'is a date, not a number' : 'is not a number'),
      );
    }
    let written = valueOf(number, this.mark);
    if (written === undefined && !text.includes(',') && this.tableUsesPoints()) {
      this.findings.warn(
        `the point in column ${quote(place.column!)} is read as a decimal point, as in the other columns.`,
        place.row,
      );
      written = number['.'];
    }
    if (written === undefined) {
      this.askDecimalMark({ ...place, value: text, message: bothReadings(number) });
      return null;
    }
    const cellUnit = { own: (number as NumberText).unit, beside };
    const unit = this.units.of(cellUnit);
    if (unit === '%' && !rule.percent) return fail('is a percentage, but an amount is needed');
    const isShare = rule.percent === true && (unit ?? this.units.headerUnit) === '%';
    const conversion = isShare ? 0.01 : this.units.conversion(cellUnit);
    if (conversion === null) return null;
    if (typeof conversion === 'string') return fail(conversion);

    const factor = conversion ?? rule.factor ?? 1;
    const value = factor === 1 ? written : tidy(written * factor);
    const most = rule.most ?? NETWORK_LIMITS.amount;
    if (value < 0) return fail('must not be negative');
    if (rule.positive && value === 0) return fail('must be more than 0');
    if (value > most) return fail(`is more than the limit of ${most.toLocaleString('en')}`);
    if (rule.whole && !Number.isInteger(value)) return fail('must be a whole number');
    return { value, isShare };
  }

  private askDecimalMark(example: TableProblem): void {
    this.findings.ask({
      setting: 'decimalMark',
      message: `${describeTableProblem(example)}, and its column does not show which is the decimal mark`,
      options: [
        { value: '.', label: 'Point: 1,250.50' },
        { value: ',', label: 'Comma: 1.250,50' },
      ],
    });
  }
}
