import { wallDate, weekdayOf } from './calendar.js';
import type { DateMoment, DateOrder } from './moment.js';
import { weekdayName, weekdaysNamed } from './names.js';

export type DayReading =
  /** `day` is its midnight. `byConvention` says that only its dots put the day first. */
  { day: number; byConvention: boolean } | { message: string; needsDateOrder?: boolean };

/** Reads dates in the order of day and month that `dates` prove, or else in the one given. */
export function dayReader(
  dates: DateMoment[],
  { dateOrder, startDate }: { dateOrder?: DateOrder; startDate?: string },
): (date: DateMoment) => DayReading {
  const proven = new Set(dates.flatMap((date) => (date.order ? [] : (evidentOrder(date) ?? []))));
  const usualOrder = proven.size === 1 ? [...proven][0] : dateOrder;

  return (date) => {
    const [first, second] = date.parts;
    const order = evidentOrder(date) ?? (first === second ? 'dmy' : usualOrder);
    if (order === undefined && !date.dotted) {
      const readings = `day ${first} of month ${second}, or day ${second} of month ${first}`;
      return { message: `is ambiguous: it could be ${readings}`, needsDateOrder: true };
    }
    const [day, month] = order === 'mdy' ? [second, first] : [first, second];
    const year = date.year ?? (startDate === undefined ? undefined : nearestYear(month, startDate));
    if (year === undefined) return { message: 'has no year, and no start date of the cycle supplies one' };
    const time = new Date(Date.UTC(year, month - 1, day));
    if (time.getUTCMonth() !== month - 1 || time.getUTCDate() !== day)
      return { message: 'is not a date that exists' };
    if (year < 1971 || year >= 2200) return { message: `is in the year ${year}` };
    const weekday = weekdayOf(time.getTime() / 1000);
    if (date.word !== undefined && !weekdaysNamed(date.word).includes(weekday))
      return { message: `has a weekday that contradicts its date, which is a ${weekdayName(weekday)}` };
    return { day: time.getTime() / 1000, byConvention: order === undefined };
  };
}

/** The order that a date shows by itself, as 25/03 does. */
function evidentOrder({ parts: [first, second], order }: DateMoment): DateOrder | undefined {
  return order ?? (first > 12 ? 'dmy' : second > 12 ? 'mdy' : undefined);
}

function nearestYear(month: number, startDate: string): number {
  const start = new Date(wallDate(startDate) * 1000);
  return start.getUTCFullYear() + Math.round((start.getUTCMonth() + 1 - month) / 12);
}
