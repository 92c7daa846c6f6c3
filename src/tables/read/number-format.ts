import { serialToText } from '../values/moment.js';
import { tidy } from '../values/number.js';
import type { Cell } from './sheet.js';

/** What a cell's number format says that its number means. */
type Meaning = 'number' | 'percent' | 'date' | 'dateTime' | 'time' | { digits: number };

export interface NumberFormat {
  meaning: Meaning;
  /** The word or sign that it shows beside the digits, as `0 "kg"` does. */
  unit?: string;
}

export const DAYS_FROM_1900_TO_1904 = 1462;

const BUILT_IN: [first: number, last: number, Meaning][] = [
  [9, 10, 'percent'],
  [14, 17, 'date'],
  [18, 21, 'time'],
  [22, 22, 'dateTime'],
  [27, 36, 'date'],
  [45, 47, 'time'],
  [50, 58, 'date'],
];

/** By its code, or by the number of one that is built in. */
export function numberFormat(code: string | number): NumberFormat {
  if (typeof code === 'number') {
    return { meaning: BUILT_IN.find(([first, last]) => code >= first && code <= last)?.[2] ?? 'number' };
  }
  const meaning = meaningOf(code.slice(0, 300));
  return { meaning, unit: meaning === 'number' ? unitOf(code.slice(0, 300)) : undefined };
}

function unitOf(formatCode: string): string | undefined {
  const [positive] = /^(?:"[^"]*"|\\.|[^;])*/.exec(formatCode)!;
  // A comma after the digits shows thousands, so its "k" or "t" is not the unit of the stored number.
  if (/[0#],+(?![0#?,])/.test(positive.replace(/"[^"]*"/g, ' '))) return undefined;
  const shown = [
    ...positive.matchAll(/"([^"]*)"|\\(.)|\[\$([^\]-]*)[^\]]*\]|[_*].|\[[^\]]*\]|([%\p{Sc}])/gu),
  ];
  const text = shown.map((match) => match.slice(1).join('')).join('');
  return /[\p{L}\p{Sc}%]/u.test(text) ? text.replace(/[-+()]/g, '').trim() : undefined;
}

function meaningOf(formatCode: string): Meaning {
  if (/^0{2,20}$/.test(formatCode)) return { digits: formatCode.length };
  const code = formatCode.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general|standard/gi, '');
  if (code.includes('%')) return 'percent';
  const hasTime = /[hs]/i.test(code);
  if (/[dy]/i.test(code) || (!hasTime && /m/i.test(code))) return hasTime ? 'dateTime' : 'date';
  return hasTime ? 'time' : 'number';
}

const LAST_SERIAL = 2_958_465;

/** A stored number as the cell that a person sees. */
export function numberCell(value: number, { meaning }: NumberFormat, serialShift: number): Cell {
  if (meaning === 'number' || value < 0 || value > LAST_SERIAL) return value;
  if (typeof meaning === 'object')
    return Number.isInteger(value) ? String(value).padStart(meaning.digits, '0') : value;
  // Three decimals would pass for thousands.
  if (meaning === 'percent') return `${String(tidy(value * 100)).replace(/\.\d{3}$/, '$&0')}%`;
  if (value < 1 || (meaning === 'time' && value < 100)) {
    const minutes = Math.round(value * 1440);
    return `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, '0')}`;
  }
  // A small number in a column formatted for dates is a period number, not a day in 1900.
  if (value < 1000) return value;
  return serialToText(value + serialShift, meaning !== 'date');
}
