import { cellKey, columnLetter, type Sheet } from '../read/sheet.js';
import { fold, meansNothing, quote, textOf } from '../values/text.js';
import type { Header } from './find-header.js';
import { allWords, headerWords } from './match-header.js';

export interface Column {
  index: number;
  /** Unique in its table. */
  label: string;
  /** As written, and empty if there is none. */
  header: string;
  words: string;
  /** With those in brackets. */
  allWords: string;
  /** Its first cells that are not empty. */
  texts: string[];
  /** Those of them that hold a value. */
  values: string[];
  /** Why a person who looks at the sheet would not count it. */
  withdrawn?: 'hidden' | 'struck through';
}

const ROWS_SAMPLED = 30;

export function sampleColumns(sheet: Sheet, { row: headerRow, labels, texts: headers }: Header): Column[] {
  return labels.map((label, index) => {
    const texts: string[] = [];
    for (let row = headerRow; row < sheet.rows.length && texts.length < ROWS_SAMPLED; row++) {
      const text = textOf(sheet.rows[row][index]);
      if (text !== '') texts.push(text.slice(0, 100));
    }
    const header = headers[index] ?? '';
    const isStruck = sheet.struck?.has(cellKey(headerRow - 1, index));
    return {
      index,
      label,
      header,
      words: headerWords(header),
      allWords: allWords(header),
      texts,
      values: texts.filter((text) => !meansNothing(text) && text !== header),
      withdrawn: sheet.hiddenColumns?.has(index) ? 'hidden' : isStruck ? 'struck through' : undefined,
    };
  });
}

/** The share of a column's values that pass a test; 0 if it has none. */
export function shareOf({ values }: Column, test: (text: string) => boolean): number {
  return values.length === 0 ? 0 : values.filter(test).length / values.length;
}

export function columnNamed(name: string, columns: Column[]): Column | undefined {
  return (
    columns.find(({ label }) => label === name) ??
    columns.find(({ label }) => fold(label) === fold(name)) ??
    columns.find(({ index }) => columnLetter(index) === name.toUpperCase())
  );
}

export function listColumns(columns: Column[]): string {
  const labels = columns.slice(0, 30).map(({ label }) => quote(label));
  return `the columns are ${labels.join(', ')}${columns.length > 30 ? ' and more' : ''}`;
}
