/** The LU factors of the workspace's basis, with product-form updates. */
import { SparseVectors } from './sparse-vectors.js';
import { MAX_VARIABLES, workspace } from './workspace.js';

const TINY = 1e-13;
const MIN_PIVOT = 1e-8;
/** A pivot chosen for sparsity must be at least this part of its column's largest entry. */
const PIVOT_THRESHOLD = 0.05;
/** A step of L so late that none is applied. */
const NO_FILL = MAX_VARIABLES;
const MAX_ENTRIES = 2 ** 21;

const { rows, columns, head, vector: x } = workspace;
const lower = new SparseVectors(MAX_VARIABLES, MAX_ENTRIES);
const upper = new SparseVectors(MAX_VARIABLES, MAX_ENTRIES);
const upperByRow = new SparseVectors(MAX_VARIABLES, MAX_ENTRIES);
const updates = new SparseVectors(MAX_VARIABLES, MAX_ENTRIES);
const lowerRows = new Int32Array(MAX_VARIABLES);
const updateRows = new Int32Array(MAX_VARIABLES);
const updatePivots = new Float64Array(MAX_VARIABLES);
/** Row and value of each structural pivot, in order. */
const pivotRows = new Int32Array(MAX_VARIABLES);
const pivots = new Float64Array(MAX_VARIABLES);
/** The rows whose own activity is basic. */
const activityRows = new Int32Array(MAX_VARIABLES);
let activities = 0;
/** While factorising: the entries of each column and row that are still to be eliminated. */
const counts = new Int32Array(MAX_VARIABLES);
const rowCounts = new Int32Array(MAX_VARIABLES);
const work = new Float64Array(MAX_VARIABLES);
const touched = new Int32Array(MAX_VARIABLES);
const isTouched = new Uint8Array(MAX_VARIABLES);

export function updateCount(): number {
  return updates.count;
}

/** Whether the updates have come to cost more than factorising again would. */
export function isStale(): boolean {
  return updates.count > 100 || updates.size > 2000 + 2 * (upper.size + lower.size + activities);
}

/** Factorises as many of the `wanted` variables as are independent, and completes the basis with activities. */
export function factorise(wanted: number[]): void {
  for (const vectors of [lower, upper, updates]) vectors.truncate(0);
  counts.fill(0, 0, columns.count);
  head.fill(-1, 0, rows.count);
  rowCounts.fill(0, 0, rows.count);
  activities = 0;
  const structurals: number[] = [];
  for (const variable of wanted) {
    if (variable < columns.count) structurals.push(variable);
    else head[(activityRows[activities++] = variable - columns.count)] = variable;
  }
  pivotSingletons(structurals);
  const nucleus = structurals.filter((column) => counts[column] > 0).sort((a, b) => counts[a] - counts[b]);
  const firstFill = lower.count;
  for (const column of nucleus) {
    counts[column] = 0;
    eliminate(column, firstFill, -1);
  }
  for (let row = 0; row < rows.count; row++) {
    if (head[row] >= 0) continue;
    head[row] = columns.count + row;
    activityRows[activities++] = row;
  }
  upperByRow.transposeFrom(upper, rows.count);
}

/** Multiplies the workspace's vector by B⁻¹. */
export function solve(): void {
  for (let step = 0; step < lower.count; step++) {
    const value = x[lowerRows[step]];
    if (value > TINY || value < -TINY) lower.addTo(x, step, -value);
  }
  for (let step = upper.count - 1; step >= 0; step--) {
    const row = pivotRows[step];
    if (x[row] > TINY || x[row] < -TINY) upper.addTo(x, step, -(x[row] /= pivots[step]));
    else x[row] = 0;
  }
  for (let index = 0; index < activities; index++) x[activityRows[index]] *= -1;
  for (let step = 0; step < updates.count; step++) {
    const row = updateRows[step];
    if (x[row] > TINY || x[row] < -TINY) updates.addTo(x, step, -(x[row] /= updatePivots[step]));
  }
}

/** Multiplies the workspace's vector by B⁻ᵀ. */
export function solveTransposed(): void {
  for (let step = updates.count - 1; step >= 0; step--) {
    const value = x[updateRows[step]] - updates.dot(x, step);
    x[updateRows[step]] = value > TINY || value < -TINY ? value / updatePivots[step] : 0;
  }

  for (let step = -activities; step < upper.count; step++) {
    const row = step < 0 ? activityRows[-1 - step] : pivotRows[step];
    if (x[row] <= TINY && x[row] >= -TINY) {
      x[row] = 0;
      continue;
    }
    const value = (x[row] /= step < 0 ? -1 : pivots[step]);
    for (let entry = upperByRow.starts[row], end = upperByRow.starts[row + 1]; entry < end; entry++) {
      x[pivotRows[upperByRow.indices[entry]]] -= value * upperByRow.values[entry];
    }
  }
  for (let step = lower.count - 1; step >= 0; step--) x[lowerRows[step]] -= lower.dot(x, step);
}

/** Puts `variable` in the place of `row`'s. The workspace's vector must hold B⁻¹ × its column. */
export function replace(row: number, variable: number): void {
  head[row] = variable;
  updateRows[updates.count] = row;
  updatePivots[updates.count] = x[row];
  for (let other = 0, end = rows.count; other < end; other++) {
    if ((x[other] > TINY || x[other] < -TINY) && other !== row) updates.push(other, x[other]);
  }
  updates.endVector();
}

/** Takes back the last updates. The caller restores `head`. */
export function keepUpdates(count: number): void {
  updates.truncate(count);
}

/** Columns, then rows, with one entry left pivot without any fill. In network bases that is most of them. */
function pivotSingletons(structurals: number[]): void {
  const queue: number[] = [];
  for (const column of structurals) {
    for (let entry = columns.starts[column]; entry < columns.starts[column + 1]; entry++) {
      if (head[columns.indices[entry]] >= 0) continue;
      counts[column]++;
      rowCounts[columns.indices[entry]]++;
    }
    if (counts[column] === 1) queue.push(column);
  }
  for (const column of queue) {
    if (counts[column] !== 1) continue;
    counts[column] = 0;
    const row = eliminate(column, NO_FILL, -1);
    if (row < 0) continue;
    for (let entry = rows.starts[row]; entry < rows.starts[row + 1]; entry++) {
      const other = rows.indices[entry];
      if (counts[other] > 0 && --counts[other] === 1) queue.push(other);
    }
  }

  const singleRows: number[] = [];
  for (let row = 0; row < rows.count; row++) if (head[row] < 0 && rowCounts[row] === 1) singleRows.push(row);
  for (const row of singleRows) {
    if (head[row] >= 0 || rowCounts[row] !== 1) continue;
    let entry = rows.starts[row];
    while (entry < rows.starts[row + 1] && counts[rows.indices[entry]] === 0) entry++;
    if (entry === rows.starts[row + 1] || Math.abs(rows.values[entry]) < 1e-3) continue;
    const column = rows.indices[entry];
    counts[column] = 0;
    eliminate(column, NO_FILL, row);
    for (entry = columns.starts[column]; entry < columns.starts[column + 1]; entry++) {
      if (head[columns.indices[entry]] < 0 && rowCounts[columns.indices[entry]] === 1)
        singleRows.push(columns.indices[entry]);
    }
  }
}

/**
 * One step of left-looking elimination: applies L from step `firstFill` on, and pivots on `forcedRow` or on the
 * sparsest row that is safe. Returns the row, or −1 if the column depends on the earlier ones.
 */
function eliminate(column: number, firstFill: number, forcedRow: number): number {
  let count = 0;
  for (let entry = columns.starts[column]; entry < columns.starts[column + 1]; entry++) {
    const row = (touched[count++] = columns.indices[entry]);
    work[row] = columns.values[entry];
    isTouched[row] = 1;
    rowCounts[row]--;
  }
  for (let step = firstFill; step < lower.count; step++) {
    const value = work[lowerRows[step]];
    if (value === 0) continue;
    for (let entry = lower.starts[step], end = lower.starts[step + 1]; entry < end; entry++) {
      const row = lower.indices[entry];
      work[row] -= value * lower.values[entry];
      if (!isTouched[row]) isTouched[(touched[count++] = row)] = 1;
    }
  }

  let pivotRow = forcedRow;
  if (forcedRow < 0) {
    let largest = 0;
    for (let index = 0; index < count; index++) {
      if (head[touched[index]] < 0) largest = Math.max(largest, Math.abs(work[touched[index]]));
    }
    const least = Math.max(MIN_PIVOT, PIVOT_THRESHOLD * largest);
    for (let index = 0; index < count; index++) {
      const row = touched[index];
      if (
        head[row] < 0 &&
        Math.abs(work[row]) >= least &&
        (pivotRow < 0 || rowCounts[row] < rowCounts[pivotRow])
      )
        pivotRow = row;
    }
  }

  const pivot = pivotRow < 0 ? 0 : work[pivotRow];
  const lowerSize = lower.size;
  for (let index = 0; index < count; index++) {
    const row = touched[index];
    if (pivotRow >= 0 && row !== pivotRow && Math.abs(work[row]) > TINY) {
      if (head[row] >= 0) upper.push(row, work[row]);
      else lower.push(row, work[row] / pivot);
    }
    work[row] = 0;
    isTouched[row] = 0;
  }
  if (pivotRow < 0) return -1;
  head[pivotRow] = column;
  pivotRows[upper.count] = pivotRow;
  pivots[upper.count] = pivot;
  upper.endVector();
  if (lower.size > lowerSize) {
    lowerRows[lower.count] = pivotRow;
    lower.endVector();
  }
  return pivotRow;
}
