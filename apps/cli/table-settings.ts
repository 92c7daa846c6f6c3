import { InputError } from '../../src/input-error.js';
import type { Question, ReadSettings } from '../../src/tables/reading.js';
import { parseFactor, parseNumber } from '../../src/tables/values/number.js';
import type { TableOptions } from './table-options.js';

export const badOption = (flag: string, message: string): InputError =>
  new InputError([{ record: flag, message }]);

export function tableSettings(options: TableOptions): ReadSettings {
  const { map = [], answer = [], sumLines, sheet, headerRow, encoding, decimalMark } = options;
  return {
    mapping: Object.fromEntries(map.map(([field, column]) => [field, column || null])),
    answers: Object.fromEntries(answer),
    sumLines,
    sheet,
    headerRow,
    encoding,
    decimalMark: decimalMark === 'point' ? '.' : decimalMark === 'comma' ? ',' : decimalMark,
    unitFactor: amount('--unit-factor', options.unitFactor, parseFactor),
  };
}

export function amount(
  flag: string,
  text: string | undefined,
  parse: typeof parseFactor = (written) =>
    parseNumber(written, { decimalMark: written.includes(',') ? undefined : '.' }),
): number | undefined {
  if (text === undefined) return undefined;
  const parsed = parse(text);
  if ('error' in parsed) throw badOption(flag, parsed.error);
  if (parsed.value < 0) throw badOption(flag, 'must not be negative');
  return parsed.value;
}

const ADVICE: Partial<Record<Question['setting'], string>> = {
  sheet: 'name one with --sheet',
  decimalMark: 'give --decimal-mark point or --decimal-mark comma',
  dateOrder: 'give --date-order dmy or --date-order mdy',
  sumLines: 'give --sum-lines to add them up, or remove one',
  outsourceCost: 'give --default-outsource-cost, or --map outsourceCost=COLUMN',
  unitFactor: 'give --unit-factor, which may be 1',
};

/** A question with the options that answer it, ready to be pasted into a shell. */
export function describeQuestion({ setting, key, message, options }: Question): string {
  if (key === undefined) return `${message}; ${ADVICE[setting]}`;
  const flag = (value: string): string =>
    `--${setting === 'mapping' ? 'map' : 'answer'} ${forShell(`${key}=${value}`)}`;
  const choices = options.map(({ value, label }) =>
    value === label ? flag(value) : `${flag(value)} (${label})`,
  );
  return `${message}; give ${choices.join(' or ') || `${flag('FACTOR')}, such as 1 or 1/750`}`;
}

function forShell(text: string): string {
  return /^[\p{L}\p{N}:=./-]+$/u.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}
