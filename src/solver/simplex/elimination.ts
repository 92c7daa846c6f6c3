/**
 * Sparse Gaussian elimination of the basis, with Markowitz's choice of pivots. What is left to eliminate is held as
 * lines, numbered like the variables: a column lists its rows and values, and a row lists its columns.
 */
import { TooLarge } from './sparse-vectors.js';
import { MAX_FACTOR_ENTRIES, MAX_VARIABLES, workspace } from './workspace.js';

const TINY = 1e-13;
const MIN_PIVOT = 1e-8;
/** A pivot chosen for sparsity must be at least this part of its column's largest entry. */
const PIVOT_THRESHOLD = 0.05;
const LINES_TRIED = 4;
const SPARE_ENTRIES = 4;
const NONE = -1;

const integers = (): Int32Array => new Int32Array(MAX_VARIABLES);
const arrays = {
  ...workspace,
  members: new Int32Array(MAX_FACTOR_ENTRIES),
  entries: new Float64Array(MAX_FACTOR_ENTRIES),
  /** A line has room from `first` to `limit`. Its entries before `start` are in rows that already have a slot. */
  first: integers(),
  start: integers(),
  end: integers(),
  limit: integers(),
  /** Lines of one length are chained together. A `previous` below 0 is −1 − the length. */
  firstOfLength: integers(),
  next: integers(),
  previous: integers(),
  /** By row: 1 + its position in the column of L being applied, and whether the column being updated holds it. */
  inLower: integers(),
  isHeld: integers(),
};
let width = 0;
let used = 0;
let pivotRow = NONE;
let pivotColumn = NONE;

/** Factorises as many of the basic variables as are independent, and completes the basis with activities. */
export function eliminateBasis(): void {
  const { rows, columns, isBasic, slotOfRow, lowerFactor, upperFactor } = arrays;
  const { indices: lowerRows } = lowerFactor;
  const height = rows.count;
  width = columns.count;
  lowerFactor.truncate(0);
  upperFactor.truncate(0);
  slotOfRow.fill(NONE, 0, height);
  for (let row = 0; row < height; row++) if (isBasic[width + row]) addActivity(row);
  layOutLines();
  while (upperFactor.count < height && choosePivot()) {
    const from = lowerFactor.size;
    splitPivotColumn();
    updateOtherColumns(from, lowerFactor.size);
  }
  for (let row = 0; row < height; row++) if (slotOfRow[row] === NONE) addActivity(row);
  for (let entry = 0, size = lowerFactor.size; entry < size; entry++)
    lowerRows[entry] = slotOfRow[lowerRows[entry]];
}

function addActivity(row: number): void {
  const { upperFactor, inversePivots } = arrays;
  inversePivots[upperFactor.count] = -1;
  addSlot(row, width + row);
}

function addSlot(row: number, variable: number): void {
  const { slotOfRow, head, upperFactor } = arrays;
  slotOfRow[row] = upperFactor.count;
  head[upperFactor.count] = variable;
  upperFactor.endVector();
}

function layOutLines(): void {
  const {
    rows,
    columns,
    isBasic,
    slotOfRow,
    members,
    entries,
    first,
    start,
    end,
    firstOfLength,
    inLower,
    isHeld,
  } = arrays;
  const { starts: columnStarts, indices: columnRows, values: columnValues } = columns;
  const size = width + rows.count;
  used = 0;
  end.fill(0, width, size);
  for (const marks of [inLower, isHeld]) marks.fill(0, 0, rows.count);
  firstOfLength.fill(NONE, 0, size + 1);
  for (let column = 0; column < width; column++) {
    if (!isBasic[column]) continue;
    const length = columnStarts[column + 1] - columnStarts[column];
    reserve(column, length + SPARE_ENTRIES);
    let front = first[column];
    let back = (end[column] = front + length);
    for (let entry = columnStarts[column]; front < back; entry++) {
      const row = columnRows[entry];
      const position = slotOfRow[row] === NONE ? --back : front++;
      members[position] = row;
      entries[position] = columnValues[entry];
      end[width + row]++;
    }
    start[column] = front;
  }
  for (let line = width; line < size; line++) {
    if (isBasic[line]) continue;
    reserve(line, end[line] + SPARE_ENTRIES);
    start[line] = end[line] = first[line];
  }
  for (let column = 0; column < width; column++) {
    if (!isBasic[column]) continue;
    for (let entry = start[column]; entry < end[column]; entry++)
      members[end[width + members[entry]]++] = column;
  }
  for (let line = size - 1; line >= 0; line--) if (isBasic[line] === (line < width ? 1 : 0)) chain(line);
}

function reserve(line: number, room: number): void {
  const { first, limit } = arrays;
  first[line] = used;
  limit[line] = used += room;
  if (used > MAX_FACTOR_ENTRIES) throw new TooLarge();
}

/** Returns the position for one more entry of a line, which moves if it is full. */
function extend(line: number): number {
  const { members, entries, first, start, end, limit } = arrays;
  if (end[line] === limit[line]) {
    const from = first[line];
    const length = end[line] - from;
    reserve(line, 2 * length);
    const shift = first[line] - from;
    for (let entry = from; entry < from + length; entry++) {
      members[entry + shift] = members[entry];
      entries[entry + shift] = entries[entry];
    }
    start[line] += shift;
    end[line] += shift;
  }
  return end[line]++;
}

function chain(line: number): void {
  const { start, end, firstOfLength, next, previous } = arrays;
  const length = end[line] - start[line];
  const following = (next[line] = firstOfLength[length]);
  previous[line] = -1 - length;
  firstOfLength[length] = line;
  if (following !== NONE) previous[following] = line;
}

function unchain(line: number): void {
  const { firstOfLength, next, previous } = arrays;
  const before = previous[line];
  const after = next[line];
  if (before < 0) firstOfLength[-1 - before] = after;
  else next[before] = after;
  if (after !== NONE) previous[after] = before;
}

function isSafePivot(row: number, column: number): boolean {
  const { members, entries, start, end } = arrays;
  let largest = 0;
  let own = 0;
  for (let entry = start[column], last = end[column]; entry < last; entry++) {
    const size = Math.abs(entries[entry]);
    if (size > largest) largest = size;
    if (members[entry] === row) own = size;
  }
  return own >= MIN_PIVOT && own >= PIVOT_THRESHOLD * largest;
}

/** Of the safe pivots in a few of the shortest lines, the one that can cause the least fill. False if there is none. */
function choosePivot(): boolean {
  const { rows, members, start, end, firstOfLength, next } = arrays;
  let leastFill = NONE;
  let tried = 0;
  for (let length = 1, longest = width + rows.count; length <= longest; length++) {
    for (let line = firstOfLength[length]; line !== NONE; line = next[line]) {
      for (let entry = start[line], last = end[line]; entry < last; entry++) {
        const across = line < width ? width + members[entry] : members[entry];
        const fill = (length - 1) * (end[across] - start[across] - 1);
        if (leastFill !== NONE && fill >= leastFill) continue;
        const row = (line < width ? across : line) - width;
        const column = line < width ? line : across;
        if (!isSafePivot(row, column)) continue;
        leastFill = fill;
        pivotRow = row;
        pivotColumn = column;
      }
      if (leastFill !== NONE && (leastFill <= (length - 1) * (length - 1) || ++tried >= LINES_TRIED))
        return true;
    }
  }
  return leastFill !== NONE;
}

/** Writes the pivot column's entries in earlier slots to U, and those still to come to L. */
function splitPivotColumn(): void {
  const {
    slotOfRow,
    lowerFactor,
    lowerSlots,
    upperFactor,
    inversePivots,
    members,
    entries,
    first,
    start,
    end,
    inLower,
  } = arrays;
  const { indices: lowerRows, values: lowerValues } = lowerFactor;
  const { indices: upperSlots, values: upperValues } = upperFactor;
  const column = pivotColumn;
  const slot = upperFactor.count;
  unchain(column);
  unchain(width + pivotRow);
  let size = upperFactor.size;
  for (let entry = first[column]; entry < start[column]; entry++) {
    if (Math.abs(entries[entry]) <= TINY) continue;
    upperSlots[size] = slotOfRow[members[entry]];
    upperValues[size++] = entries[entry];
  }
  upperFactor.size = size;
  inversePivots[slot] = 1 / entries[setAside(column)];
  addSlot(pivotRow, column);

  size = lowerFactor.size;
  for (let entry = start[column]; entry < end[column]; entry++) {
    const line = width + members[entry];
    let position = start[line];
    while (members[position] !== column) position++;
    members[position] = members[--end[line]];
    if (Math.abs(entries[entry]) <= TINY) continue;
    lowerRows[size] = members[entry];
    lowerValues[size++] = entries[entry] * inversePivots[slot];
    inLower[members[entry]] = size;
  }
  if (size === lowerFactor.size) return;
  lowerFactor.size = size;
  lowerSlots[lowerFactor.count] = slot;
  lowerFactor.endVector();
}

/** Moves a column's entry in the pivot row out of what is left to eliminate, and returns its position. */
function setAside(column: number): number {
  const { members, entries, start } = arrays;
  const front = start[column]++;
  let position = front;
  while (members[position] !== pivotRow) position++;
  const value = entries[position];
  members[position] = members[front];
  entries[position] = entries[front];
  members[front] = pivotRow;
  entries[front] = value;
  return front;
}

/** Subtracts a multiple of L's entries `from` to `to` from every other column that has an entry in the pivot row. */
function updateOtherColumns(from: number, to: number): void {
  const { lowerFactor, members, entries, start, end, inLower, isHeld } = arrays;
  const { indices: lowerRows, values: lowerValues } = lowerFactor;
  for (let at = start[width + pivotRow], last = end[width + pivotRow]; at < last; at++) {
    const column = members[at];
    if (column === pivotColumn) continue;
    const multiple = entries[setAside(column)];
    if (from < to && Math.abs(multiple) > TINY) {
      for (let entry = start[column], stop = end[column]; entry < stop; entry++) {
        const row = members[entry];
        if (inLower[row] === 0) continue;
        entries[entry] -= multiple * lowerValues[inLower[row] - 1];
        isHeld[row] = 1;
      }
      for (let entry = from; entry < to; entry++) {
        const row = lowerRows[entry];
        if (isHeld[row] === 0) {
          const position = extend(column);
          members[position] = row;
          entries[position] = -multiple * lowerValues[entry];
          members[extend(width + row)] = column;
        }
        isHeld[row] = 0;
      }
    }
    unchain(column);
    chain(column);
  }
  for (let entry = start[pivotColumn]; entry < end[pivotColumn]; entry++) {
    inLower[members[entry]] = 0;
    unchain(width + members[entry]);
    chain(width + members[entry]);
  }
}
