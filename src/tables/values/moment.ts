import { DAY, formatWall } from './calendar.js';
import { isWeekday, monthNamed } from './names.js';
import { withoutAccents } from './text.js';

export type DateOrder = 'dmy' | 'mdy';

/** A time of day in seconds. `offset` is the seconds ahead of UTC, if the text gives them. */
export interface Clock {
  seconds: number;
  offset?: number;
}

/** A time as it was written, before the rest of its column settles what is ambiguous. */
export type Moment =
  | { kind: 'period'; period: number }
  | { kind: 'weekday'; word: string; week?: number; clock?: Clock; half?: 'am' | 'pm' }
  | { kind: 'clock'; clock: Clock }
  | DateMoment;

export interface DateMoment {
  kind: 'date';
  year?: number;
  /** Day and month, in the order written. */
  parts: [number, number];
  /** Set where the spelling itself fixes the order, as with a month's name or a leading year. */
  order?: DateOrder;
  dotted?: boolean;
  clock?: Clock;
}

const CLOCK =
  /(?:^|[ ,t]|(?<=\d )(?:um|a|at|om|a las) )(\d{1,2})(?:[:hu](\d\d)?(?::(\d\d)(?:[.,]\d+)?)?|\.(\d\d)(?= ?(?:uhr|uur|[ap]\.?m))|(?= ?(?:uhr|uur|[ap]\.?m)))(?: ?([ap])\.? ?m\.?| ?(?:uhr|uur|h))?(?: ?(z|utc|gmt)? ?(?:([+-])(\d\d?)(?::?(\d\d))?)?)$/;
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

/** Recognises a period number, a weekday, a date or a time of day; nothing if the text is none of them. */
export function readMoment(written: string, serialShift = 0): Moment | undefined {
  if (written.length > 80) return undefined;
  const text = withoutAccents(written).replace(/\s+/g, ' ').replace(/[−–]/g, '-').trim();
  const period = /^(?:(?:p|period|periode|periodo) ?)?(-?\d{1,4})(?:[.,]0{1,2})?$/.exec(text);
  if (period) return { kind: 'period', period: Number(period[1]) };

  if (/^\d{5}([.,]\d+)?$/.test(text)) {
    const serial = Number(text.replace(',', '.')) + serialShift;
    return serial >= SERIALS.least && serial <= SERIALS.most ? readMoment(serialToText(serial)) : undefined;
  }
  if (/^[12]\d{9}(\d{3})?$/.test(text) && !/^20\d{8}$/.test(text)) {
    return readMoment(new Date(Number(text.slice(0, 10)) * 1000).toISOString());
  }
  const compact = /^(20\d\d)(\d\d)(\d\d)(?:[t ]?(\d\d)(\d\d)(\d\d)?(z)?)?$/.exec(text);
  if (compact) {
    const [, year, month, day, hours, minutes, seconds = '00', zone = ''] = compact;
    return readMoment(`${year}-${month}-${day}${hours ? ` ${hours}:${minutes}:${seconds}${zone}` : ''}`);
  }

  const week = / \(week (\d+)\)$/.exec(text);
  const { rest, clock } = splitClock(week ? text.slice(0, week.index) : text);
  if (clock === null) return undefined;
  if (rest === '') return clock && { kind: 'clock', clock };
  const [, day, half] = /^(.*?)(?: (am|pm))?$/.exec(rest)!;
  const word = day.replace(/\.$/, '');
  if (isWeekday(word))
    return {
      kind: 'weekday',
      word,
      clock,
      half: half as 'am' | 'pm' | undefined,
      week: week ? Number(week[1]) : undefined,
    };
  const date = readDate(rest) ?? readDate(withoutWeekday(rest));
  return date && { ...date, clock };
}

/** `clock` is null where a time of day is written but cannot be, as in 25:00. */
function splitClock(text: string): { rest: string; clock?: Clock | null } {
  const match = CLOCK.exec(text);
  if (!match) return { rest: text };
  const [, hour, minute, second = '0', dottedMinute, half, zone, sign, zoneHours, zoneMinutes = '0'] = match;
  const rest = text.slice(0, match.index).replace(/(,| (um|a|at|om|a las|-))? ?$/, '');
  const minutes = Number(minute ?? dottedMinute ?? 0);
  const hours = half ? (Number(hour) % 12) + (half === 'p' ? 12 : 0) : Number(hour);
  const seconds = hours * 3600 + minutes * 60 + Number(second);
  if (minutes > 59 || Number(second) > 59 || seconds > DAY || (half && Number(hour) > 12)) {
    return { rest, clock: null };
  }
  // "08:00-12:00" is a span of time, whose end would otherwise pass for an offset from UTC.
  if (sign === '-' && !zone && !match[3] && !/\dt\d/.test(text)) return { rest, clock: null };
  const ahead = sign && (sign === '-' ? -1 : 1) * (Number(zoneHours) * 3600 + Number(zoneMinutes) * 60);
  return { rest, clock: { seconds, offset: typeof ahead === 'number' ? ahead : zone ? 0 : undefined } };
}

function withoutWeekday(text: string): string {
  const match = /^([a-z]+)\.?,? (?:den |le )?(.*)$/.exec(text);
  return match && isWeekday(match[1]) ? match[2] : '';
}

function readDate(text: string): DateMoment | undefined {
  const yearFirst = /^(\d{4})([-/.])(\d\d?)\2(\d\d?)$/.exec(text);
  if (yearFirst) return date(yearFirst[1], Number(yearFirst[3]), Number(yearFirst[4]), 'mdy');

  const digits = /^(\d\d?)([-/.]) ?(\d\d?)(?:\2 ?(\d{4}|\d\d)?)?$/.exec(text);
  if (digits) {
    // Without its closing dot, 3.4 is a number.
    if (digits[2] === '.' && text.split('.').length < 3) return undefined;
    return { ...date(digits[4], Number(digits[1]), Number(digits[3])), dotted: digits[2] === '.' };
  }

  const words = text
    .replace(/(?<=\d)(st|nd|rd|th|er)\b|\b(de|del|of)\b/g, ' ')
    .split(/[-/., ]+/)
    .filter(Boolean);
  const place = words.findIndex((word) => monthNamed(word) !== undefined);
  const numbers = words.filter((_, index) => index !== place);
  if (place < 0 || place > 1) return undefined;
  const [day, year, ...more] = numbers[0]?.length === 4 ? numbers.reverse() : numbers;
  if (more.length > 0 || !/^\d\d?$/.test(day ?? '') || !/^(\d\d|\d{4}|)$/.test(year ?? '')) return undefined;
  return date(year, Number(day), monthNamed(words[place])!, 'dmy');
}

function date(year: string | undefined, first: number, second: number, order?: DateOrder): DateMoment {
  const fullYear = year === undefined ? undefined : Number(year) + (year.length === 2 ? 2000 : 0);
  return { kind: 'date', year: fullYear, parts: [first, second], order };
}
