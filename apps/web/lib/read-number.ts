import { parseCoordinate } from '../../../src/tables/values/coordinate';
import { readNumberText, type DecimalMark } from '../../../src/tables/values/number';
import { meansNothing } from '../../../src/tables/values/text';
import { sameCurrency, unitNamed } from '../../../src/tables/values/units';

export interface NumberReading {
  value: number | null;
  problem?: string;
}

interface NumberOptions {
  whole?: boolean;
  /** The field's unit, which may be typed along. Any other is refused: nothing is converted. */
  unit?: string;
  locale?: string;
}

/**
 * Reads a typed number with the parser that imports use, and settles by the field what a cell's column would.
 * "1,250" is 1.25 where the comma is the reader's decimal mark; elsewhere it could be either, so it is asked about.
 */
export function readNumber(typed: string, { whole, unit = '', locale }: NumberOptions = {}): NumberReading {
  const text = typed.replace(/\s+/g, ' ').trim();
  if (meansNothing(text)) return { value: null };
  const unreadable = refused(`“${text}” is not a number${unit ? ` in ${unit}` : ''}.`);
  if (unit === '° N' || unit === '° E') {
    const degrees = (unit === '° N' ? /[EW]/i : /[NS]/i).test(text) ? undefined : parseCoordinate(text);
    return degrees === undefined ? unreadable : { value: degrees };
  }

  const number = readNumberText(text) ?? readNumberText(withoutWord(text, unit));
  if (number === undefined || !isUnit(number.unit, unit)) return unreadable;
  const [asDecimal, asInteger = asDecimal] = [number['.'], number[',']]
    .filter((value) => value !== undefined)
    .sort((a, b) => Math.abs(a) - Math.abs(b));
  if (asInteger !== asDecimal && !whole && number[decimalMarkOf(locale)] !== asDecimal)
    return refused(`Is that ${asInteger} or ${numberToText(asDecimal, locale)}? Write it one of these ways.`);

  const value = whole ? asInteger : asDecimal;
  if (whole && !Number.isInteger(value)) return refused('This must be a whole number.');
  if (whole && value >= 2 ** 31) return refused('This number is too large.');
  return { value };
}

/** A number as it is offered for editing: the reader's decimal mark, no grouping, and nothing rounded away. */
export function numberToText(value: number | null | undefined, locale?: string): string {
  if (value == null) return '';
  const plain = value.toLocaleString('en', { useGrouping: false, maximumSignificantDigits: 15 });
  return plain.replace('.', decimalMarkOf(locale));
}

function refused(problem: string): NumberReading {
  return { value: null, problem };
}

function decimalMarkOf(locale?: string): DecimalMark {
  return (1.5).toLocaleString(locale).includes(',') ? ',' : '.';
}

function isUnit(written: string | undefined, unit: string): boolean {
  return written === undefined || written === unitNamed(unit) || sameCurrency(written, unitNamed(unit));
}

/** An alliance may count in a unit that the parser does not know, such as roll cages. */
function withoutWord(text: string, unit: string): string {
  const spellings = [unit, unit.replace(/(?<=.)s$/, '')].map((word) => word.toLowerCase());
  const word = spellings.find((spelling) => spelling !== '' && text.toLowerCase().endsWith(spelling));
  return word ? text.slice(0, -word.length).trim() : text;
}
