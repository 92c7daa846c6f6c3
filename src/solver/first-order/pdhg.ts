/**
 * The primal-dual hybrid gradient method with diagonal steps (Pock and Chambolle 2011), reflection and Halpern's
 * anchor (Lu and Yang 2024). It needs only products with the matrix, so it reaches sizes that the simplex cannot.
 */
import type { Deadline } from '../clock.js';
import type { SparseProgram } from '../linear-program.js';
import { MAX_MATRIX_VECTORS, workspace } from '../simplex/workspace.js';

const reals = (): Float64Array => new Float64Array(MAX_MATRIX_VECTORS);
const arrays = {
  rows: workspace.rows,
  columns: workspace.columns,
  cost: reals(),
  upper: reals(),
  rowLower: reals(),
  rowUpper: reals(),
  primalStep: reals(),
  dualStep: reals(),
  primal: reals(),
  primalAnchor: reals(),
  reflected: reals(),
  lastPrimal: reals(),
  dual: reals(),
  dualAnchor: reals(),
  lastDual: reals(),
};

/**
 * Moves `values` and `duals` towards the optimum of a program whose rows are the workspace's. `balance` is the
 * size of dual steps against primal ones; the result is what it would have been for both to move as far.
 */
export function improve(
  program: SparseProgram,
  values: Float64Array,
  duals: Float64Array,
  { iterations, balance, deadline }: { iterations: number; balance: number; deadline: Deadline },
): number {
  const {
    rows,
    columns,
    cost,
    upper,
    rowLower,
    rowUpper,
    primalStep,
    dualStep,
    primal,
    primalAnchor,
    lastPrimal,
    dual,
    dualAnchor,
    lastDual,
  } = arrays;
  const width = values.length;
  columns.transposeFrom(rows, width);
  cost.set(program.cost);
  upper.set(program.upper);
  rowLower.set(program.rowLower);
  rowUpper.set(program.rowUpper);
  for (const array of [primal, primalAnchor, lastPrimal]) array.set(values);
  for (const array of [dual, dualAnchor, lastDual]) array.set(duals);
  chooseSteps(balance);

  for (let iteration = 0; iteration < iterations && !deadline.passed(); iteration++) {
    const pull = 1 / (iteration + 2);
    stepPrimal(pull);
    stepDual(pull);
  }

  values.set(lastPrimal.subarray(0, width));
  duals.set(lastDual.subarray(0, rows.count));
  const primalMove = distance(lastPrimal, primalAnchor, primalStep, width);
  const dualMove = distance(lastDual, dualAnchor, dualStep, rows.count);
  return primalMove > 0 && dualMove > 0 ? (balance * dualMove) / primalMove : balance;
}

/** Each row is first scaled to a largest entry of 1, so that the steps do not depend on its units. */
function chooseSteps(balance: number): void {
  const { rows, columns, primalStep, dualStep } = arrays;
  primalStep.fill(0, 0, columns.count);
  for (let row = 0; row < rows.count; row++) {
    let [largest, total] = [1e-9, 1e-9];
    for (let entry = rows.starts[row]; entry < rows.starts[row + 1]; entry++) {
      largest = Math.max(largest, Math.abs(rows.values[entry]));
      total += Math.abs(rows.values[entry]);
    }
    dualStep[row] = balance / (largest * total);
    for (let entry = rows.starts[row]; entry < rows.starts[row + 1]; entry++) {
      primalStep[rows.indices[entry]] += Math.abs(rows.values[entry]) / largest;
    }
  }
  for (let column = 0; column < columns.count; column++)
    primalStep[column] = 1 / (balance * Math.max(primalStep[column], 1));
}

function stepPrimal(pull: number): void {
  const { columns, cost, upper, primalStep, primal, primalAnchor, reflected, lastPrimal, dual } = arrays;
  const { starts, indices, values } = columns;
  for (let column = 0, end = columns.count; column < end; column++) {
    let slope = cost[column];
    for (let entry = starts[column], last = starts[column + 1]; entry < last; entry++)
      slope -= dual[indices[entry]] * values[entry];
    const moved = primal[column] - primalStep[column] * slope;
    const next = moved < 0 ? 0 : moved > upper[column] ? upper[column] : moved;
    lastPrimal[column] = next;
    reflected[column] = 2 * next - primal[column];
    primal[column] = reflected[column] + pull * (primalAnchor[column] - reflected[column]);
  }
}

function stepDual(pull: number): void {
  const { rows, rowLower, rowUpper, dualStep, reflected, dual, dualAnchor, lastDual } = arrays;
  const { starts, indices, values } = rows;
  for (let row = 0, end = rows.count; row < end; row++) {
    let level = 0;
    for (let entry = starts[row], last = starts[row + 1]; entry < last; entry++)
      level += reflected[indices[entry]] * values[entry];
    const below = dual[row] + dualStep[row] * (rowLower[row] - level);
    const above = dual[row] + dualStep[row] * (rowUpper[row] - level);
    const next = below > 0 ? below : above < 0 ? above : 0;
    lastDual[row] = next;
    const mirrored = 2 * next - dual[row];
    dual[row] = mirrored + pull * (dualAnchor[row] - mirrored);
  }
}

function distance(a: Float64Array, b: Float64Array, steps: Float64Array, length: number): number {
  let total = 0;
  for (let index = 0; index < length; index++) total += (a[index] - b[index]) ** 2 / steps[index];
  return Math.sqrt(total);
}
