import { FIELDS } from '../mapping/fields.js';
import { headerScore, headerWords } from '../mapping/match-header.js';
import { qualifiersOf } from '../mapping/qualifiers.js';
import { isTotalLabel } from '../mapping/totals.js';
import { cellKey, columnLetter, type Sheet } from '../read/sheet.js';
import { MATRIX_FIELDS, type MatrixField } from '../reading.js';
import { fold, textOf } from '../values/text.js';
import { measureOf } from './column-units.js';
import { completeLanes, laneRule, wrongUnit, type LaneRecord } from './lanes.js';
import { NumberColumn, type NumberCell } from './number-column.js';
import { placeFinder } from './place-finder.js';
import type { TableSource } from './source.js';

/** Where a matrix's labels are. There may be several rows and columns of them, such as names and codes. */
export interface Matrix {
  labelRows: number[];
  labelColumns: number[];
}

const [ROWS_SEARCHED, COLUMNS_SEARCHED] = [12, 4];

/** A matrix has the same labels along a row near its top as down a column near its left. */
export function findMatrix({ rows }: Sheet, isTerminal: (text: string) => boolean): Matrix | undefined {
  const texts = rows.slice(0, 1000).map((row) => row.map(textOf));
  const pairs: [row: number, column: number][] = [];
  for (let row = 0; row < Math.min(ROWS_SEARCHED, texts.length); row++) {
    for (let column = 0; column < COLUMNS_SEARCHED; column++) {
      const across = texts[row].slice(column + 1).filter(Boolean);
      const down = texts.slice(row + 1).flatMap((cells) => cells[column] || []);
      if (areLabels(across, down, isTerminal)) pairs.push([row, column]);
    }
  }
  if (pairs.length === 0) return undefined;
  // A symmetric matrix also mirrors each row of figures in a column, but those meet in a cell of the diagonal.
  const [top, left] = pairs[0];
  const meetsFigure = ([row, column]: [number, number]): boolean =>
    row > top && column > left && texts[top][column] !== '' && texts[top][column] === texts[row][left];
  const firstFigure = pairs.find(meetsFigure) ?? [Infinity, Infinity];
  const labels = pairs.filter(
    ([row, column]) => row < firstFigure[0] && column < firstFigure[1] && row <= top + 1,
  );
  const kept = labels.filter(
    ([row, column], index) => index === 0 || !isTerminal(texts[row][left]) || column < left,
  );
  return {
    labelRows: [...new Set(kept.map(([row]) => row))],
    labelColumns: [...new Set(kept.map(([, c]) => c))],
  };
}

function areLabels(across: string[], down: string[], isTerminal: (text: string) => boolean): boolean {
  const distinct = (texts: string[]): boolean => new Set(texts).size >= Math.max(2, 0.9 * texts.length);
  if (!distinct(across) || !distinct(down)) return false;
  const below = new Set(down.map(fold));
  if (across.filter((text) => below.has(fold(text))).length >= Math.max(2, 0.6 * across.length)) return true;
  // Origins and destinations may also be different terminals. Numbers would prove too little.
  const named = (texts: string[]): boolean =>
    texts.filter((t) => /\p{L}/u.test(t) && isTerminal(t)).length > 0.7 * texts.length;
  return named(across) && named(down);
}

/** What a matrix holds, if the text above it, its sheet's name or its file's name says. */
export function matrixFieldOf(
  sheet: Sheet,
  { labelRows, labelColumns }: Matrix,
  fileName: string,
): MatrixField | undefined {
  const corner = sheet.rows
    .slice(0, labelRows.at(-1)! + 1)
    .flatMap((row) => row.slice(0, labelColumns.at(-1)! + 1));
  for (const title of [corner.map(textOf).join(' '), sheet.name, fileName]) {
    const words = headerWords(title.replace(/[()[\]]/g, ' ')).replace(
      /(?<=distance|cost)s\b|(?<=entfernung|afstand)(en|s?matrix)\b/g,
      '',
    );
    // Figures in another unit need a factor, so the person must have a look.
    if (/\b(mi|miles|m|meters|metres|min|minutes|minuten)\b|per km/.test(words)) return undefined;
    const { per, scale, unit } = qualifiersOf(title);
    if (scale || unit === 'days' || per.some((basis) => !['trip', 'unit', 'pallets'].includes(basis)))
      return undefined;
    if (per.some((basis) => basis !== 'trip')) return 'unitCost';
    const named = MATRIX_FIELDS.filter((key) => {
      const field = FIELDS.lanes.find((candidate) => candidate.key === key)!;
      return headerScore(words, field) > 0 || (key === 'distanceKm' && /\bkm\b/.test(words));
    });
    // Every unit cost is also called a cost.
    const meant = named.includes('unitCost') ? named.filter((key) => key !== 'fixedCost') : named;
    if (meant.length === 1) return meant[0];
  }
  return undefined;
}

/** Rows are origins and columns destinations. The diagonal and empty cells give no lane. */
export function readMatrix(
  source: TableSource,
  matrix: Matrix,
  field: MatrixField,
): (LaneRecord & { row: number })[] {
  const { sheet, settings, findings } = source;
  const [firstRow, firstColumn] = [matrix.labelRows.at(-1)! + 1, matrix.labelColumns.at(-1)! + 1];
  const find = placeFinder(source);

  function terminalOf(labels: string[], row: number, column: number): string | undefined {
    const given = labels.filter(Boolean);
    if (given.some(isTotalLabel)) return undefined;
    // A name says more than a number, which may be another list's numbering.
    const found = find(given.find((label) => /\p{L}/u.test(label)) ?? given[0] ?? '');
    if ('code' in found) return found.code;
    findings.problems.push({
      row: row + 1,
      column: columnLetter(column),
      value: given[0],
      message: found.error,
    });
    return undefined;
  }

  const body = sheet.rows.slice(firstRow);
  const hasFigure = (cells: Sheet['rows'][number], from: number, to?: number): boolean =>
    cells.slice(from, to).some((cell) => textOf(cell) !== '');
  const width = body.reduce((widest, row) => Math.max(widest, row.length), 0);
  const destinations = Array.from({ length: width }, (_, column) => {
    if (column < firstColumn || !body.some((row) => hasFigure(row, column, column + 1))) return undefined;
    if (sheet.hiddenColumns?.has(column)) {
      findings.warn(`The hidden column ${columnLetter(column)} is not read.`);
      return undefined;
    }
    return terminalOf(
      matrix.labelRows.map((row) => textOf(sheet.rows[row][column])),
      matrix.labelRows[0],
      column,
    );
  });
  const cellAt = (row: number, column: number): NumberCell => ({
    cell: sheet.rows[row][column],
    beside: sheet.units?.get(cellKey(row, column)),
  });
  const figures = new NumberColumn(
    body.flatMap((cells, index) =>
      cells.slice(firstColumn).map((_, at) => cellAt(firstRow + index, firstColumn + at)),
    ),
    { label: 'matrix', header: '', measure: measureOf(field) },
    source,
  );
  const unitProblem = wrongUnit(field, figures, settings.unitFactor);
  if (unitProblem) findings.problems.push({ message: `the matrix ${unitProblem}` });

  const lanes = body.flatMap((cells, index) => {
    if (!hasFigure(cells, firstColumn)) return [];
    const row = firstRow + index + 1;
    const from = terminalOf(
      matrix.labelColumns.map((column) => textOf(cells[column])),
      row - 1,
      matrix.labelColumns[0],
    );
    return destinations.flatMap((to, column) => {
      if (from === undefined || to === undefined || from === to || /^x$/i.test(textOf(cells[column])))
        return [];
      const ownAndLabels = [
        [row - 1, column],
        [row - 1, matrix.labelColumns[0]],
        [matrix.labelRows[0], column],
      ];
      if (ownAndLabels.some(([down, across]) => sheet.struck?.has(cellKey(down, across)))) {
        findings.warn('struck-through figures give no lane.', row);
        return [];
      }
      const figure = figures.read(
        cellAt(row - 1, column),
        { row, column: columnLetter(column) },
        laneRule(field, settings.unitFactor),
      );
      if (figure?.value === 0 && field !== 'unitCost') {
        findings.warn('Zeros between different terminals are read as no figure, not as a free lane.');
        return [];
      }
      return figure ? [{ row, from, to, [field]: figure.value }] : [];
    });
  });
  if ((settings.unitFactor ?? 1) !== 1)
    findings.warn(`Every figure is multiplied by the unit factor, ${settings.unitFactor}.`);
  return completeLanes(lanes, source);
}
