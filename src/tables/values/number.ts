import { fold, quote } from './text.js';
import { unitNamed } from './units.js';

export type DecimalMark = '.' | ',';

/** What a text is worth under each decimal mark. It may make sense under only one. */
export interface NumberText {
  '.'?: number;
  ','?: number;
  /** The currency or unit written beside the digits, in its standard spelling. */
  unit?: string;
}

const PARTS = /^([^\d.,]*?)([.,]?\d(?:[\d.,' ]*\d)?[.,]?(?:e[+-]?\d+)?)(\D.*)?$/i;

/** Takes a written number apart, or returns nothing if it is not one. */
export function readNumberText(text: string): NumberText | undefined {
  if (/^\d{1,15}$/.test(text)) return { '.': Number(text), ',': Number(text) };
  if (text.length > 60) return undefined;
  const plain = text
    .normalize('NFKC')
    .replace(/[−–]/g, '-')
    .replace(/(?<=\p{L}{2})-(?=\p{L})/gu, ' ')
    .replace(/’/g, "'")
    .replace(/(?<=\d)[.,]-+(?=\D*$)/, '')
    .replace(/^\((.*)\)$/, '-$1')
    .trim();
  const parts = PARTS.exec(plain);
  if (!parts) return undefined;
  const [, before, digits, after = ''] = parts;

  const around = `${before} ${after}`;
  const words = around.replace(/[-+±]/, '').trim();
  const unit = words === '' ? undefined : unitNamed(words);
  if (words !== '' && unit === undefined) return undefined;
  const sign = around.includes('-') ? -1 : 1;

  const result: NumberText = { unit };
  for (const mark of ['.', ','] as const) {
    const value = valueUnder(mark, digits);
    if (value !== undefined) result[mark] = sign * value + 0;
  }
  return result['.'] === undefined && result[','] === undefined ? undefined : result;
}

// Thousands come in threes, or in the Indian twos and a three.
const WRITTEN = {
  '.': /^(\d*|[1-9]\d{0,2}([,' ])\d{3}(\2\d{3})*|[1-9]\d?(,\d\d)+,\d{3})(\.\d*)?(e[+-]?\d+)?$/i,
  ',': /^(\d*|[1-9]\d{0,2}([.' ])\d{3}(\2\d{3})*)(,\d*)?(e[+-]?\d+)?$/i,
};

function valueUnder(mark: DecimalMark, digits: string): number | undefined {
  if (!WRITTEN[mark].test(digits)) return undefined;
  const bare = mark === '.' ? digits.replace(/[,' ]/g, '') : digits.replace(/[.' ]/g, '').replace(',', '.');
  const value = Number(bare);
  return Number.isFinite(value) ? value : undefined;
}

/** The decimal mark that these numbers prove, if they prove exactly one. */
export function provenDecimalMark(numbers: Iterable<NumberText | undefined>): DecimalMark | undefined {
  const proven = new Set<DecimalMark>();
  for (const number of numbers) {
    if (number === undefined) continue;
    if (number[','] === undefined) proven.add('.');
    if (number['.'] === undefined) proven.add(',');
  }
  return proven.size === 1 ? [...proven][0] : undefined;
}

/** The value, or nothing if it depends on a decimal mark that is not known. */
export function valueOf(number: NumberText, mark: DecimalMark | undefined): number | undefined {
  const [point, comma] = [number['.'], number[',']];
  if (point === undefined || comma === undefined || point === comma) return point ?? comma;
  return mark && number[mark];
}

export function bothReadings(number: NumberText): string {
  const values = [number['.']!, number[',']!].sort((a, b) => Math.abs(b) - Math.abs(a));
  return `is ambiguous: it could be ${values[0]} or, with a decimal mark, about ${values[1].toFixed(2)}`;
}

/** Drops the noise that binary arithmetic leaves, as in 0.1 + 0.2. */
export function tidy(value: number): number {
  return Number(value.toPrecision(15));
}

/** Reads a number as a person types it: `1.250,5`, `€ 12`, `1 250`. A percentage becomes a fraction. */
export function parseNumber(
  text: string,
  { decimalMark }: { decimalMark?: DecimalMark } = {},
): { value: number } | { error: string } {
  const number = readNumberText(text.trim());
  if (number === undefined) {
    return { error: fold(text) === '' ? 'is empty' : `${quote(text)} is not a number` };
  }
  const value = valueOf(number, decimalMark);
  if (value === undefined) {
    const advice = 'leave out the separator, or add a zero after the decimals';
    return { error: `${quote(text)} ${bothReadings(number)}; ${advice}` };
  }
  return { value: number.unit === '%' ? tidy(value / 100) : value };
}

/** Reads a unit factor, which may be a fraction such as `1/10000`. */
export function parseFactor(text: string): { value: number } | { error: string } {
  const [above, below = '1', ...more] = text.split('/');
  if (more.length > 0) return { error: `${quote(text)} is not a number or a fraction` };
  const [dividend, divisor] = [parseNumber(above), parseNumber(below)];
  if ('error' in dividend) return dividend;
  if ('error' in divisor) return divisor;
  const value = dividend.value / divisor.value;
  return value > 0 && Number.isFinite(value) ? { value } : { error: 'must be more than 0' };
}
