/**
 * The primal and dual values at the workspace's basis. Every variable has two finite bounds, so any basis is made
 * dual feasible by moving variables to their other bound, and the dual simplex needs no first phase.
 */
import { AT_LOWER, AT_UPPER, BASIC, type Basis, type SparseProgram } from '../linear-program.js';
import * as factor from './basis-factor.js';
import { TooLarge } from './sparse-vectors.js';
import { MAX_VARIABLES, workspace } from './workspace.js';

export const DUAL_TOLERANCE = 1e-9;

const {
  rows,
  columns,
  cost,
  lower,
  upper,
  value,
  reducedCost,
  weight,
  direction,
  isBasic,
  head,
  vector: work,
} = workspace;

export function variableCount(): number {
  return columns.count + rows.count;
}

/** The program's rows must be the workspace's, and its columns' bounds finite. */
export function load(program: SparseProgram, { colStatus, rowStatus }: Basis): void {
  const width = program.cost.length;
  if (width + rows.count > MAX_VARIABLES) throw new TooLarge();
  columns.transposeFrom(rows, width);
  lower.fill(0, 0, width);
  upper.set(program.upper);
  const { starts, indices, values } = rows;
  for (let row = 0; row < rows.count; row++) {
    // An open side is closed beyond the row's reach, where it can never bind.
    let least = -1;
    let most = 1;
    for (let entry = starts[row], end = starts[row + 1]; entry < end; entry++) {
      const reach = values[entry] * upper[indices[entry]];
      if (reach < 0) least += reach;
      else most += reach;
    }
    lower[width + row] =
      program.rowLower[row] > -Infinity ? program.rowLower[row] : Math.min(least, program.rowUpper[row] - 1);
    upper[width + row] =
      program.rowUpper[row] < Infinity ? program.rowUpper[row] : Math.max(most, program.rowLower[row] + 1);
  }
  for (let variable = 0; variable < width + rows.count; variable++) {
    const status = variable < width ? colStatus[variable] : rowStatus[variable - width];
    isBasic[variable] = Number(status === BASIC);
    direction[variable] = status === AT_UPPER ? -1 : 1;
  }
  weight.fill(1, 0, variableCount());
  refactorise();
}

export function basis(): Basis {
  const statuses = new Int32Array(variableCount());
  for (let variable = 0; variable < statuses.length; variable++) {
    statuses[variable] = isBasic[variable] ? BASIC : direction[variable] < 0 ? AT_UPPER : AT_LOWER;
  }
  return { colStatus: statuses.subarray(0, columns.count), rowStatus: statuses.subarray(columns.count) };
}

/** Afterwards, compute the duals and the values again. */
export function refactorise(): void {
  const size = variableCount();
  const wanted: number[] = [];
  for (let variable = 0; variable < size; variable++) if (isBasic[variable]) wanted.push(variable);
  factor.factorise(wanted);
  isBasic.fill(0, 0, size);
  for (let row = 0; row < rows.count; row++) isBasic[head[row]] = 1;
}

/** Also moves each variable whose reduced cost has the wrong sign to its other bound. Returns how many moved. */
export function computeDuals(): number {
  const size = variableCount();
  const width = columns.count;
  for (let row = 0; row < rows.count; row++) work[row] = cost[head[row]];
  factor.solveTransposed();
  reducedCost.set(cost.subarray(0, size));
  for (let row = 0; row < rows.count; row++) {
    if (work[row] === 0) continue;
    rows.addTo(reducedCost, row, -work[row]);
    reducedCost[width + row] += work[row];
  }
  let moved = 0;
  for (let variable = 0; variable < size; variable++) {
    if (isBasic[variable]) reducedCost[variable] = 0;
    if (isBasic[variable] || lower[variable] === upper[variable]) {
      direction[variable] = 0;
      continue;
    }
    direction[variable] ||= 1;
    if (reducedCost[variable] * direction[variable] >= -2 * DUAL_TOLERANCE) continue;
    direction[variable] *= -1;
    moved++;
  }
  return moved;
}

export function computeValues(): void {
  const size = variableCount();
  work.fill(0, 0, rows.count);
  for (let variable = 0; variable < size; variable++) {
    if (isBasic[variable]) continue;
    const at = (value[variable] = direction[variable] < 0 ? upper[variable] : lower[variable]);
    if (at === 0) continue;
    if (variable < columns.count) columns.addTo(work, variable, -at);
    else work[variable - columns.count] += at;
  }
  factor.solve();
  for (let row = 0; row < rows.count; row++) value[head[row]] = work[row];
}

/** Returns a function that comes back to this basis, as long as nothing was factorised in between. */
export function checkpoint(): () => void {
  const size = variableCount();
  const arrays = [cost, lower, upper, value, reducedCost, weight, direction, isBasic, head];
  const saved = arrays.map((array) => array.slice(0, size));
  const updates = factor.updateCount();
  return () => {
    arrays.forEach((array, index) => array.set(saved[index]));
    factor.keepUpdates(updates);
  };
}
