import { didYouMean } from '../../suggest.js';
import { tidy } from '../values/number.js';
import { linesByOrder, onceOnly, refSpeller, type Line } from './lines.js';
import { checkFreightUnit } from './quantity.js';
import type { Table } from './table.js';

export interface ActualRecord {
  carrier: string;
  ref: string;
  /** 0 for a cancelled order. */
  volume: number;
}

const PROBLEMS_WITH_HINTS = 50;

export function readActualRows(table: Table): (ActualRecord & { row: number })[] {
  const { settings, findings } = table.source;
  const known = refSpeller();
  const cancelled = new Set(table.cancelledRows);
  const rows = [...table.rows, ...cancelled].sort((a, b) => a.number - b.number);
  const lines = rows.flatMap((row): (Line & { volume: number })[] => {
    const carrier = row.carrier();
    if (carrier === undefined && row.good) return [];
    const written = row.text('ref', { required: true });
    const volume = cancelled.has(row) ? 0 : row.amount('volume', { factor: settings.unitFactor });
    if (carrier === undefined || written === undefined) return [];
    const ref = known(carrier, written);
    if (ref === undefined) {
      const hint =
        findings.problems.length < PROBLEMS_WITH_HINTS ? didYouMean(written, carrier.refs ?? []) : '';
      row.fail('ref', `is not an order of the published plan${hint}`);
      return [];
    }
    if (volume === undefined && row.good) {
      findings.warn('skipped, since no actual volume is given.', row.number);
      return [];
    }
    return [{ row, carrier, ref, volume: onceOnly(row, 'volume', volume ?? 0) }];
  });

  const actuals = linesByOrder(table, lines).map((group) => ({
    row: group[0].row.number,
    carrier: group[0].carrier.code,
    ref: group[0].ref,
    volume: group.length === 1 ? group[0].volume : tidy(group.reduce((sum, { volume }) => sum + volume, 0)),
  }));
  checkFreightUnit(
    table,
    'volume',
    actuals.map(({ volume }) => volume),
  );
  return actuals;
}
