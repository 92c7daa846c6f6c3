import { weekdayName } from './names.js';

/** How the periods of a cycle lie in the week. */
export interface Calendar {
  periods: number;
  periodHours: number;
  /** An IANA name, such as Europe/Brussels. */
  timeZone: string;
  /** The date on which period 1 begins, as YYYY-MM-DD. */
  startDate?: string;
  /** The day on which period 1 begins if there is no `startDate`, from 1 (Monday, the default) to 7. */
  firstWeekday?: number;
  /** The time of day at which period 1 begins, as HH:MM. The default is midnight. */
  startTime?: string;
  /** One name for each period, or none. */
  periodNames?: readonly string[];
}

// Times are "wall seconds": what the local clock shows, counted from 1970 as if clocks never changed.
// Periods follow the clock on the wall, so a day stays one period even when it has 23 or 25 hours.
export const DAY = 86_400;
export const WEEK = 7 * DAY;

export function weekdayOf(wall: number): number {
  return modulo(Math.floor(wall / DAY) + 3, 7) + 1;
}

export function modulo(value: number, divisor: number): number {
  return ((value % divisor) + divisor) % divisor;
}

export function wallDate(isoDate: string): number {
  return Date.parse(`${isoDate}T00:00:00Z`) / 1000;
}

export function formatWall(wall: number): string {
  return new Date(wall * 1000).toISOString().slice(0, 16).replace('T', ' ');
}

/** The periods of all repetitions of a cycle, numbered on from 0 as "slots". */
export class Timeline {
  /** The start of slot 0. */
  readonly origin: number;
  /** A cycle repeats after whole weeks, or daily if it fits in a day. Five days thus leave out the weekend. */
  readonly repeat: number;
  readonly periods: number;
  private readonly length: number;

  /** Without a start date, the cycle starts on its first weekday on or before `near`. */
  constructor(calendar: Calendar, near = 0) {
    this.periods = calendar.periods;
    this.length = Math.round(calendar.periodHours * 3600);
    const span = this.periods * this.length;
    this.repeat = span <= DAY ? DAY : Math.ceil(span / WEEK) * WEEK;
    const [hours, minutes] = (calendar.startTime ?? '00:00').split(':').map(Number);
    const firstDay = calendar.startDate
      ? wallDate(calendar.startDate)
      : (Math.floor(near / DAY) - modulo(weekdayOf(near) - (calendar.firstWeekday ?? 1), 7)) * DAY;
    this.origin = firstDay + hours * 3600 + minutes * 60;
  }

  periodOf(slot: number): number {
    return modulo(slot, this.periods) + 1;
  }

  startOf(slot: number): number {
    return (
      this.origin + Math.floor(slot / this.periods) * this.repeat + modulo(slot, this.periods) * this.length
    );
  }

  endOf(slot: number): number {
    return this.startOf(slot) + this.length;
  }

  firstStartingFrom(wall: number): number {
    return this.slotAt(wall, Math.ceil);
  }

  lastEndingBy(wall: number): number {
    return this.slotAt(wall, Math.floor) - 1;
  }

  private slotAt(wall: number, round: (periods: number) => number): number {
    const cycles = Math.floor((wall - this.origin) / this.repeat);
    const within = modulo(wall - this.origin, this.repeat);
    return cycles * this.periods + Math.min(round(within / this.length), this.periods);
  }
}

/** When a period begins, or with `edge` when it ends: "Tue" for whole days, otherwise "Tue 12:00". */
export function periodLabel(period: number, calendar: Calendar, edge: 'start' | 'end' = 'start'): string {
  const name = calendar.periodNames?.[period - 1];
  if (name !== undefined) return name;
  const timeline = new Timeline(calendar);
  const moment = edge === 'start' ? timeline.startOf(period - 1) : timeline.endOf(period - 1);
  // Midnight at the end of a period belongs to the day that it closes.
  const inside = edge === 'start' ? moment : moment - 1;
  const clock = formatWall(moment).slice(11);
  const wholeDays = calendar.periodHours % 24 === 0 && clock === '00:00';
  return [
    timeline.repeat > DAY && weekdayName(weekdayOf(inside)),
    !wholeDays && (edge === 'end' && clock === '00:00' ? '24:00' : clock),
    timeline.repeat > WEEK && `(week ${Math.floor((inside - timeline.origin) / WEEK) + 1})`,
  ]
    .filter(Boolean)
    .join(' ');
}
