import { freightUnitOf } from '../mapping/qualifiers.js';
import { quote } from '../values/text.js';
import { countsFreight, isWeight, unitNamed } from '../values/units.js';
import type { Table } from './table.js';

/** Asks for a factor if a column of freight is not in the alliance's unit, and says so if it was converted. */
export function checkFreightUnit(table: Table, field: string, values: number[]): void {
  const { settings, context, findings } = table.source;
  const { label, header } = table.column(field)!;
  const { units } = table.numbers(field);
  const factor = settings.unitFactor ?? 1;
  if (factor !== 1) {
    const outcome = units.isConverted ? 'has factors by unit, which replace' : 'is multiplied by';
    findings.warn(`Column ${quote(label)} ${outcome} the unit factor, ${factor}.`);
  }

  const ours = unitNamed(context.freightUnit ?? 'pallets');
  const theirs = units.unit === units.headerUnit ? freightUnitOf(header) : units.unit;
  const fits = theirs === ours || (theirs === 'weight' && isWeight(ours));
  if (factor === 1 && ours && theirs && !fits && !units.isConverted) {
    const gives = `${quote(label)} gives ${theirs}`;
    if (context.freightUnit === undefined) {
      findings.warn(
        `Column ${gives}, which is taken to be the network's unit. If it is not, set a unit factor.`,
      );
    } else findings.warn(`Column ${gives}, but freight is counted in ${context.freightUnit}.`);
    const isFreight = theirs === 'weight' || countsFreight(theirs);
    if (settings.unitFactor === undefined && (context.freightUnit !== undefined || !isFreight)) {
      const title = `What is one of its units in ${context.freightUnit ?? "the network's unit"}?`;
      findings.ask({
        setting: 'unitFactor',
        title,
        message: `column ${gives}, which needs a unit factor`,
        options: [],
      });
    }
  }
  const median = values.toSorted((a, b) => a - b)[values.length >> 1];
  if (context.largestCapacity && median > 20 * context.largestCapacity) {
    const loads = Math.round(median / context.largestCapacity).toLocaleString('en');
    findings.warn(
      `A typical figure in column ${quote(label)} would fill the largest vehicle ${loads} times. Check the unit factor.`,
    );
  }
}
