import type { Findings } from '../findings.js';
import { columnLetter } from '../read/sheet.js';
import type { ReadContext } from '../reading.js';
import { parseCoordinate } from '../values/coordinate.js';
import { finder } from '../values/finder.js';
import { readMoment } from '../values/moment.js';
import { readNumberText } from '../values/number.js';
import { fold, meansNothing, quote } from '../values/text.js';
import { unitNamed } from '../values/units.js';
import type { Content, Field } from './fields.js';
import { HEADERS } from './headers.js';
import { headerScore, headerWords, NAMES_FIELD } from './match-header.js';

export interface SampledColumn {
  label: string;
  /** Some of its cells that are not empty. */
  texts: string[];
}

/** The column of each field: first as the person says, then by headers and by what the cells look like. */
export function mapColumns(
  columns: SampledColumn[],
  fields: Field[],
  given: Record<string, string | null>,
  context: ReadContext,
  findings: Findings,
): Map<string, number> {
  const mapping = new Map<string, number>();
  for (const [key, name] of Object.entries(given)) {
    const column = name === null ? undefined : columnNamed(name, columns);
    if (!fields.some((field) => field.key === key)) {
      const keys = fields.map((field) => field.key).join(', ');
      findings.problems.push({ message: `${quote(key)} is not a field; the fields are ${keys}` });
    } else if (column === -1) {
      findings.problems.push({ message: `there is no column ${quote(name!)}; ${listColumns(columns)}` });
    } else if (column !== undefined) mapping.set(key, column);
  }

  const open = fields.filter(({ key }) => !Object.hasOwn(given, key));
  const candidates = rankCandidates(columns, open, context);
  const taken = new Set(mapping.values());
  const chosen = candidates.filter(({ field, column }) => {
    if (mapping.has(field.key) || taken.has(column)) return false;
    mapping.set(field.key, column);
    return taken.add(column);
  });

  for (const { field, column, named } of chosen) {
    const { label } = columns[column];
    const rivals = candidates.filter(
      (rival) => rival.field === field && rival.named && !taken.has(rival.column),
    );
    const twin = rivals.find(
      (rival) => columns[rival.column].label === `${label} (${columnLetter(rival.column)})`,
    );
    if (twin && columns[twin.column].texts.join() !== columns[column].texts.join()) {
      const letters = `${columnLetter(column)} and ${columnLetter(twin.column)}`;
      const message = `is the header of two columns, ${letters}; choose one of them for "${field.key}"`;
      findings.problems.push({ column: label, message });
    } else if (rivals.length > 0 || !named) {
      const others = rivals.map((rival) => `, not ${quote(columns[rival.column].label)}`).join('');
      findings.warn(
        `${field.label} is read from column ${quote(label)}${others}. Change the mapping if that is wrong.`,
      );
    }
  }
  return mapping;
}

export function listColumns(columns: SampledColumn[]): string {
  const labels = columns.slice(0, 30).map(({ label }) => quote(label));
  return `the columns are ${labels.join(', ')}${columns.length > 30 ? ' and more' : ''}`;
}

function columnNamed(name: string, columns: SampledColumn[]): number {
  const tests = [
    (label: string) => label === name,
    (label: string) => fold(label) === fold(name),
    (_: string, index: number) => columnLetter(index) === name.toUpperCase(),
  ];
  return tests.map((test) => columns.findIndex(({ label }, i) => test(label, i))).find((i) => i >= 0) ?? -1;
}

interface Candidate {
  field: Field;
  column: number;
  named: boolean;
  score: number;
}

function rankCandidates(columns: SampledColumn[], fields: Field[], context: ReadContext): Candidate[] {
  const looksLike = contentTests(context);
  const freightUnit = context.freightUnit && unitNamed(context.freightUnit);
  const candidates = columns.flatMap(({ label, texts }, column) => {
    const words = headerWords(label);
    const values = texts.filter((text) => !meansNothing(text));
    const share = (content: Content): number => values.filter(looksLike[content]).length / values.length;
    return fields.flatMap((field) => {
      const byHeader = headerScore(words, field);
      if (byHeader === 0) return [];
      const named = byHeader > NAMES_FIELD;
      const fit = values.length === 0 ? 0.5 : share(field.content);
      // A "Carrier" column of a transport system usually names subcontractors, not members.
      const needsProof =
        field.content === 'clock' || (field.content === 'carrier' && context.carrier !== undefined);
      if (needsProof && !(values.length > 0 && fit > (field.content === 'clock' ? 0.5 : 0))) return [];
      if (!named && !(field.required && fit > 0.8)) return [];
      const countsFreight = field.headers === HEADERS.volume || field.headers === HEADERS.capacity;
      const inOurUnit = countsFreight && freightUnit && unitInHeader(label) === freightUnit;
      const bonus = (inOurUnit && fit > 0.5 ? 1 : 0) + 1.5 * fit;
      return [{ field, column, named, score: byHeader + bonus }];
    });
  });
  return candidates.sort((a, b) => b.score - a.score);
}

/** The unit that a header states or implies: "Weight (kg)", "Pallets", "Deviation %". */
export function unitInHeader(label: string): string | undefined {
  if (label.includes('%')) return '%';
  if (/[ _([](m|meters|metres)[)\]]?$/.test(label) && !/load|lade|laad/i.test(label)) return 'm';
  const words = label.split(/[\s_()[\]/,]+/).filter((word) => !/^(to|a|d|all|per|top|pal)$/i.test(word));
  return words.map(unitNamed).findLast((unit) => unit !== undefined);
}

function contentTests(context: ReadContext): Record<Content, (text: string) => boolean> {
  const [terminals, carriers] = [finder('terminal', context.terminals), finder('carrier', context.carriers)];
  return {
    text: () => true,
    carrier: (text) => 'item' in carriers(text),
    terminal: (text) => 'item' in terminals(text),
    time: (text) => (readMoment(text)?.kind ?? 'clock') !== 'clock',
    clock: (text) => readMoment(text)?.kind === 'clock',
    number: (text) => readNumberText(text) !== undefined || parseCoordinate(text) !== undefined,
  };
}
