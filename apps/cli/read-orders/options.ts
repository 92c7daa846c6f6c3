import { IANAZone } from 'luxon';
import type { Network } from '../../../src/network/network.js';
import type { ReadContext, ReadSettings } from '../../../src/tables/reading.js';
import { formatWall, wallDate, type Calendar } from '../../../src/tables/values/calendar.js';
import { finder } from '../../../src/tables/values/finder.js';
import { readMoment, type DateOrder } from '../../../src/tables/values/moment.js';
import { weekdayReader } from '../../../src/tables/values/names.js';
import type { TableOptions } from '../table-options.js';
import { amount, badOption, tableSettings } from '../table-settings.js';

export interface ReadOrdersOptions extends TableOptions {
  network: string;
  carrier: string;
  json?: boolean;
  skipBadRows?: boolean;
  alias?: [text: string, terminal: string][];
  layouts?: string;
  dateOrder?: DateOrder;
  periodHours?: number;
  cycleStart?: string;
  timeZone?: string;
  defaultDeviation?: string;
  defaultOutsourceCost?: string;
}

export function settingsFrom(options: ReadOrdersOptions): ReadSettings {
  return {
    ...tableSettings(options),
    aliases: options.alias,
    dateOrder: options.dateOrder,
    deviationRatio: amount('--default-deviation', options.defaultDeviation),
    outsourceCost: amount('--default-outsource-cost', options.defaultOutsourceCost),
  };
}

export function contextFrom(network: Network, options: ReadOrdersOptions): ReadContext & { carrier: string } {
  const found = finder('carrier', network.carriers)(options.carrier);
  if ('error' in found) {
    const codes = network.carriers.map(({ code }) => code).join(', ');
    throw badOption(
      '--carrier',
      `${JSON.stringify(options.carrier)} is not a carrier of the network, which has ${codes}`,
    );
  }
  const carrier = found.item.code;
  const own = network.orders.filter((order) => order.carrier === carrier);
  const costs = own.map(({ outsourceCost }) => outsourceCost).sort((a, b) => a - b);
  const capacities = network.carriers.flatMap(({ vehicleTypes }) =>
    vehicleTypes.map(({ capacity }) => capacity),
  );
  return {
    calendar: calendarFrom(network.periods, options),
    terminals: network.terminals,
    carriers: network.carriers.map(({ code, name }) => ({
      code,
      name,
      outsourceCost: code === carrier ? costs[costs.length >> 1] : undefined,
    })),
    carrier,
    largestCapacity: Math.max(0, ...capacities),
  };
}

function calendarFrom(
  periods: number,
  { periodHours = 24, timeZone = 'UTC', cycleStart }: ReadOrdersOptions,
): Calendar {
  if (timeZone !== 'UTC' && !IANAZone.isValidZone(timeZone)) {
    throw badOption(
      '--time-zone',
      `${JSON.stringify(timeZone)} is not a time zone; name one like Europe/Berlin`,
    );
  }
  const calendar = { periods, periodHours, timeZone };
  if (cycleStart === undefined) return calendar;

  const start = readMoment(cycleStart);
  if (start && start.kind !== 'period' && start.clock?.zone === undefined) {
    const startTime = formatWall(start.clock?.seconds ?? 0).slice(11);
    const firstWeekday = start.kind === 'weekday' ? weekdayReader([])(start.word) : undefined;
    if (start.kind === 'clock' || firstWeekday) return { ...calendar, firstWeekday, startTime };
    const startDate = cycleStart.slice(0, 10);
    const day = wallDate(startDate);
    if (Number.isFinite(day) && formatWall(day).startsWith(startDate))
      return { ...calendar, startDate, startTime };
  }
  throw badOption('--cycle-start', 'must be like Monday, "Mon 06:00", 2026-03-02 or "2026-03-02 06:00"');
}
