import { plainTime, splitClock } from './clock.js';

/** Databases give a bare time of day the first date that they know. */
const DUMMY_DATE = /^(1899-12-3[01]|19[07]0-01-01|30[./]12[./]1899|12\/30\/1899)[ t]/;

/**
 * A cell from a column of times of day, spelt so that it can follow a date; nothing if it is not a time.
 * In such a column `1400`, `14.00`, `14-16` and a spreadsheet's `0.5833` can mean nothing else.
 */
export function clockText(written: string): string | undefined {
  if (written.length > 60) return undefined;
  const text = plainTime(written).replace(DUMMY_DATE, '').replace(/^do /, 'by ');
  if (/^0[.,](?!\d0$)\d+$/.test(text)) {
    const minutes = Math.round(Number(text.replace(',', '.')) * 1440);
    return `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, '0')}`;
  }
  const spelt = text
    .replace(/^(\d\d)(\d\d)(\d\d)$|^(\d)(\d\d)(00)$/, '$1$4:$2$5:$3$6')
    .replace(/(?<![\d:.,+])(?<!:\d\d ?-)(\d\d?)[.,]?(\d\d)(?![\d:.,])/g, '$1:$2')
    .replace(/(?<=^| |^\d\d? ?-|^\d\d?:00-)(\d\d?)(?=$| ?-\d\d?$| - \d\d?$)/g, '$1:00');
  const { rest, clock } = splitClock(spelt);
  return clock && rest === '' ? spelt : undefined;
}
