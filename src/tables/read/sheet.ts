import { InputError } from '../../input-error.js';

/** A workbook's numbers stay numbers. Its dates and percentages become text, as they are in a CSV file. */
export type Cell = string | number;

export interface Sheet {
  name: string;
  /** `rows[0]` is the row that a spreadsheet shows as row 1. */
  rows: Cell[][];
  hidden?: boolean;
  /** Read from text, where an extra separator shifts the rest of its row. */
  delimited?: boolean;
  /** Days to add to a date serial, in a workbook that counts from 1904. */
  serialShift?: number;
  /** What the person should know about how the sheet was read. */
  notes: string[];
}

export interface TableFile {
  name: string;
  /** The file's bytes, or pasted text. */
  content: Uint8Array | string;
}

/** A, B, … Z, AA, for the column at `index`. */
export function columnLetter(index: number): string {
  const letter = String.fromCharCode(65 + (index % 26));
  return index < 26 ? letter : columnLetter(Math.floor(index / 26) - 1) + letter;
}

export function unreadable(fileName: string, message: string): InputError {
  return new InputError([{ record: fileName, message }]);
}

export function pastLimit(fileName: string, limit: number, things: string): InputError {
  return unreadable(fileName, `has more ${things} than the limit of ${limit.toLocaleString('en')}; split it`);
}
