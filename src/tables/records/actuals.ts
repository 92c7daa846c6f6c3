import { didYouMean } from '../../suggest.js';
import { HEADERS } from '../mapping/headers.js';
import { tidy } from '../values/number.js';
import { fold } from '../values/text.js';
import { readYesNo } from '../values/yes-no.js';
import { linesByOrder, refSpeller, type Line } from './lines.js';
import { checkFreightUnit } from './quantity.js';
import type { Row } from './row.js';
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
  const lines = table.rows.flatMap((row): (Line & { volume: number })[] => {
    const carrier = row.carrier();
    if (carrier === undefined && row.good) return [];
    const written = row.text('ref', { required: true });
    const volume = isCancelled(table, row) ? 0 : row.amount('volume', { factor: settings.unitFactor });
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
    return [{ row, carrier, ref, volume: volume ?? 0 }];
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

/** By the word in a status or volume cell, or by a yes under a header such as "Cancelled". */
function isCancelled(table: Table, row: Row): boolean {
  const saysSo = (text: string): boolean => HEADERS.cancelled.includes(fold(text));
  if (saysSo(row.written('volume')) || saysSo(row.written('cancelled'))) return true;
  if (!table.has('cancelled') || HEADERS.status.includes(fold(table.label('cancelled')!))) return false;
  return readYesNo(row.written('cancelled')) ?? row.fail('cancelled', 'is neither yes nor no') ?? false;
}
