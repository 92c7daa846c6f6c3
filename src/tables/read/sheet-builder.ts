import { InputError } from '../../input-error.js';
import { SPARE_ROWS, TABLE_LIMITS } from '../limits.js';
import { cellKey, pastLimit, type Cell, type Sheet } from './sheet.js';

/** The cells that the sheets of one workbook may still hold between them. */
export interface Allowance {
  fileName: string;
  cellsLeft: number;
}

export interface Position {
  row: number;
  column: number;
}

/** Enough of a sheet to tell what it holds. */
const TOP_ROWS = 60;

export function allowanceFor(fileName: string): Allowance {
  return { fileName, cellsLeft: TABLE_LIMITS.cells };
}

/** Gathers a sheet's cells and marks in the same way for every format, and enforces the limits on them. */
export class SheetBuilder {
  readonly rows: Cell[][] = [];
  readonly hiddenRows = new Set<number>();
  readonly hiddenColumns = new Set<number>();
  readonly struck = new Set<number>();
  readonly units = new Map<number, string>();
  readonly notes = new Set<string>();
  private readonly merges: [first: Position, lastRow: number][] = [];
  private readonly mergedFrom = new Map<number, number>();
  private readonly cellsBefore: number;

  constructor(private readonly allowance: Allowance) {
    this.cellsBefore = allowance.cellsLeft;
  }

  put(row: number, column: number, value: Cell, marks?: { struck?: boolean; unit?: string }): void {
    if (value === '') return;
    const { rows, allowance } = this;
    const { fileName } = allowance;
    if (row >= TABLE_LIMITS.rows + SPARE_ROWS) throw pastLimit(fileName, TABLE_LIMITS.rows, 'rows');
    if (column >= TABLE_LIMITS.columns) throw pastLimit(fileName, TABLE_LIMITS.columns, 'columns');
    while (rows.length <= row) rows.push([]);
    allowance.cellsLeft -= Math.max(1, column + 1 - rows[row].length);
    if (allowance.cellsLeft < 0) throw pastLimit(fileName, TABLE_LIMITS.cells, 'cells');
    while (rows[row].length < column) rows[row].push('');
    rows[row][column] = value;
    if (marks?.struck) this.struck.add(cellKey(row, column));
    if (marks?.unit) this.units.set(cellKey(row, column), marks.unit);
  }

  /** `standing` is the part of the text that is not struck through. If there is any, it is the cell's value. */
  putText(row: number, column: number, text: string, standing: string): void {
    if (standing === text) return this.put(row, column, text);
    if (standing.trim() === '') return this.put(row, column, text, { struck: true });
    this.notes.add('Where part of a cell is struck through, only the rest is read.');
    this.put(row, column, standing);
  }

  hideColumns(first: number, last: number): void {
    if (this.hiddenColumns.size > TABLE_LIMITS.columns) return;
    for (let column = Math.max(0, first); column <= Math.min(last, TABLE_LIMITS.columns); column++) {
      this.hiddenColumns.add(column);
    }
  }

  merge(first: Position, lastRow: number): void {
    if (lastRow > first.row) this.merges.push([first, lastRow]);
  }

  /** A sheet past a limit keeps only its top, with a refusal for whoever chooses it. The others can still be read. */
  build(about: Pick<Sheet, 'name' | 'hidden' | 'serialShift'>, fill: () => void): Sheet {
    const { rows, hiddenColumns, struck, units, mergedFrom, notes } = this;
    try {
      fill();
      this.fillMerged();
    } catch (refusal) {
      if (!(refusal instanceof InputError)) throw refusal;
      this.allowance.cellsLeft = this.cellsBefore;
      return { ...about, rows: rows.slice(0, TOP_ROWS), notes: [], refusal };
    }
    const hidden = [...this.hiddenRows].filter((row) => rows[row]?.length > 0).length;
    if (hidden > 0) notes.add(`Hidden or filtered rows (${hidden}) were read like the others.`);
    return { ...about, rows, hiddenColumns, struck, units, mergedFrom, notes: [...notes] };
  }

  private fillMerged(): void {
    for (const [{ row, column }, lastRow] of this.merges) {
      const [value = '', key] = [this.rows[row]?.[column], cellKey(row, column)];
      if (value === '') continue;
      const marks = { struck: this.struck.has(key), unit: this.units.get(key) };
      for (let below = row + 1; below <= Math.min(lastRow, this.rows.length - 1); below++) {
        this.put(below, column, value, marks);
        this.mergedFrom.set(cellKey(below, column), row);
      }
    }
  }
}
