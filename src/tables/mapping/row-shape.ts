import type { Cell } from '../read/sheet.js';
import type { Field } from './fields.js';

export interface DataRow {
  /** As a spreadsheet numbers it. */
  number: number;
  cells: Cell[];
  /** The number of the row whose order this one is a further line of. */
  continues?: number;
  isStruck?: boolean;
  /** Set if its cells cannot be trusted. The row is kept only to spoil its order. */
  isSpoilt?: boolean;
}

/** A row of the sheet with something in it, before it is known to be a record. */
export interface SheetRow extends DataRow {
  texts: string[];
  /** The row above it is empty. */
  afterGap: boolean;
}

/** The mapped columns of a table, by the part that they play in a row. */
export interface RowShape {
  mapped: number[];
  required: number[];
  figures: number[];
  /** Those that say which record a row is: its reference, places and times. */
  naming: number[];
  /** The naming ones that are required. */
  essential: number[];
  /** Whether a record may go on over further rows. */
  hasLines: boolean;
}

export function rowShape(fields: Field[], mapping: Map<string, number>): RowShape {
  const columnsOf = (test: (field: Field) => boolean): number[] =>
    fields.filter((field) => test(field) && mapping.has(field.key)).map(({ key }) => mapping.get(key)!);
  const names = ({ content }: Field): boolean =>
    ['text', 'carrier', 'terminal', 'time', 'clock'].includes(content);
  return {
    mapped: columnsOf(() => true),
    hasLines: mapping.has('volume'),
    required: columnsOf((field) => field.required),
    figures: columnsOf(({ content }) => content === 'number'),
    naming: columnsOf(names),
    essential: columnsOf((field) => field.required && names(field)),
  };
}
