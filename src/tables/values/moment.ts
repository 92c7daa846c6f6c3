import { DAY, formatWall } from './calendar.js';
import { plainTime, splitClock, type Clock } from './clock.js';
import { isWeekday, monthNamed } from './names.js';

export type DateOrder = 'dmy' | 'mdy';

/** A time as it was written, before the rest of its column settles what is ambiguous. */
export type Moment =
  | { kind: 'period'; period: number }
  | { kind: 'weekday'; word: string; week?: number; clock?: Clock }
  | { kind: 'clock'; clock: Clock }
  | WeekMoment
  | DateMoment;

export interface DateMoment {
  kind: 'date';
  year?: number;
  /** Day and month, in the order written. */
  parts: [number, number];
  /** Set where the spelling itself fixes the order, as with a month's name or a leading year. */
  order?: DateOrder;
  dotted?: boolean;
  /** The weekday written beside it. */
  word?: string;
  clock?: Clock;
}

/** An ISO calendar week, with a day of it given by a word or by a number from 1 (Monday). */
export interface WeekMoment {
  kind: 'week';
  year?: number;
  week: number;
  word?: string;
  day?: number;
  clock?: Clock;
}

export const WEEK_WORDS = 'kw|cw|wk|w|week|woche|semaine|sem|semana|tydzien|tydz|hafta|settimana|sett';
const WEEK = new RegExp(
  `^(?:(\\d{4})[-/ ]?)?(?:${WEEK_WORDS})[-. ]{0,2}(\\d\\d?)(?:[-/., ]+(\\d{4})|/(\\d\\d))?(?:[-.]?([1-7]))?$`,
);
const SERIALS = { least: 20_000, most: 80_000 };
const SERIAL_OF_1970 = 25_569;

/** The ISO text of a spreadsheet's date serial, with its time of day if it has one or `withTime` is set. */
export function serialToText(serial: number, withTime = false): string {
  const wall = Math.round((serial - SERIAL_OF_1970) * DAY);
  const date = formatWall(wall).slice(0, 10);
  return wall % DAY === 0 && !withTime
    ? date
    : new Date(wall * 1000).toISOString().slice(0, 19).replace('T', ' ');
}

/** Recognises a period number, a weekday, a week, a date or a time of day; nothing if the text is none of them. */
export function readMoment(written: string, serialShift = 0): Moment | undefined {
  if (written.length > 80) return undefined;
  // Most timestamps are written so, and there may be a hundred thousand of them.
  const iso = /^(\d{4})-(\d\d)-(\d\d)[ T]([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d))?$/.exec(written);
  if (iso) {
    const seconds = Number(iso[4]) * 3600 + Number(iso[5]) * 60 + Number(iso[6] ?? 0);
    return { ...date(iso[1], Number(iso[2]), Number(iso[3]), 'mdy'), clock: { seconds } };
  }
  const text = plainTime(written);
  const period = /^(?:(?:p|period|periode|periodo) ?)?(-?\d{1,4})(?:[.,]0{1,2})?$/.exec(text);
  if (period) return { kind: 'period', period: Number(period[1]) };

  // Java and Unix put the year last: Thu Mar 18 08:00:00 CET 2027.
  const plain = spelledOut(text, serialShift).replace(/ (\d\d:\d\d:\d\d(?: [a-z]+)?) (\d{4})$/, ' $2 $1');
  const week = / \(week (\d+)\)$/.exec(plain);
  const { rest, clock } = splitClock(week ? plain.slice(0, week.index) : plain);
  if (clock === null) return undefined;
  if (rest === '') return clock && { kind: 'clock', clock };
  const word = rest.replace(/\.$/, '');
  if (isWeekday(word)) return { kind: 'weekday', word, clock, week: week ? Number(week[1]) : undefined };
  const day = readDate(rest) ?? readWeek(rest) ?? readBesideWeekday(rest);
  return day && { ...day, clock };
}

/** Dates that are nothing but digits, in a spelling with separators. */
function spelledOut(text: string, serialShift: number): string {
  const [, digits, after = ''] = /^(\d{5}(?:[.,]\d+)?)( .*)?$/.exec(text) ?? [];
  const serial = digits ? Number(digits.replace(',', '.')) + serialShift : 0;
  if (serial >= SERIALS.least && serial <= SERIALS.most) return serialToText(serial) + after;
  if (/^[12]\d{9}(\d{3})?$/.test(text) && !/^20\d{8}$/.test(text))
    return new Date(Number(text.slice(0, 10)) * 1000).toISOString().toLowerCase();
  // No month is the twentieth, so 20122027 cannot start with its year.
  return text
    .replace(/^(\d\d?)(\d\d)(20\d\d)(?= |$)/, '$1/$2/$3')
    .replace(
      /^(20\d{6})[t ]?(\d\d)(\d\d)(\d\d)?(z)?$/,
      (_, day, h, m, s = '00', z = '') => `${day} ${h}:${m}:${s}${z}`,
    )
    .replace(/^(20\d\d)(\d\d)(\d\d)(?= |$)/, '$1-$2-$3');
}

function readBesideWeekday(text: string): DateMoment | WeekMoment | undefined {
  const leading = /^(?<word>\p{L}+)\.?,? (?:den |le |- )?(?<day>.*)$/u.exec(text)?.groups;
  const trailing = /^(?<day>.*?)[-, ]+\(? ?(?<word>\p{L}+)\.? ?\)?$/u.exec(text)?.groups;
  for (const { word, day } of [leading, trailing].filter((parts) => parts !== undefined)) {
    const read = isWeekday(word) ? (readDate(day) ?? readWeek(day)) : undefined;
    if (read && !(read.kind === 'week' && read.day)) return { ...read, word };
  }
  return undefined;
}

function readWeek(text: string): WeekMoment | undefined {
  const [, before, week, after, short, day] = WEEK.exec(text) ?? [];
  if (week === undefined) return undefined;
  return {
    kind: 'week',
    year: fullYear(before ?? after ?? short),
    week: Number(week),
    day: Number(day) || undefined,
  };
}

function readDate(written: string): DateMoment | undefined {
  // Polish closes a date with "r.", for "year".
  const text = written.replace(/(?<=\d{4}) ?(r\.?|roku)$/, '');
  const yearFirst = /^(\d{4})([-/.]) ?(\d\d?)\2 ?(\d\d?)\.?$/.exec(text);
  if (yearFirst) return date(yearFirst[1], Number(yearFirst[3]), Number(yearFirst[4]), 'mdy');

  const digits = /^(\d\d?)([-/.]) ?(\d\d?)(?:\2 ?(\d{4}|\d\d)?)?$/.exec(text);
  if (digits) {
    // Without its closing dot, 3.4 is a number.
    if (digits[2] === '.' && text.split('.').length < 3) return undefined;
    return { ...date(digits[4], Number(digits[1]), Number(digits[3])), dotted: digits[2] === '.' };
  }

  const words = text
    .replace(/(?<=\d)(st|nd|rd|th|er)\b|\b(de|del|of)\b/g, ' ')
    .replace(/^(\d\d?)([a-z]{3})(\d*)$/, '$1 $2 $3')
    .split(/[-/., ]+/)
    .filter(Boolean);
  const place = words.findIndex((word) => monthNamed(word) !== undefined);
  const numbers = words.filter((_, index) => index !== place);
  if (place < 0 || place > 1) return undefined;
  const [day, year, ...more] = numbers[0]?.length === 4 ? numbers.reverse() : numbers;
  if (more.length > 0 || !/^\d\d?$/.test(day ?? '') || !/^(\d\d|\d{4}|)$/.test(year ?? '')) return undefined;
  return date(year, Number(day), monthNamed(words[place])!, 'dmy');
}

function fullYear(year: string | undefined): number | undefined {
  return year === undefined ? undefined : Number(year) + (year.length === 2 ? 2000 : 0);
}

function date(year: string | undefined, first: number, second: number, order?: DateOrder): DateMoment {
  return { kind: 'date', year: fullYear(year), parts: [first, second], order };
}
