import { fold, quote } from '../values/text.js';
import { isCurrency, unitNamed } from '../values/units.js';
import type { Table } from './table.js';

const WEIGHTS = ['kg', 'g', 't', 'lb'];

/** Warns if a column of freight seems not to be in the alliance's unit, and says so if it was converted. */
export function checkFreightUnit(table: Table, field: string, values: number[]): void {
  const { settings, context, findings } = table.source;
  const label = table.label(field)!;
  const factor = settings.unitFactor ?? 1;
  if (factor !== 1) findings.warn(`Column ${quote(label)} is multiplied by the unit factor, ${factor}.`);

  const ours = context.freightUnit && unitNamed(context.freightUnit);
  const stated = table.numbers(field).unit;
  const theirs = stated ?? (/weight|gewicht|poids|peso/.test(fold(label)) ? 'weight' : undefined);
  const fits = theirs === ours || (theirs === 'weight' && WEIGHTS.includes(ours ?? ''));
  if (factor === 1 && ours && theirs && !fits && !isCurrency(stated ?? 'kg')) {
    findings.warn(
      `Column ${quote(label)} gives ${theirs}, but freight is counted in ${context.freightUnit}. Set a unit factor to convert it.`,
    );
  }
  const median = values.toSorted((a, b) => a - b)[values.length >> 1];
  if (context.largestCapacity && median > 20 * context.largestCapacity) {
    const loads = Math.round(median / context.largestCapacity).toLocaleString('en');
    findings.warn(
      `A typical figure in column ${quote(label)} would fill the largest vehicle ${loads} times. Check the unit factor.`,
    );
  }
}
