import { describeTableProblem } from '../reading.js';
import { formatWall, periodLabel } from '../values/calendar.js';
import { damageOf, meansNothing } from '../values/text.js';
import { WindowReader, type Window, type WindowEnd } from '../values/window.js';
import type { Row } from './row.js';
import type { Table } from './table.js';

/** Reads the windows of a table's orders, and says what it had to assume or change. */
export class OrderTimes {
  private readonly reader: WindowReader;
  private readonly cycles = new Set<number>();

  constructor(private readonly table: Table) {
    const { sheet, settings, context } = table.source;
    const texts = table.rows.flatMap((row) => [writtenTime(row, 'ready'), writtenTime(row, 'due')]);
    const { dateOrder } = settings;
    this.reader = new WindowReader(texts, context.calendar, { dateOrder, serialShift: sheet.serialShift });
  }

  read(row: Row): Window | undefined {
    const { context, findings } = this.table.source;
    const window = this.reader.read(writtenTime(row, 'ready'), writtenTime(row, 'due'));
    if ('errors' in window) {
      for (const { field, message, needsDateOrder } of window.errors) {
        const value = writtenTime(row, field);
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
    if (assumed.has('midnights'))
      findings.warn('Every time of day is 00:00, so dates are read as whole days.');
    if (this.cycles.size > 1 && !calendar.startDate) {
      findings.warn(
        `The orders are ready in ${this.cycles.size} different cycles, and are all planned in one.`,
      );
    }
  }

  private askDateOrder(row: Row, field: WindowEnd, message: string): void {
    const example = { row: row.number, column: this.table.label(field), value: row.written(field), message };
    row.good = false;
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

/** A date with the time of day from its own column, if there is one. */
function writtenTime(row: Row, field: WindowEnd): string {
  const [day, clock] = [row.written(field), row.written(`${field}Time`)];
  return meansNothing(clock) || day === '' ? day : `${day.replace(/[ T]00:00(:00)?$/, '')} ${clock}`;
}
