import { IANAZone } from 'luxon';
import { InputError } from '../../../src/input-error.js';
import type { Network } from '../../../src/network/network.js';
import type { ReadContext, ReadSettings } from '../../../src/tables/reading.js';
import { formatWall, wallDate, type Calendar } from '../../../src/tables/values/calendar.js';
import { finder } from '../../../src/tables/values/finder.js';
import { readMoment, type DateOrder } from '../../../src/tables/values/moment.js';
import { weekdayReader } from '../../../src/tables/values/names.js';
import { parseFactor, parseNumber } from '../../../src/tables/values/number.js';

export interface ReadOrdersOptions {
  network: string;
  carrier: string;
  json?: boolean;
  skipBadRows?: boolean;
  map?: [field: string, column: string][];
  alias?: [text: string, terminal: string][];
  unitFactor?: string;
  sumLines?: boolean;
  sheet?: string;
  headerRow?: number;
  encoding?: string;
  decimalMark?: 'point' | 'comma' | '.' | ',';
  dateOrder?: DateOrder;
  periodHours?: number;
  cycleStart?: string;
  timeZone?: string;
  defaultDeviation?: string;
  defaultOutsourceCost?: string;
}

const badOption = (flag: string, message: string): InputError => new InputError([{ record: flag, message }]);

export function settingsFrom(options: ReadOrdersOptions): ReadSettings {
  const { map = [], alias, sumLines, sheet, headerRow, encoding, decimalMark, dateOrder } = options;
  return {
    mapping: Object.fromEntries(map.map(([field, column]) => [field, column || null])),
    aliases: alias,
    sumLines,
    sheet,
    headerRow,
    encoding,
    dateOrder,
    decimalMark: decimalMark === 'point' ? '.' : decimalMark === 'comma' ? ',' : decimalMark,
    unitFactor: amount('--unit-factor', options.unitFactor, parseFactor),
    deviationRatio: amount('--default-deviation', options.defaultDeviation),
    outsourceCost: amount('--default-outsource-cost', options.defaultOutsourceCost),
  };
}

function amount(
  flag: string,
  text: string | undefined,
  parse: typeof parseFactor = (written) =>
    parseNumber(written, { decimalMark: written.includes(',') ? undefined : '.' }),
): number | undefined {
  if (text === undefined) return undefined;
  const parsed = parse(text);
  if ('error' in parsed) throw badOption(flag, parsed.error);
  if (parsed.value < 0) throw badOption(flag, 'must not be negative');
  return parsed.value;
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
  if (start && start.kind !== 'period' && start.clock?.offset === undefined) {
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
