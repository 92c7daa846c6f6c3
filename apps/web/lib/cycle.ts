export interface Cycle {
  periods: number;
  periodHours: number;
  /** The time of day, as HH:MM, at which period 1 begins. */
  startTime: string;
  /** The alliance's own names for its periods, if it has given any. */
  periodNames: readonly string[];
}

export interface PeriodFormat {
  /** When a period begins: "Tue", or "Tue 12:00". Numbers past the last period wrap round the cycle. */
  period(period: number): string;
  /** When it ends: "end of Tue", or "Tue 24:00". */
  periodEnd(period: number): string;
  /** How long a number of periods lasts: "1.5 days". */
  periods(count: number): string;
}

const DAY = 24 * 60;
const WEEKDAYS = ['Sun', 'Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat'];
const twoDigits = (value: number): string => String(value).padStart(2, '0');

/** Periods as days and times. Period 1 falls on `startDate` (YYYY-MM-DD), or on a Monday without one. */
export function periodFormat(cycle: Cycle, startDate?: string): PeriodFormat {
  const firstWeekday = startDate ? new Date(startDate).getUTCDay() : 1;
  const [hour, minute] = cycle.startTime.split(':').map(Number);
  const minutesAfter = (periods: number): number =>
    Math.round(hour * 60 + minute + periods * cycle.periodHours * 60);
  const wholeDays = cycle.periodHours % 24 === 0 && minutesAfter(0) === 0;
  const severalWeeks = cycle.periods * cycle.periodHours > 7 * 24;
  const indexOf = (period: number): number =>
    (((period - 1) % cycle.periods) + cycle.periods) % cycle.periods;

  function moment(minutes: number, day: number): string {
    const name = WEEKDAYS[(firstWeekday + day) % 7] + (severalWeeks ? ` wk ${Math.floor(day / 7) + 1}` : '');
    const clock = minutes - day * DAY;
    return wholeDays ? name : `${name} ${twoDigits(Math.floor(clock / 60))}:${twoDigits(clock % 60)}`;
  }

  return {
    period(period) {
      const minutes = minutesAfter(indexOf(period));
      return cycle.periodNames[indexOf(period)] ?? moment(minutes, Math.floor(minutes / DAY));
    },
    periodEnd(period) {
      const ownName = cycle.periodNames[indexOf(period)];
      const minutes = minutesAfter(indexOf(period) + 1);
      // Midnight belongs to the day that it ends.
      const label = ownName ?? moment(minutes, Math.ceil(minutes / DAY) - 1);
      return ownName || wholeDays ? `end of ${label}` : label;
    },
    periods(count) {
      const hours = count * cycle.periodHours;
      const [amount, unit] = hours >= 24 && hours % 12 === 0 ? [hours / 24, 'day'] : [hours, 'hour'];
      return `${amount.toLocaleString(undefined, { maximumFractionDigits: 2 })} ${unit}${amount === 1 ? '' : 's'}`;
    },
  };
}
