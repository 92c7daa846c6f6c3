import { NETWORK_LIMITS } from '../../network/limits.js';
import { MATRIX_FIELDS, type MatrixField } from '../reading.js';
import { tidy } from '../values/number.js';
import { quote } from '../values/text.js';
import { readYesNo } from '../values/yes-no.js';
import type { NumberColumn, NumberRule } from './number-column.js';
import { withoutRepeats } from './repeats.js';
import type { TableSource } from './source.js';
import type { Table } from './table.js';

/** What is undefined is left as it is; null goes back to following the tariff. */
export interface LaneRecord extends Partial<Record<MatrixField, number | null>> {
  from: string;
  to: string;
  closed?: boolean;
}

export function laneRule(field: MatrixField, factor: number | undefined): NumberRule {
  if (field !== 'periods') return { factor };
  return { factor, whole: true, positive: true, most: NETWORK_LIMITS.periods };
}

export function readLaneRows(table: Table): (LaneRecord & { row: number })[] {
  const { settings, findings } = table.source;
  const fields = MATRIX_FIELDS.filter((field) => table.has(field));
  const lanes = table.rows.flatMap((row) => {
    const ends = row.ends();
    if (ends && ends.from === ends.to) {
      findings.warn('skipped, since the lane starts and ends at the same terminal.', row.number);
      return [];
    }
    const lane: LaneRecord & { row: number } = { row: row.number, ...ends! };
    for (const field of fields) {
      const factor =
        field === 'distanceKm' ? settings.unitFactor : table.meanings.get(field) === 'minutes' ? 1 / 60 : 1;
      lane[field] = row.amount(field, laneRule(field, factor)) ?? null;
    }
    if (table.meanings.get('fixedCost') === 'per-km' && lane.fixedCost != null) {
      if (lane.distanceKm != null) lane.fixedCost = tidy(lane.fixedCost * lane.distanceKm);
      else if (row.good) row.fail('distanceKm', 'is needed, since the cost is a rate per km');
    }
    if (table.has('closed'))
      lane.closed = readYesNo(row.written('closed')) ?? row.fail('closed', 'is neither yes nor no');
    return row.good ? [lane] : [];
  });

  for (const field of fields.filter((key) => !table.meanings.has(key))) {
    const factor = field === 'distanceKm' ? settings.unitFactor : 1;
    const message = wrongUnit(field, table.numbers(field), factor);
    if (message) findings.problems.push({ column: table.label(field), message });
  }
  return completeLanes(lanes, table.source);
}

/** What is wrong with distances or driving times that are in another unit, and that no factor converts. */
export function wrongUnit(field: MatrixField, { units }: NumberColumn, factor = 1): string | undefined {
  if (units.unit === undefined || units.isConverted || factor !== 1) return undefined;
  if (field === 'hours' && units.unit !== 'h') return `is in ${units.unit}, but hours are needed`;
  if (field !== 'distanceKm' || units.unit === 'km') return undefined;
  return `is in ${units.unit}, but kilometres are needed; set a unit factor (1.609344 for miles, 0.001 for metres)`;
}

/** Drops repeats and, if asked, adds the way back for lanes that are given in one direction only. */
export function completeLanes(
  given: (LaneRecord & { row: number })[],
  { settings, findings }: TableSource,
): (LaneRecord & { row: number })[] {
  const keyOf = ({ from, to }: LaneRecord): string => `${from}\0${to}`;
  const lanes = withoutRepeats(
    given,
    keyOf,
    ({ from, to }) => `the lane from ${quote(from)} to ${quote(to)}`,
    findings,
  );
  const listed = new Set(given.map(keyOf));
  const waysBack = lanes
    .map((lane) => ({ ...lane, from: lane.to, to: lane.from }))
    .filter((lane) => !listed.has(keyOf(lane)));
  if (settings.bothWays) return [...lanes, ...waysBack];
  if (waysBack.length > 0) {
    findings.warn(
      `Lanes are one-way, and ${waysBack.length} of these have no way back in the table. Choose "both ways" to add it.`,
    );
  }
  return lanes;
}
