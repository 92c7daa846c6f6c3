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

const NOTHING = /^(null|n\/a|-|–)?$/i;
const GROUPED = /^[1-9]\d{0,2}([.,'’ ])\d{3}(?:\1\d{3})*$|^[1-9]\d?(?:,\d\d)+,\d{3}$/;
const DEGREES = /^([-−]?)([\d.,]+) ?(?:° ?(?:([\d.,]+) ?['′] ?(?:([\d.,]+) ?["″] ?)?)?)?([NSEW]?)$/i;

/**
 * Reads a typed number: either decimal mark, thousands separators, the unit or its currency sign.
 * "1,250" is 1.25 where the comma is the reader's decimal mark; elsewhere it could be either, so it is asked about.
 */
export function readNumber(typed: string, { whole, unit, locale }: NumberOptions = {}): NumberReading {
  const text = typed.replace(/\s+/g, ' ').trim();
  if (NOTHING.test(text)) return { value: null };
  const unreadable = refused(`“${text}” is not a number${unit ? ` in ${unit}` : ''}.`);
  if (unit === '° N' || unit === '° E') return readDegrees(text, unit === '° N' ? 'NS' : 'EW') ?? unreadable;

  const bare = withoutUnit(text, unit).replace(/[.,]-$/, '');
  const digits = bare.replace(/^[-−+] ?/, '');
  const asInteger = readInteger(digits);
  const asDecimal = readDecimal(digits);
  if (
    asInteger !== undefined &&
    asDecimal !== undefined &&
    !whole &&
    !digits.includes(decimalMarkOf(locale))
  ) {
    return refused(`Is that ${asInteger} or ${numberToText(asDecimal, locale)}? Write it one of these ways.`);
  }

  const value = whole ? (asInteger ?? asDecimal) : (asDecimal ?? asInteger);
  if (value === undefined || !Number.isFinite(value)) return unreadable;
  if (whole && !Number.isInteger(value)) return refused('This must be a whole number.');
  if (whole && value >= 2 ** 31) return refused('This number is too large.');
  return { value: /^[-−]/.test(bare) ? 0 - value : value };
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

function decimalMarkOf(locale?: string): string {
  return (1.5).toLocaleString(locale).includes(',') ? ',' : '.';
}

function withoutUnit(text: string, unit = ''): string {
  const spellings = [unit, unit.replace(/(?<=.)s$/, '')];
  if (/^[A-Z]{3}$/.test(unit)) {
    const format = new Intl.NumberFormat('en', {
      style: 'currency',
      currency: unit,
      currencyDisplay: 'narrowSymbol',
    });
    spellings.push(format.formatToParts(1).find((part) => part.type === 'currency')!.value);
  }
  const lower = text.toLowerCase();
  for (const spelling of spellings.map((word) => word.toLowerCase())) {
    if (spelling && lower.startsWith(spelling)) return lower.slice(spelling.length).trim();
    if (spelling && lower.endsWith(spelling)) return lower.slice(0, -spelling.length).trim();
  }
  return text;
}

function readInteger(text: string): number | undefined {
  return /^\d+$/.test(text) || GROUPED.test(text) ? Number(text.replace(/\D/g, '')) : undefined;
}

function readDecimal(text: string): number | undefined {
  const [, integer, mark, fraction] = /^(.*)([.,])(\d*)$/.exec(text) ?? [];
  if (!mark || text === mark || integer.includes(mark)) return undefined;
  const integerPart = readInteger(integer || '0');
  return integerPart === undefined ? undefined : Number(`${integerPart}.${fraction}`);
}

/** Reads 51,05 or 3.72 W or 51°03'N. No coordinate has thousands, so either mark is a decimal one. */
function readDegrees(text: string, hemispheres: string): NumberReading | undefined {
  const match = DEGREES.exec(text.toUpperCase());
  if (!match || !hemispheres.includes(match[5])) return undefined;
  const [degrees, minutes, seconds] = match.slice(2, 5).map((part = '0') => Number(part.replace(',', '.')));
  const value = degrees + minutes / 60 + seconds / 3600;
  if (Number.isNaN(value) || minutes >= 60 || seconds >= 60) return undefined;
  return { value: match[1] || match[5] === hemispheres[1] ? 0 - value : value };
}
