import { IANAZone } from 'luxon';
import { DAY, formatWall, modulo, periodLabel, Timeline, WEEK, weekdayOf } from './calendar.js';
import type { Calendar } from './calendar.js';
import { dayReader } from './day.js';
import { readMoment, type Clock, type DateOrder, type Moment } from './moment.js';
import { weekdayReader } from './names.js';
import { fold } from './text.js';

export type WindowEnd = 'ready' | 'due';

export interface WindowError {
  field: WindowEnd;
  message: string;
  /** Knowing the order of day and month would settle it. */
  needsDateOrder?: boolean;
}

export interface Window {
  ready: number;
  due: number;
  /** The order allowed more than a whole cycle, and `due` was brought forward. */
  shortened: boolean;
  /** Which repetition of the cycle a dated order is ready in; 0 is the one that starts on the start date. */
  cycle?: number;
}

/** A point in time. One that is not dated comes round again with every repetition of the cycle. */
interface Placed {
  wall: number;
  dated: boolean;
}

/** Turns written times into periods. It sees all of a table's times first, since they settle each other. */
export class WindowReader {
  readonly timeline: Timeline;
  /** What was taken for granted, to be shown to the person. */
  readonly assumed = new Set<'calendar' | 'timeZone' | 'dottedDates' | 'midnights'>();
  private readonly moments = new Map<string, Moment | undefined>();
  private readonly weekdayOfWord: (word: string) => number | undefined;
  private readonly dayOf: ReturnType<typeof dayReader>;
  private readonly onlyMidnights: boolean;

  constructor(
    texts: Iterable<string>,
    private readonly calendar: Calendar,
    { dateOrder, serialShift }: { dateOrder?: DateOrder; serialShift?: number } = {},
  ) {
    const names = (calendar.periodNames ?? []).map(fold);
    for (const text of texts) {
      if (this.moments.has(text)) continue;
      const named = names.length > 0 && !/^\d+$/.test(text) ? names.indexOf(fold(text)) + 1 : 0;
      this.moments.set(text, named > 0 ? { kind: 'period', period: named } : readMoment(text, serialShift));
    }
    const moments = [...this.moments.values()].filter((moment) => moment !== undefined);
    const dates = moments.filter((moment) => moment.kind === 'date');
    this.weekdayOfWord = weekdayReader(moments.flatMap((m) => (m.kind === 'weekday' ? [m.word] : [])));

    this.dayOf = dayReader(dates, { dateOrder, startDate: calendar.startDate });
    this.onlyMidnights =
      dates.length > 2 && dates.every(({ clock }) => clock?.seconds === 0 && clock.offset === undefined);

    const days = dates.map(this.dayOf).flatMap((read) => ('day' in read ? read.day : []));
    this.timeline = new Timeline(
      calendar,
      days.reduce((a, b) => Math.min(a, b), days[0] ?? 0),
    );
  }

  /** Rounds inwards: freight never leaves before it is ready, and never arrives after it is due. */
  read(readyText: string, dueText: string): Window | { errors: WindowError[] } {
    const [from, to] = [this.place(readyText, 'ready'), this.place(dueText, 'due')];
    if ('message' in from || 'message' in to) return { errors: [from, to].filter((end) => 'message' in end) };

    const { timeline, calendar } = this;
    const { repeat, periods } = timeline;
    let [start, end] = [from.wall, to.wall];
    if (!to.dated) end = start + modulo(end - start - 1, repeat) + 1;
    else if (!from.dated) start = end - modulo(end - start - 1, repeat) - 1;
    if (end <= start) {
      const message = `is not after the ready time, ${formatWall(start)}: are the two dates reversed?`;
      return { errors: [{ field: 'due', message }] };
    }

    const [first, last] = [timeline.firstStartingFrom(start), timeline.lastEndingBy(end)];
    if (last < first) {
      const period = timeline.periodOf(first);
      const next = `the first period after the order is ready is ${period} (${periodLabel(period, calendar)})`;
      return {
        errors: [
          { field: 'due', message: `leaves no whole period to travel in: ${next}, which ends too late` },
        ],
      };
    }
    return {
      ready: timeline.periodOf(first),
      due: timeline.periodOf(Math.min(last, first + periods - 1)),
      shortened: last - first >= periods,
      cycle: from.dated ? Math.floor(first / periods) : undefined,
    };
  }

  private place(text: string, field: WindowEnd): Placed | WindowError {
    const { timeline } = this;
    const moment = this.moments.get(text);
    const fail = (message: string): WindowError => ({ field, message });
    if (moment === undefined)
      return fail(text === '' ? 'is empty' : 'is not a period number, a weekday or a date');

    if (moment.kind === 'period') {
      if (moment.period < 1 || moment.period > timeline.periods) {
        return fail(`is not a period of the cycle, which has periods 1 to ${timeline.periods}`);
      }
      const slot = moment.period - 1;
      return { wall: field === 'ready' ? timeline.startOf(slot) : timeline.endOf(slot), dated: false };
    }

    this.assumed.add('calendar');
    let day = timeline.origin - modulo(timeline.origin, DAY);
    if (moment.kind === 'date') {
      const dated = this.dayOf(moment);
      if (!('day' in dated)) return { field, ...dated };
      if (dated.byConvention) this.assumed.add('dottedDates');
      day = dated.day;
    } else if (moment.kind === 'weekday') {
      const weekday = this.weekdayOfWord(moment.word);
      if (weekday === undefined) return fail('is ambiguous between languages; write the day in full');
      if (timeline.repeat === DAY) return fail('is a weekday, but the cycle repeats every day');
      if (timeline.repeat > WEEK && moment.week === undefined) {
        const cycle = `${timeline.periods} periods of ${this.calendar.periodHours} hours`;
        return fail(
          `is ambiguous, since a cycle of ${cycle} is longer than a week; give a date or a period number`,
        );
      }
      day += modulo(weekday - weekdayOf(day), 7) * DAY + ((moment.week ?? 1) - 1) * WEEK;
      if (moment.half && !moment.clock) {
        const halves = (moment.half === 'pm' ? 1 : 0) + (field === 'due' ? 1 : 0);
        return { wall: day + (halves * DAY) / 2, dated: false };
      }
    } else if (timeline.repeat > DAY) {
      return fail('is a time of day without a date or a weekday');
    }

    // A table whose times are all 00:00 holds dates, which databases export that way.
    const dateOnly = moment.kind === 'date' && moment.clock !== undefined && this.onlyMidnights;
    if (dateOnly) this.assumed.add('midnights');
    return {
      wall: this.wallTime(day, dateOnly ? undefined : moment.clock, field),
      dated: moment.kind === 'date',
    };
  }

  private wallTime(day: number, clock: Clock | undefined, field: WindowEnd): number {
    if (clock === undefined) return field === 'ready' ? day : day + DAY;
    let wall = day + clock.seconds;
    if (clock.offset !== undefined) {
      this.assumed.add('timeZone');
      const zone = IANAZone.create(this.calendar.timeZone);
      const local = (instant: number): number => instant + zone.offset(instant * 1000) * 60;
      const instant = wall - clock.offset;
      wall = local(instant);
      // When clocks go back, a period that begins at this reading of the clock began an hour ago.
      if (field === 'ready' && local(instant - 3600) === wall) wall += 1;
    }
    // 23:59 is how "the end of the day" is written.
    const toMidnight = modulo(-wall, DAY);
    return field === 'due' && toMidnight <= 60 ? wall + toMidnight : wall;
  }
}

/** Reads one order's times as a person types them: `3`, `Tue`, `Di 14:00`, `2026-03-03 08:00`. */
export function parseWindow(
  times: Record<WindowEnd, string | number>,
  calendar: Calendar,
  options: { dateOrder?: DateOrder } = {},
): Window | { errors: WindowError[] } {
  const [ready, due] = [String(times.ready).trim(), String(times.due).trim()];
  return new WindowReader([ready, due], calendar, options).read(ready, due);
}
