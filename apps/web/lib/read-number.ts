export interface NumberReading {
  value: number | null;
  problem?: string;
}

const NOTHING = /^(null|n\/a|-|–)?$/i;
const CURRENCY = /\p{Sc}|^[A-Z]{3}(?=[\s\d-])|(?<=[\s\d])[A-Z]{3}$/gu;
const GROUPED = /^[1-9]\d{0,2}(?:([.,'’ ])\d{3})(?:\1\d{3})*$|^[1-9]\d?(?:,\d\d)+,\d{3}$/;

function decimalMarkOf(locale?: string): string {
  return (1.5).toLocaleString(locale).includes(',') ? ',' : '.';
}

/**
 * Reads a typed number: either decimal mark, thousands separators, currency signs.
 * "1,250" is 1.25 where the comma is the reader's decimal mark; elsewhere it could be either, so it is asked about.
 */
export function readNumber(
  text: string,
  { whole, locale }: { whole?: boolean; locale?: string } = {},
): NumberReading {
  if (NOTHING.test(text.trim())) return { value: null };
  const bare = text.trim().replace(CURRENCY, '').replace(/\s+/g, ' ').trim();
  const digits = bare.replace(/^[-−+] ?/, '');
  const sign = /^[-−]/.test(bare) ? -1 : 1;

  const [, integer, mark, fraction] = /^(.*)([.,])(\d*)$/.exec(digits) ?? [];
  const asInteger = readInteger(digits);
  const integerPart =
    mark && !integer.includes(mark) && /\d/.test(digits) ? readInteger(integer || '0') : undefined;
  const asDecimal = integerPart === undefined ? undefined : Number(`${integerPart}.${fraction}`);

  if (asInteger !== undefined && asDecimal !== undefined && !whole && mark !== decimalMarkOf(locale)) {
    return {
      value: null,
      problem: `Is that ${asInteger} or ${numberToText(asDecimal, locale)}? Write it one of these ways.`,
    };
  }
  const value = whole ? (asInteger ?? asDecimal) : (asDecimal ?? asInteger);
  if (value === undefined || !Number.isFinite(value))
    return { value: null, problem: `“${text.trim()}” is not a number.` };
  if (whole && !Number.isInteger(value)) return { value: null, problem: 'This must be a whole number.' };
  if (whole && value >= 2 ** 31) return { value: null, problem: 'This number is too large.' };
  return { value: value === 0 ? 0 : sign * value };
}

function readInteger(text: string): number | undefined {
  return /^\d+$/.test(text) || GROUPED.test(text) ? Number(text.replace(/\D/g, '')) : undefined;
}

/** A number as it is offered for editing: the reader's decimal mark, no grouping, and nothing rounded away. */
export function numberToText(value: number | null | undefined, locale?: string): string {
  if (value == null) return '';
  const plain = value.toLocaleString('en', { useGrouping: false, maximumSignificantDigits: 15 });
  return plain.replace('.', decimalMarkOf(locale));
}
