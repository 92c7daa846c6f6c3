import { NETWORK_LIMITS } from '../../network/limits.js';
import type { Findings } from '../findings.js';
import { unitInHeader } from '../mapping/guess-mapping.js';
import type { Cell } from '../read/sheet.js';
import { describeTableProblem, type TableProblem } from '../reading.js';
import { bothReadings, provenDecimalMark, readNumberText, tidy, valueOf } from '../values/number.js';
import type { DecimalMark, NumberText } from '../values/number.js';
import { damageOf, meansNothing, quote, textOf } from '../values/text.js';
import { isCurrency, sameCurrency } from '../values/units.js';
import type { TableSource } from './table.js';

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

/** Reads the cells of one column of numbers, which settle each other's decimal mark and unit. */
export class NumberColumn {
  /** The unit that most cells carry, or else the header's. */
  readonly unit: string | undefined;
  /** The decimal mark that the column's own cells prove. */
  readonly provenMark: DecimalMark | undefined;
  private readonly parsed = new Map<string, NumberText | undefined>();
  private readonly mark: DecimalMark | undefined;
  private readonly headerUnit: string | undefined;
  private readonly findings: Findings;

  /** `tableUsesPoints` says whether the table's other columns prove a decimal point. */
  constructor(
    cells: Cell[],
    label: string,
    { settings, context, findings }: TableSource,
    private readonly tableUsesPoints: () => boolean = () => false,
  ) {
    const units = new Map<string | undefined, number>();
    for (const cell of cells) {
      const text = typeof cell === 'string' ? textOf(cell) : '0';
      if (!this.parsed.has(text)) this.parsed.set(text, readNumberText(text));
      const number = this.parsed.get(text);
      if (number && number.unit !== '%') units.set(number.unit, (units.get(number.unit) ?? 0) + 1);
    }
    this.findings = findings;
    this.provenMark = provenDecimalMark(this.parsed.values());
    this.mark = this.provenMark ?? settings.decimalMark;
    if (settings.decimalMark && this.mark !== settings.decimalMark) {
      findings.warn(`Column ${quote(label)} shows that its decimal mark is "${this.mark}", and is read so.`);
    }
    this.headerUnit = unitInHeader(label);
    const byUse = [...units].sort((a, b) => b[1] - a[1]).map(([unit]) => unit);
    // A currency sign on a few cells is harmless; "2 t" among bare numbers is not.
    const currencies = [this.headerUnit, ...byUse].filter((unit) => unit && isCurrency(unit));
    this.unit = byUse[0] ?? (byUse[1] && isCurrency(byUse[1]) ? currencies[0] : this.headerUnit);

    const { currency } = context;
    if (currency && this.unit && isCurrency(this.unit) && !sameCurrency(this.unit, currency)) {
      findings.warn(
        `Column ${quote(label)} is in ${this.unit}, but its figures are taken as ${currency}, unconverted.`,
      );
    }
  }

  /** Nothing for an empty cell; null for a bad one, whose problem or question has been recorded. */
  read(
    cell: Cell | undefined,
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
    const { unit } = number as NumberText;
    if (unit === '%' && !rule.percent) return fail('is a percentage, but an amount is needed');
    if (unit !== undefined && unit !== '%' && unit !== this.unit && !sameCurrency(unit, this.unit)) {
      return fail(
        `is in ${unit}, but the rest of its column ${this.unit ? `is in ${this.unit}` : 'has no unit'}`,
      );
    }

    const isShare = rule.percent === true && (unit ?? this.headerUnit) === '%';
    const factor = isShare ? 0.01 : (rule.factor ?? 1);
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
