import { DAY, WEEK, wallDate, weekdayOf } from './calendar.js';
import type { WeekMoment } from './moment.js';

/** Where nothing gives the year, any will do that has as many weeks: the cycle only needs their order. */
const STAND_IN = { long: 2026, short: 2027 };

function firstMonday(year: number): number {
  const fourthOfJanuary = Date.UTC(year, 0, 4) / 1000;
  return fourthOfJanuary - (weekdayOf(fourthOfJanuary) - 1) * DAY;
}

/** Finds the Monday of an ISO week. One without a year is taken nearest to the start date, or else to `someDay`. */
export function mondayReader(
  weeks: WeekMoment[],
  startDate: string | undefined,
  someDay: number | undefined,
): { mondayOf: (moment: WeekMoment) => number | undefined; yearIsKnown: boolean } {
  const inYear = (year: number, week: number): number => firstMonday(year) + (week - 1) * WEEK;
  const dated = weeks.find(({ year }) => year !== undefined);
  const known = startDate ? wallDate(startDate) : (someDay ?? (dated && inYear(dated.year!, dated.week)));
  const latest = weeks.reduce((most, { week }) => Math.max(most, week), 1);
  const near = known ?? inYear(latest === 53 ? STAND_IN.long : STAND_IN.short, Math.min(latest, 53));
  const nearYear = new Date(near * 1000).getUTCFullYear();

  function mondayOf({ year: given, week }: WeekMoment): number | undefined {
    const distance = (year: number): number => Math.abs(inYear(year, week) - near);
    const year = given ?? [nearYear, nearYear - 1, nearYear + 1].sort((a, b) => distance(a) - distance(b))[0];
    const monday = inYear(year, week);
    return week >= 1 && year > 1970 && year < 2200 && monday < firstMonday(year + 1) ? monday : undefined;
  }
  return { mondayOf, yearIsKnown: known !== undefined };
}
