/** One iteration of the dual simplex method, with steepest-edge pricing and Harris's ratio test. */
import * as factor from './basis-factor.js';
import { DUAL_TOLERANCE, variableCount } from './tableau.js';
import { MAX_VARIABLES, workspace } from './workspace.js';

const PRIMAL_TOLERANCE = 1e-8;
const MIN_PIVOT = 1e-7;
const TINY = 1e-12;

export type PivotEnd = 'pivoted' | 'optimal' | 'infeasible' | 'unstable';

/** What the pivots have added to the dual objective. */
export const progress = { gain: 0 };

const { rows, columns, cost, lower, upper, value, reducedCost, weight, direction, isBasic, head, vector } =
  workspace;
const tableauRow = new Float64Array(MAX_VARIABLES);
/** B⁻¹ × the leaving row of B⁻¹, for the update of the weights. */
const products = new Float64Array(MAX_VARIABLES);
const pattern = new Int32Array(MAX_VARIABLES);
let patternSize = 0;

export function dualPivot(): PivotEnd {
  const row = leavingRow();
  if (row < 0) return 'optimal';
  const leaving = head[row];
  const sign = value[leaving] > upper[leaving] ? 1 : -1;
  const excess = value[leaving] - (sign > 0 ? upper[leaving] : lower[leaving]);

  computeTableauRow(row);
  const entering = enteringVariable(sign);
  if (entering < 0) return provesInfeasible() ? 'infeasible' : 'unstable';
  const pivot = tableauRow[entering];
  if (!computeColumn(entering, row, pivot)) return 'unstable';

  if (reducedCost[entering] * direction[entering] < 0) {
    // Harris's test let it slip past zero: shift its cost, rather than step backwards.
    cost[entering] -= reducedCost[entering];
    reducedCost[entering] = 0;
  }
  const dualStep = reducedCost[entering] / pivot;
  for (let index = 0; index < patternSize; index++)
    reducedCost[pattern[index]] -= dualStep * tableauRow[pattern[index]];
  reducedCost[entering] = 0;
  reducedCost[leaving] = -dualStep;
  progress.gain += dualStep * excess;

  exchange(row, entering, excess / pivot);
  value[leaving] = sign > 0 ? upper[leaving] : lower[leaving];
  direction[leaving] = lower[leaving] === upper[leaving] ? 0 : -sign;
  return 'pivoted';
}

function leavingRow(): number {
  let best = -1;
  let most = 0;
  for (let row = 0; row < rows.count; row++) {
    const variable = head[row];
    const at = value[variable];
    const excess = at < lower[variable] ? lower[variable] - at : at - upper[variable];
    if (excess > PRIMAL_TOLERANCE && excess * excess > most * weight[variable]) {
      best = row;
      most = (excess * excess) / weight[variable];
    }
  }
  return best;
}

/** Also sets the leaving variable's weight exactly, since the row of the inverse is at hand. */
function computeTableauRow(leavingRow: number): void {
  vector.fill(0, 0, rows.count);
  vector[leavingRow] = 1;
  factor.solveTransposed();
  tableauRow.fill(0, 0, variableCount());
  let norm = 0;
  for (let row = 0; row < rows.count; row++) {
    const multiplier = vector[row];
    if (multiplier < TINY && multiplier > -TINY) continue;
    norm += multiplier * multiplier;
    rows.addTo(tableauRow, row, multiplier);
    tableauRow[columns.count + row] = -multiplier;
  }
  weight[head[leavingRow]] = norm;
  factor.solve();
  products.set(vector.subarray(0, rows.count));
}

/** Leaves in `pattern` the variables whose reduced costs the step will change. */
function enteringVariable(sign: number): number {
  let count = 0;
  let longest = Infinity;
  for (let variable = 0, size = variableCount(); variable < size; variable++) {
    if (tableauRow[variable] === 0 || direction[variable] === 0) continue;
    pattern[count++] = variable;
    const rate = tableauRow[variable] * direction[variable] * sign;
    const slack = reducedCost[variable] * direction[variable] + DUAL_TOLERANCE;
    if (rate > MIN_PIVOT && slack < longest * rate) longest = Math.max(0, slack) / rate;
  }
  patternSize = count;
  let entering = -1;
  let steepest = MIN_PIVOT;
  for (let index = 0; index < count; index++) {
    const variable = pattern[index];
    const rate = tableauRow[variable] * direction[variable] * sign;
    if (rate > steepest && reducedCost[variable] * direction[variable] <= longest * rate) {
      entering = variable;
      steepest = rate;
    }
  }
  return entering;
}

/** The tableau row is a sum of the LP's equations, so it must be 0: a proof of infeasibility if it cannot be. */
function provesInfeasible(): boolean {
  let [least, most] = [0, 0];
  for (let variable = 0, size = variableCount(); variable < size; variable++) {
    const rate = tableauRow[variable];
    least += rate * (rate > 0 ? lower[variable] : upper[variable]);
    most += rate * (rate > 0 ? upper[variable] : lower[variable]);
  }
  return least > 1e-7 || most < -1e-7;
}

/** False if the pivot computed from the column disagrees with the one from the row. */
function computeColumn(entering: number, row: number, pivot: number): boolean {
  vector.fill(0, 0, rows.count);
  if (entering < columns.count) columns.addTo(vector, entering, 1);
  else vector[entering - columns.count] = -1;
  factor.solve();
  return Math.abs(vector[row] - pivot) <= 1e-6 * Math.abs(pivot);
}

function exchange(leavingRow: number, entering: number, step: number): void {
  const leaving = head[leavingRow];
  const pivot = vector[leavingRow];
  const leavingWeight = weight[leaving];
  for (let row = 0; row < rows.count; row++) {
    if (vector[row] < TINY && vector[row] > -TINY) continue;
    const variable = head[row];
    const ratio = vector[row] / pivot;
    value[variable] -= step * vector[row];
    const updated = weight[variable] + ratio * (ratio * leavingWeight - 2 * products[row]);
    // Weights start as guesses, so an update can come out too small, even negative.
    weight[variable] = Math.max(updated, 0.1 * weight[variable], 0.1);
  }
  value[entering] += step;
  weight[entering] = Math.max(leavingWeight / (pivot * pivot), 1e-3);
  direction[entering] = 0;
  isBasic[entering] = 1;
  isBasic[leaving] = 0;
  factor.replace(leavingRow, entering);
}
