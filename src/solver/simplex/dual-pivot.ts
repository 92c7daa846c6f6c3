/** One iteration of the dual simplex method, with steepest-edge pricing and Harris's ratio test. */
import * as factor from './basis-factor.js';
import { computeInverseRow, DUAL_TOLERANCE, variableCount } from './tableau.js';
import { MAX_VARIABLES, workspace } from './workspace.js';

const PRIMAL_TOLERANCE = 1e-8;
const MIN_PIVOT = 1e-7;
const TINY = 1e-12;

export type PivotEnd = 'pivoted' | 'optimal' | 'infeasible' | 'unstable';

/** What the pivots have added to the dual objective. */
export const progress = { gain: 0.5 };

const arrays = {
  ...workspace,
  /** The leaving row of the tableau, by position in `movable`. */
  tableauRow: new Float64Array(MAX_VARIABLES),
  candidates: new Int32Array(MAX_VARIABLES),
};

export function dualPivot(): PivotEnd {
  const { cost, lower, upper, value, reducedCost, direction, isBasic, movable, vector, head, tableauRow } =
    arrays;
  const slot = leavingSlot();
  if (slot < 0) return 'optimal';
  const leaving = head[slot];
  const sign = value[leaving] > upper[leaving] ? 1 : -1;
  const bound = sign > 0 ? upper[leaving] : lower[leaving];

  computeInverseRow(slot);
  const position = enteringPosition(sign);
  if (position < 0) return provesInfeasible() ? 'infeasible' : 'unstable';
  const entering = movable[position];
  const pivot = tableauRow[position];
  computeColumn(entering);
  if (!(Math.abs(vector[slot] - pivot) <= 1e-6 * Math.abs(pivot))) return 'unstable';

  if (reducedCost[entering] * direction[entering] < 0) {
    // Harris's test let it slip past zero: shift its cost, rather than step backwards.
    cost[entering] -= reducedCost[entering];
    reducedCost[entering] = 0;
  }
  reducedCost[leaving] = -reducedCost[entering] / pivot;
  progress.gain -= reducedCost[leaving] * (value[leaving] - bound);
  updateDuals(leaving);
  reducedCost[entering] = 0;

  value[entering] += (value[leaving] - bound) / pivot;
  updateValuesAndWeights(slot, entering, sign);
  value[leaving] = bound;
  direction[leaving] = lower[leaving] === upper[leaving] ? 0 : -sign;
  direction[entering] = 0;
  movable[position] = direction[leaving] === 0 ? movable[movable[0]--] : leaving;
  isBasic[entering] = 1;
  isBasic[leaving] = 0;
  factor.replace(slot, entering);
  return 'pivoted';
}

function leavingSlot(): number {
  const { lower, upper, value, weight, head } = arrays;
  let best = -1;
  let most = 0;
  for (let slot = 0, count = factor.slotCount(); slot < count; slot++) {
    const variable = head[slot];
    const below = lower[variable] - value[variable];
    const above = value[variable] - upper[variable];
    // Twice the distance to the nearer bound, or 0 between them, without a branch to mispredict.
    const excess = below + Math.abs(below) + (above + Math.abs(above));
    if (excess * excess > most * weight[variable] && excess > 2 * PRIMAL_TOLERANCE) {
      best = slot;
      most = (excess * excess) / weight[variable];
    }
  }
  return best;
}

/** Computes the tableau row on the way. */
function enteringPosition(sign: number): number {
  const { reducedCost, direction, movable, secondVector, slotted, tableauRow, candidates } = arrays;
  const { starts, indices, values } = slotted;
  let count = 0;
  let longest = 1e30;
  for (let position = 1, last = movable[0]; position <= last; position++) {
    const variable = movable[position];
    let total = 0;
    for (let entry = starts[variable], end = starts[variable + 1]; entry < end; entry++)
      total += secondVector[indices[entry]] * values[entry];
    tableauRow[position] = total;
    const side = direction[variable];
    const rate = total * side * sign;
    const slack = reducedCost[variable] * side;
    if (slack > longest * rate || rate <= MIN_PIVOT) continue;
    candidates[count++] = position;
    if (slack + DUAL_TOLERANCE < longest * rate) longest = Math.max(0, slack + DUAL_TOLERANCE) / rate;
  }
  let entering = -1;
  let steepest = 0;
  for (let index = 0; index < count; index++) {
    const position = candidates[index];
    const rate = Math.abs(tableauRow[position]);
    if (rate > steepest && reducedCost[movable[position]] * direction[movable[position]] <= longest * rate) {
      entering = position;
      steepest = rate;
    }
  }
  return entering;
}

/** The tableau row is a sum of the LP's equations, so it must be 0: a proof of infeasibility if it cannot be. */
function provesInfeasible(): boolean {
  const { lower, upper, secondVector, slotted } = arrays;
  let [least, most] = [0, 0];
  for (let variable = 0, size = variableCount(); variable < size; variable++) {
    const rate = slotted.dot(secondVector, variable);
    least += rate * (rate > 0 ? lower[variable] : upper[variable]);
    most += rate * (rate > 0 ? upper[variable] : lower[variable]);
  }
  return least > 1e-7 || most < -1e-7;
}

/** Leaves B⁻¹ × the column in `vector`, and B⁻¹ × the leaving row of B⁻¹ in `secondVector`. */
function computeColumn(entering: number): void {
  const { vector, slotted } = arrays;
  const { starts, indices, values } = slotted;
  for (let entry = starts[entering]; entry < starts[entering + 1]; entry++)
    vector[indices[entry]] = values[entry];
  factor.solve();
}

function updateDuals(leaving: number): void {
  const { reducedCost, movable, tableauRow } = arrays;
  const step = reducedCost[leaving];
  if (step === 0) return;
  for (let position = 1, last = movable[0]; position <= last; position++)
    reducedCost[movable[position]] += step * tableauRow[position];
}

function updateValuesAndWeights(leavingSlot: number, entering: number, sign: number): void {
  const { lower, upper, value, weight, vector, secondVector, head } = arrays;
  const leaving = head[leavingSlot];
  const inverse = 1 / vector[leavingSlot];
  const excess = value[leaving] - (sign > 0 ? upper[leaving] : lower[leaving]);
  const leavingWeight = weight[leaving];
  for (let slot = 0, count = factor.slotCount(); slot < count; slot++) {
    if (Math.abs(vector[slot]) < TINY) continue;
    const variable = head[slot];
    const ratio = vector[slot] * inverse;
    value[variable] -= excess * ratio;
    const updated = weight[variable] + ratio * (ratio * leavingWeight - 2 * secondVector[slot]);
    // Weights carried over from another LP are not quite exact, so an update can come out too small.
    const least = 0.01 * weight[variable] + 1e-3;
    weight[variable] = updated > least ? updated : least;
  }
  weight[entering] = Math.max(leavingWeight * inverse * inverse, 1e-3);
}
