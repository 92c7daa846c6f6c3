import type { Findings } from '../findings.js';
import type { Question, ReadContext } from '../reading.js';
import { readMoment } from '../values/moment.js';
import { quote } from '../values/text.js';
import { countsFreight, isCurrency, unitNamed } from '../values/units.js';
import { shareOf, type Column } from './columns.js';
import { holdsFreight, type Field } from './fields.js';
import { qualifiersOf, timeQualifiersOf } from './qualifiers.js';

const MEANINGS = {
  total: 'The price of the whole row: divide it by the volume',
  'per-km': 'A rate per km: multiply it by the distance',
  'per-unit': 'Read it as the cost per unit',
  minutes: 'Minutes: turn them into hours',
  days: 'Days after the ready date',
  workdays: 'Working days after the ready date',
  weeks: 'Calendar weeks',
};

/** What a column holds, where that is not what its field stores. */
export type Meaning = keyof typeof MEANINGS;

interface Doubt {
  /** Continues "column X". */
  says: string;
  meanings?: Meaning[];
}

interface Mapped {
  mapping: Map<string, number>;
  columns: Column[];
  context: ReadContext;
}

const LEAD_TIME =
  /\b(lieferzeit|lieferfrist|levertijd|delai|plazo|lead|transit|within|days|tage|jours|dias|dagen|dni|giorni)\b/;

/**
 * Asks about each header that says its figures are something else than their field, and applies the answers to
 * `mapping`. A column whose question is open is not read.
 */
export function settleHeaders(table: Mapped, fields: Field[], findings: Findings): Map<string, Meaning> {
  const { mapping, columns } = table;
  const meanings = new Map<string, Meaning>();
  const doubts = fields.flatMap((field) => {
    const column = columns[mapping.get(field.key) ?? -1];
    const doubt =
      column &&
      (field.content === 'time' ? timeDoubt(field, column, table) : figureDoubt(field, column, table));
    return doubt ? [{ field, column, doubt }] : [];
  });
  for (const { field, column, doubt } of doubts) {
    const asIs = field.content === 'time' ? 'Period numbers' : `Read it as “${field.label}” anyway`;
    const options: Question['options'] = [
      ...(doubt.meanings ?? []).map((value) => ({ value, label: MEANINGS[value] })),
      { value: 'as-is', label: asIs },
      ...(field.required ? [] : [{ value: 'skip', label: 'Leave it out' }]),
    ];
    const answer = findings.decide({
      key: `${field.key}:${column.allWords}`,
      title: `What does “${column.label}” hold?`,
      message: `column ${quote(column.label)} ${doubt.says}`,
      options,
    });
    if (answer === 'per-unit') mapping.set('unitCost', column.index);
    if (answer === undefined || answer === 'skip' || answer === 'per-unit') mapping.delete(field.key);
    else if (answer !== 'as-is') meanings.set(field.key, answer as Meaning);
  }
  return meanings;
}

/** A bare number is a period only if nothing suggests that it counts days or weeks. */
function timeDoubt({ key }: Field, column: Column, { mapping, columns }: Mapped): Doubt | undefined {
  if (shareOf(column, (text) => /^\d{1,4}([.,]0+)?$/.test(text)) === 0 || /period/.test(column.allWords))
    return undefined;
  if (timeQualifiersOf(column.header).inWeeks)
    return { says: 'counts weeks, not periods', meanings: ['weeks'] };
  const { unit, unknown } = qualifiersOf(column.header);
  const ready = columns[mapping.get('ready') ?? -1];
  const isDated = key === 'due' && ready && shareOf(ready, (text) => readMoment(text)?.kind === 'date') > 0.5;
  const meanings: Meaning[] = isDated ? ['days', 'workdays'] : [];
  if (
    LEAD_TIME.test(column.allWords) ||
    (isDated && column.allWords !== 'due' && (unit ?? 'days') === 'days')
  )
    return { says: 'has bare numbers, which could be days and not periods', meanings };
  const said =
    unit === 'days' && /\b(day|tag|jour|dia|dag)\b/.test(column.allWords)
      ? undefined
      : (unit ?? unknown.find((word) => !/^(\d+|date|day|time)$/i.test(word)));
  return said === undefined
    ? undefined
    : { says: `has bare numbers, and its header says ${quote(said)}`, meanings };
}

function figureDoubt(field: Field, column: Column, { mapping, columns, context }: Mapped): Doubt | undefined {
  if (field.content !== 'number') return undefined;
  const { unit, per, total, scale } = qualifiersOf(column.header);
  if (scale) return { says: `is scaled by ${quote(scale)}` };
  const measure = unit === undefined || isCurrency(unit) ? undefined : unit;
  const ours =
    context.freightUnit === undefined
      ? undefined
      : (unitNamed(context.freightUnit) ?? context.freightUnit.toLowerCase());
  const volumeUnit = qualifiersOf(columns[mapping.get('volume') ?? -1]?.header ?? '').unit;
  const isOurUnit = (basis: string): boolean =>
    basis === 'unit' ||
    basis === (ours ?? 'pallets') ||
    `${basis}s` === ours ||
    (ours === undefined && basis === volumeUnit);
  const isPeriod = (basis: string): boolean =>
    basis === 'period' || context.calendar.periodHours === (basis === 'days' ? 24 : basis === 'h' ? 1 : 0);
  const rate = (allowed: (basis: string) => boolean, wanted: string): Doubt | undefined => {
    const basis = [...per, ...(measure ? [measure] : [])].find((one) => !allowed(one));
    return basis === undefined
      ? undefined
      : {
          says: `is ${basis === '%' ? 'a percentage' : `per ${basis.replace(/s$/, '')}`}, but ${wanted} is needed`,
        };
  };
  const inUnit = (wanted: string): Doubt => ({ says: `is in ${unit}, but ${wanted} needed` });

  switch (field.key) {
    case 'outsourceCost':
      if (total || per.includes('order') || per.includes('trip'))
        return { says: 'is a total, but a price per unit is needed', meanings: ['total'] };
      return rate(isOurUnit, 'a price per unit of freight');
    case 'fixedCost': {
      const doubt = rate((basis) => basis === 'trip', 'the cost of a trip');
      const [basis, ...more] = [...per, ...(measure ? [measure] : [])];
      if (doubt && more.length === 0 && basis === 'km' && mapping.has('distanceKm'))
        doubt.meanings = ['per-km'];
      if (doubt && more.length === 0 && isOurUnit(basis) && !mapping.has('unitCost'))
        doubt.meanings = ['per-unit'];
      return doubt;
    }
    case 'unitCost':
      return total
        ? { says: 'is a total, but a cost per unit is needed' }
        : rate(isOurUnit, 'a cost per unit of freight');
    case 'parkingCost':
      return rate((basis) => basis === 'trip' || isPeriod(basis), 'a cost per vehicle and period');
    case 'storageCost':
      return rate((basis) => isOurUnit(basis) || isPeriod(basis), 'a cost per unit and period');
    case 'hours':
      if (unit === 'min') return { ...inUnit('hours are'), meanings: ['minutes'] };
      break;
    case 'periods':
      if (unit !== undefined && !isPeriod(unit)) return inUnit('periods are');
      break;
    case 'costFactor':
      if (unit !== undefined && unit !== '%') return inUnit('a factor is');
      break;
    case 'deviation':
      if (unit && unit !== '%' && volumeUnit && unit !== volumeUnit)
        return inUnit(`the volume's unit, ${volumeUnit}, is`);
      break;
    case 'dockLimit':
      return rate(isPeriod, 'a number per period');
  }
  const basis = per.find((one) => !['order', 'trip'].includes(one));
  if (basis) return { says: `is per ${basis.replace(/s$/, '')}, and not the whole figure` };
  const isFreight = holdsFreight(field) || (field.key === 'deviation' && unit !== '%');
  return isFreight && unit !== undefined && !countsFreight(unit)
    ? inUnit('an amount of freight is')
    : undefined;
}
