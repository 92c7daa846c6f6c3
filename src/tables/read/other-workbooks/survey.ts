import type { InputError } from '../../../input-error.js';
import { SPARE_ROWS, TABLE_LIMITS } from '../../limits.js';
import type { Run } from '../rich-text.js';
import { cellKey, pastLimit } from '../sheet.js';

/** What SheetJS does not tell of a sheet: its size before it is built, and what is hidden or struck through. */
export class Survey {
  hidden = false;
  readonly struck = new Set<number>();
  /** The cells whose text is in more than one font. */
  readonly runs = new Map<number, Run[]>();
  readonly hiddenRows: number[] = [];
  readonly hiddenColumns: [first: number, last: number][] = [];
  private rows = 0;
  private columns = 0;
  private cells = 0;

  /** A cell with something in it, which may be repeated down and across. */
  note(row: number, column: number, struck: boolean, runs?: Run[], [down, across] = [1, 1]): void {
    this.rows = Math.max(this.rows, row + down);
    this.columns = Math.max(this.columns, column + across);
    this.cells += down * across;
    const mixed = runs?.some((run) => (run.struck ?? struck) !== struck);
    if ((!struck && !mixed) || this.limitPassed(TABLE_LIMITS.cells)) return;
    for (let index = 0; index < down * across; index++) {
      const key = cellKey(row + Math.floor(index / across), column + (index % across));
      if (struck) this.struck.add(key);
      if (mixed) this.runs.set(key, runs!);
    }
  }

  private limitPassed(cellsLeft: number): 'rows' | 'columns' | 'cells' | undefined {
    if (this.rows > TABLE_LIMITS.rows + SPARE_ROWS) return 'rows';
    return this.columns > TABLE_LIMITS.columns ? 'columns' : this.cells > cellsLeft ? 'cells' : undefined;
  }

  /** The sheets that are too large to be built. The smallest are served first. */
  static refusals(surveys: Survey[], fileName: string): Map<Survey, InputError> {
    const refusals = new Map<Survey, InputError>();
    let cellsLeft: number = TABLE_LIMITS.cells;
    for (const survey of surveys.toSorted((a, b) => a.cells - b.cells)) {
      const limit = survey.limitPassed(cellsLeft);
      if (limit) refusals.set(survey, pastLimit(fileName, TABLE_LIMITS[limit], limit));
      else cellsLeft -= survey.cells;
    }
    return refusals;
  }
}

export interface SurveyedWorkbook {
  surveys: Survey[];
  /** The file for SheetJS to read, in which the sheets given are empty. */
  without(tooLarge: Survey[]): Uint8Array | string;
}

/** Empties the XML elements of the sheets that are too large. `pattern` captures an element's two tags. */
export function withEmptied(xml: string, pattern: RegExp, surveys: Survey[], tooLarge: Survey[]): string {
  let index = 0;
  return tooLarge.length === 0
    ? xml
    : xml.replace(pattern, (element, start: string, end: string) =>
        tooLarge.includes(surveys[index++]) ? start + end : element,
      );
}
