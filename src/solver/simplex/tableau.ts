/**
 * The primal and dual values at the workspace's basis. Every variable has two finite bounds, so any basis is made
 * dual feasible by moving variables to their other bound, and the dual simplex needs no first phase.
 */
import { AT_LOWER, AT_UPPER, BASIC, type Basis, type SparseProgram } from '../linear-program.js';
import * as factor from './basis-factor.js';
import { TooLarge } from './sparse-vectors.js';
import { MAX_VARIABLES, workspace } from './workspace.js';

export const DUAL_TOLERANCE = 1e-9;

const arrays = workspace;

export function variableCount(): number {
  const { rows, columns } = arrays;
  return columns.count + rows.count;
}

/** The program's rows must be the workspace's, and its columns' bounds finite. */
export function load(program: SparseProgram, { colStatus, rowStatus }: Basis, weights?: Float64Array): void {
  const { rows, columns, lower, upper, weight, direction, isBasic, head } = arrays;
  const { starts: rowStarts, indices: rowColumns, values: rowValues } = rows;
  const width = program.cost.length;
  if (width + rows.count + factor.MAX_UPDATES >= MAX_VARIABLES) throw new TooLarge();
  columns.transposeFrom(rows, width);
  lower.fill(0, 0, width);
  upper.set(program.upper);
  for (let row = 0; row < rows.count; row++) {
    // An open side is closed beyond the row's reach, where it can never bind.
    let least = -1;
    let most = 1;
    for (let entry = rowStarts[row], end = rowStarts[row + 1]; entry < end; entry++) {
      const reach = rowValues[entry] * upper[rowColumns[entry]];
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
  factor.factorise();
  if (weights) weight.set(weights);
  else weight.fill(0, 0, variableCount());
  for (let slot = 0; slot < rows.count; slot++) if (weight[head[slot]] === 0) computeInverseRow(slot);
}

/** Leaves a slot's row of B⁻¹ in `secondVector` and zeros in `vector`, and sets its variable's weight exactly. */
export function computeInverseRow(ownSlot: number): void {
  const { rows, weight, vector, secondVector, head } = arrays;
  vector.fill(0, 0, factor.slotCount());
  vector[ownSlot] = 1;
  factor.solveTransposed(ownSlot);
  let norm = 0;
  for (let slot = 0, count = rows.count; slot < count; slot++) {
    const entry = (secondVector[slot] = vector[slot]);
    vector[slot] = 0;
    norm += entry * entry;
  }
  weight[head[ownSlot]] = norm;
}

export function basis(): Basis {
  const { columns, direction, isBasic } = arrays;
  const statuses = new Int32Array(variableCount());
  for (let variable = 0; variable < statuses.length; variable++) {
    statuses[variable] = isBasic[variable] ? BASIC : direction[variable] < 0 ? AT_UPPER : AT_LOWER;
  }
  return { colStatus: statuses.subarray(0, columns.count), rowStatus: statuses.subarray(columns.count) };
}

/** Also moves each variable whose reduced cost has the wrong sign to its other bound. Returns how many moved. */
export function computeDuals(): number {
  const { cost, lower, upper, reducedCost, direction, isBasic, movable, vector, head, slotted } = arrays;
  const { starts, indices, values } = slotted;
  for (let slot = 0, count = factor.slotCount(); slot < count; slot++) vector[slot] = cost[head[slot]];
  factor.solveTransposed(0);
  let moved = 0;
  movable[0] = 0;
  for (let variable = 0, size = variableCount(); variable < size; variable++) {
    let total = 0;
    if (!isBasic[variable]) {
      total = cost[variable];
      for (let entry = starts[variable], end = starts[variable + 1]; entry < end; entry++)
        total -= vector[indices[entry]] * values[entry];
    }
    reducedCost[variable] = total;
    if (isBasic[variable] || lower[variable] === upper[variable]) {
      direction[variable] = 0;
      continue;
    }
    movable[++movable[0]] = variable;
    direction[variable] ||= 1;
    if (total * direction[variable] >= -2 * DUAL_TOLERANCE) continue;
    direction[variable] *= -1;
    moved++;
  }
  return moved;
}

export function computeValues(): void {
  const { rows, lower, upper, value, direction, isBasic, vector, secondVector, head, slotted } = arrays;
  const { starts, indices, values } = slotted;
  vector.fill(0, 0, rows.count);
  secondVector.fill(0, 0, rows.count);
  for (let variable = 0, size = variableCount(); variable < size; variable++) {
    if (isBasic[variable]) continue;
    const at = (value[variable] = direction[variable] < 0 ? upper[variable] : lower[variable]);
    if (at === 0) continue;
    for (let entry = starts[variable], end = starts[variable + 1]; entry < end; entry++)
      vector[indices[entry]] -= at * values[entry];
  }
  factor.solve();
  for (let slot = 0, count = factor.slotCount(); slot < count; slot++) value[head[slot]] = vector[slot];
}

export function objective(): number {
  const { cost, value } = arrays;
  let total = 0;
  for (let variable = 0, size = variableCount(); variable < size; variable++)
    total += cost[variable] * value[variable];
  return total;
}

/** Returns a function that comes back to this basis, as long as nothing was factorised in between. */
export function checkpoint(): () => void {
  const { cost, lower, upper, value, reducedCost, weight, direction, isBasic, movable, head, inversePivots } =
    arrays;
  const size = variableCount() + factor.updateCount() + 1;
  const byVariable = [cost, lower, upper, value, reducedCost, weight, direction, isBasic];
  const state = [...byVariable, movable, head, inversePivots];
  const saved = state.map((array) => array.slice(0, size));
  const updates = factor.updateCount();
  return () => {
    state.forEach((array, index) => array.set(saved[index]));
    factor.keepUpdates(updates);
  };
}
