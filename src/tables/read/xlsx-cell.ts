import { serialToText } from '../values/moment.js';
import { tidy } from '../values/number.js';
import type { Cell } from './sheet.js';
import { walkXml } from './xml.js';

/** What a cell's number format says that its number means. */
export type Meaning = 'number' | 'percent' | 'date' | 'dateTime' | 'time' | { digits: number };

const BUILT_IN: [first: number, last: number, Meaning][] = [
  [9, 10, 'percent'],
  [14, 17, 'date'],
  [18, 21, 'time'],
  [22, 22, 'dateTime'],
  [27, 36, 'date'],
  [45, 47, 'time'],
  [50, 58, 'date'],
];

/** The meaning of each cell style of a workbook, by its index. */
export function readStyles(xml: string): Meaning[] {
  const codes = new Map<number, string>();
  const meanings: Meaning[] = [];
  let list = '';
  walkXml(xml, {
    open(tag, attribute) {
      if (['numFmts', 'cellXfs', 'cellStyleXfs', 'dxfs'].includes(tag)) list = tag;
      const id = Number(attribute('numFmtId'));
      if (tag === 'numFmt' && list === 'numFmts') codes.set(id, attribute('formatCode') ?? '');
      if (tag !== 'xf' || list !== 'cellXfs') return;
      const builtIn = BUILT_IN.find(([first, last]) => id >= first && id <= last)?.[2] ?? 'number';
      meanings.push(codes.has(id) ? meaningOf(codes.get(id)!) : builtIn);
    },
  });
  return meanings;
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
export function numberCell(value: number, meaning: Meaning, serialShift: number): Cell {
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

/** Workbooks write control characters as _x000D_. */
export function unescapeText(text: string): string {
  return text.replace(/_x([\dA-Fa-f]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}
