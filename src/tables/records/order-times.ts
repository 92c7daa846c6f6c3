import { timeQualifiersOf } from '../mapping/qualifiers.js';
import { describeTableProblem } from '../reading.js';
import { formatWall, periodLabel } from '../values/calendar.js';
import { damageOf } from '../values/text.js';
import { WindowReader, type Window, type WindowEnd } from '../values/window.js';
import type { Zone } from '../values/zones.js';
import { settleMidnights } from './midnights.js';
import type { Row } from './row.js';
import type { Table } from './table.js';
import { daysLater, writtenTime } from './written-time.js';

/** Reads the windows of a table's orders, and says what it had to assume or change. */
export class OrderTimes {
  private readonly reader: WindowReader;
  private readonly texts = { ready: new Map<number, string>(), due: new Map<number, string>() };
  private readonly cycles = new Set<number>();

  constructor(private readonly table: Table) {
    const { sheet, settings, context, findings } = table.source;
    for (const row of table.rows) {
      this.texts.ready.set(row.number, writtenTime(table, row, 'ready'));
      this.texts.due.set(row.number, writtenTime(table, row, 'due'));
    }
    const [ready, due] = ['ready', 'due'].map((field) => timeQualifiersOf(table.column(field)!.header));
    const zoneOfClock = (field: string): Zone | undefined =>
      timeQualifiersOf(table.column(field)?.header ?? '').zone;
    this.reader = new WindowReader(
      [...this.texts.ready.values(), ...this.texts.due.values()],
      context.calendar,
      {
        dateOrder: settings.dateOrder ?? ready.dateOrder ?? due.dateOrder,
        serialShift: sheet.serialShift,
        zones: { ready: zoneOfClock('readyTime') ?? ready.zone, due: zoneOfClock('dueTime') ?? due.zone },
      },
    );
    for (const field of ['ready', 'due'] as const)
      settleMidnights(this.reader, field, this.texts[field], findings);
  }

  /** The two times as the table gives them, to show beside the periods that they became. */
  written(row: Row): Record<WindowEnd, string> {
    return { ready: this.texts.ready.get(row.number)!, due: this.texts.due.get(row.number)! };
  }

  read(row: Row): Window | undefined {
    const { context, findings } = this.table.source;
    const texts = this.written(row);
    const lead = this.table.meanings.get('due');
    const readyDay = lead === 'days' || lead === 'workdays' ? this.reader.dayNamed(texts.ready) : null;
    if (readyDay === undefined && !('errors' in this.reader.read(texts.ready, '1')))
      return row.fail('ready', 'must be a date, since the due time counts days from it');
    const due = readyDay == null ? texts.due : daysLater(texts.due, readyDay, lead === 'workdays');
    const window = this.reader.read(texts.ready, due);
    if ('errors' in window) {
      for (const { field, message, needsDateOrder } of window.errors) {
        const value = texts[field];
        if (needsDateOrder) this.askDateOrder(row, field, message);
        else row.fail(field, damageOf(value) ?? message, value);
      }
      return undefined;
    }
    if (window.shortened) {
      const cycle = `the cycle of ${context.calendar.periods} periods`;
      findings.warn(
        `the window is longer than ${cycle}, so the order is planned to arrive within one cycle.`,
        row.number,
      );
    }
    if (window.cycle !== undefined) this.cycles.add(window.cycle);
    if (window.cycle && context.calendar.startDate) {
      const message = `ready outside the cycle that starts on ${context.calendar.startDate}, and planned in the same period of this one.`;
      findings.warn(message, row.number);
    }
    return window;
  }

  /** To be called after all rows are read. */
  warnOfAssumptions(): void {
    const { context, findings } = this.table.source;
    const { calendar } = context;
    const { assumed, timeline } = this.reader;
    if (assumed.has('calendar')) {
      const start = this.cycles.size > 0 ? formatWall(timeline.origin) : periodLabel(1, calendar);
      const zone = assumed.has('timeZone') ? ` in the time zone ${calendar.timeZone}` : '';
      findings.warn(
        `Times became periods of ${calendar.periodHours} hours${zone}, with period 1 starting ${start}. Ready times are rounded up and due times down.`,
      );
    }
    if (assumed.has('dottedDates')) findings.warn('Dates with dots are read day first, as in 31.12.2026.');
    if (this.cycles.size > 1 && !calendar.startDate) {
      findings.warn(
        `The orders are ready in ${this.cycles.size} different cycles, and are all planned in one.`,
      );
    }
  }

  private askDateOrder(row: Row, field: WindowEnd, message: string): void {
    const example = { row: row.number, column: this.table.label(field), value: row.written(field), message };
    row.good = false;
    if (row.isSpoilt) return;
    this.table.source.findings.ask({
      setting: 'dateOrder',
      message: `${describeTableProblem(example)}, and the other dates do not show the date order`,
      options: [
        { value: 'dmy', label: 'Day first: 31/12' },
        { value: 'mdy', label: 'Month first: 12/31' },
      ],
    });
  }
}
