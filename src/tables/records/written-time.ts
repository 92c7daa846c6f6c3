import { DAY, formatWall, weekdayOf } from '../values/calendar.js';
import { clockText } from '../values/clock-cell.js';
import { readMoment } from '../values/moment.js';
import { damageOf, fold, meansNothing, quote } from '../values/text.js';
import type { WindowEnd } from '../values/window.js';
import type { Row } from './row.js';
import type { Table } from './table.js';

const MIDNIGHT = /[ T](00?:00(:00(\.0+)?)?(Z| ?[+-]\d\d(:?\d\d)?)?|12:00(:00)? AM)$/i;

/** An order's ready or due time as one text: its date, with the time of day and the zone from their own columns. */
export function writtenTime(table: Table, row: Row, field: WindowEnd): string {
  const [text, zone] = [withClock(table, row, field), row.written('timeZone')];
  const moment = zone === '' || meansNothing(zone) ? undefined : readMoment(text);
  const needsZone = moment && 'clock' in moment && moment.clock && moment.clock.zone === undefined;
  return needsZone ? `${text} ${zone.replace(/^[+-]/, 'UTC$&')}` : text;
}

/** Of a span from one date to another, readiness takes the start and the deadline the end. */
function ownEnd(text: string, field: WindowEnd): string {
  const ends = text.length > 14 && text.length < 80 ? text.split(/ (?:[-–]|to|bis) /) : [];
  const isSpan = ends.length === 2 && ends.every((end) => readMoment(end)?.kind === 'date');
  return isSpan ? ends[field === 'ready' ? 0 : 1] : text;
}

function withClock(table: Table, row: Row, field: WindowEnd): string {
  const cell = ownEnd(row.written(field), field);
  const day = table.meanings.get(field) === 'weeks' && /^\d\d?$/.test(cell) ? `W${cell}` : cell;
  const written = row.written(`${field}Time`);
  if (day === '' || meansNothing(written) || !row.good) return day;
  const clock = clockText(written) ?? askAbout(written, table, row, field);
  if (!clock) return day;

  const [date, time] = [readMoment(day.replace(MIDNIGHT, '')), readMoment(clock)];
  const own = date && 'clock' in date ? date.clock : undefined;
  if (own === undefined) return `${day.replace(MIDNIGHT, '')} ${clock}`;
  if (time?.kind !== 'clock' || time.clock.seconds !== own.seconds)
    row.fail(`${field}Time`, `contradicts the time of day in ${quote(day)}`);
  return day;
}

/** A word such as "ASAP" or "Fix" in a column of times of day. */
function askAbout(text: string, table: Table, row: Row, field: WindowEnd): string | undefined {
  const column = `${field}Time`;
  if (/\d/.test(text) || damageOf(text)) return row.fail(column, damageOf(text) ?? 'is not a time of day');
  const answer = table.source.findings.decide({
    key: `time:${(fold(text) || text).slice(0, 100)}`,
    title: `When is “${text.slice(0, 60)}”?`,
    message: `row ${row.number}, column ${quote(table.label(column)!)}: ${quote(text)} is not a known time of day`,
    options: [
      { value: 'any', label: 'Any time that day' },
      { value: 'am', label: 'In the morning' },
      { value: 'pm', label: 'In the afternoon' },
    ],
  });
  if (answer === undefined) row.good = false;
  return answer === 'any' ? undefined : answer;
}

/** Turns "2", with or without a time of day after it, into the date that many days after `readyDay`. */
export function daysLater(text: string, readyDay: number, skipWeekends: boolean): string {
  return text.replace(/^(\d{1,3})(?:[.,]0+)?(?= |$)/, (_, count: string) => {
    let day = readyDay;
    for (let left = Number(count); left > 0;) {
      day += DAY;
      if (!skipWeekends || weekdayOf(day) <= 5) left--;
    }
    return formatWall(day).slice(0, 10);
  });
}
