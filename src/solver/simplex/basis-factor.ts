/** Solves with the basis, and Forrest and Tomlin's update of its factors. */
import { eliminateBasis } from './elimination.js';
import { SparseVectors, TooLarge } from './sparse-vectors.js';
import { MAX_FACTOR_ENTRIES, NOBODY, workspace } from './workspace.js';

const TINY = 1e-13;
export const MAX_UPDATES = 200;
/** A factorisation costs about as much as reading the factors this many times. */
const FACTORISATION_COST = 40;

const arrays = {
  ...workspace,
  /** For each slot added by an update, the mix of earlier slots that it stands for. */
  mixes: new SparseVectors(MAX_UPDATES + 1, MAX_FACTOR_ENTRIES),
};
/** Where the entries end that the last solves left, beyond the ends of U and the mixes, for `replace`. */
let spikeEnd = 0;
let mixEnd = 0;
let freshSize = 0;
/** How many entries the solves have read that fresh factors would not have. */
let wasted = 0;

export const slotCount = (): number => arrays.upperFactor.count;
export const updateCount = (): number => arrays.mixes.count;

/** Whether the updates have come to cost more than factorising again would. */
export function isStale(): boolean {
  const { mixes } = arrays;
  return mixes.count >= MAX_UPDATES || wasted > FACTORISATION_COST * freshSize;
}

/** Factorises the basis that `isBasic` names, and corrects `isBasic` if that is of the wrong size or rank. */
export function factorise(): void {
  const { rows, columns, isBasic, slotOfRow, head, slotted, lowerFactor, upperFactor, mixes } = arrays;
  const { starts: columnStarts, indices: columnRows } = columns;
  const { starts: slottedStarts, indices: slottedSlots, values: slottedValues } = slotted;
  const { count: width, size } = columns;
  const height = rows.count;
  if (size + height > MAX_FACTOR_ENTRIES) throw new TooLarge();
  eliminateBasis();
  isBasic.fill(0, 0, width + height);
  for (let slot = 0; slot < height; slot++) isBasic[head[slot]] = 1;
  mixes.truncate(0);
  freshSize = lowerFactor.size + upperFactor.size + height;
  wasted = 0;

  slottedStarts.set(columnStarts.subarray(0, width + 1));
  slottedValues.set(columns.values.subarray(0, size));
  for (let entry = 0; entry < size; entry++) slottedSlots[entry] = slotOfRow[columnRows[entry]];
  for (let row = 0; row < height; row++) {
    slottedSlots[size + row] = slotOfRow[row];
    slottedValues[size + row] = -1;
    slottedStarts[width + row + 1] = size + row + 1;
  }
}

/** Multiplies both of the workspace's vectors by B⁻¹. */
export function solve(): void {
  applyLower();
  applyMixes();
  keepSpike();
  applyUpper();
}

/** Multiplies the workspace's first vector by B⁻ᵀ. It must be 0 before slot `from`. */
export function solveTransposed(from: number): void {
  applyUpperTransposed(from);
  applyMixesTransposed();
  applyLowerTransposed();
}

/** Puts `variable` in the place of `slot`'s. The last solves must have been for that slot's row and its column. */
export function replace(slot: number, variable: number): void {
  const { vector, head, lowerFactor, upperFactor, inversePivots, mixes } = arrays;
  // The mix is the slot's row of U⁻¹, so that the new pivot is the entry of B⁻¹ × the column.
  inversePivots[upperFactor.count] = 1 / vector[slot];
  head[upperFactor.count] = variable;
  inversePivots[slot] = 0;
  head[slot] = NOBODY;
  mixes.size = mixEnd;
  mixes.endVector();
  upperFactor.size = spikeEnd;
  upperFactor.endVector();
  wasted += lowerFactor.size + upperFactor.size + mixes.size + upperFactor.count - freshSize;
}

/** Takes back the last updates. The caller restores `head` and `inversePivots`. */
export function keepUpdates(count: number): void {
  const { rows, upperFactor, mixes } = arrays;
  mixes.truncate(count);
  upperFactor.truncate(rows.count + count);
}

function applyLower(): void {
  const { vector, secondVector, lowerFactor, lowerSlots } = arrays;
  const { starts, indices, values } = lowerFactor;
  for (let step = 0, steps = lowerFactor.count; step < steps; step++) {
    const first = vector[lowerSlots[step]];
    const second = secondVector[lowerSlots[step]];
    if (Math.abs(first) + Math.abs(second) <= TINY) continue;
    for (let entry = starts[step], end = starts[step + 1]; entry < end; entry++) {
      const slot = indices[entry];
      const value = values[entry];
      vector[slot] -= first * value;
      secondVector[slot] -= second * value;
    }
  }
}

function applyMixes(): void {
  const { rows, vector, secondVector, mixes } = arrays;
  const { starts, indices, values } = mixes;
  for (let step = 0, steps = mixes.count, height = rows.count; step < steps; step++) {
    let first = 0;
    let second = 0;
    for (let entry = starts[step], end = starts[step + 1]; entry < end; entry++) {
      const slot = indices[entry];
      const value = values[entry];
      first += vector[slot] * value;
      second += secondVector[slot] * value;
    }
    vector[height + step] = first;
    secondVector[height + step] = second;
  }
}

/** What would be the first vector's column of U. Its entry in the slot that is given up does no harm there. */
function keepSpike(): void {
  const { vector, upperFactor, inversePivots } = arrays;
  const { indices, values } = upperFactor;
  let size = upperFactor.size;
  for (let slot = 0, slots = upperFactor.count; slot < slots; slot++) {
    if (Math.abs(vector[slot] * inversePivots[slot]) <= TINY) continue;
    indices[size] = slot;
    values[size++] = vector[slot];
  }
  spikeEnd = size;
}

function applyUpper(): void {
  const { vector, secondVector, upperFactor, inversePivots } = arrays;
  const { starts, indices, values } = upperFactor;
  for (let step = upperFactor.count - 1; step >= 0; step--) {
    const first = (vector[step] *= inversePivots[step]);
    const second = (secondVector[step] *= inversePivots[step]);
    if (Math.abs(first) + Math.abs(second) <= TINY) continue;
    for (let entry = starts[step], end = starts[step + 1]; entry < end; entry++) {
      const slot = indices[entry];
      const value = values[entry];
      vector[slot] -= first * value;
      secondVector[slot] -= second * value;
    }
  }
}

function applyUpperTransposed(from: number): void {
  const { vector, upperFactor, inversePivots, mixes } = arrays;
  const { indices: mixIndices, values: mixValues } = mixes;
  const { starts, indices, values } = upperFactor;
  let size = mixes.size;
  for (let step = from, steps = upperFactor.count; step < steps; step++) {
    let total = vector[step];
    if (inversePivots[step] !== 0) {
      for (let entry = starts[step], end = starts[step + 1]; entry < end; entry++)
        total -= vector[indices[entry]] * values[entry];
    }
    total *= inversePivots[step];
    if (Math.abs(total) <= TINY) {
      vector[step] = 0;
      continue;
    }
    mixIndices[size] = step;
    mixValues[size++] = vector[step] = total;
  }
  mixEnd = size;
}

function applyMixesTransposed(): void {
  const { rows, vector, mixes } = arrays;
  const { starts, indices, values } = mixes;
  for (let step = mixes.count - 1, height = rows.count; step >= 0; step--) {
    const value = vector[height + step];
    if (Math.abs(value) <= TINY) continue;
    for (let entry = starts[step], end = starts[step + 1]; entry < end; entry++)
      vector[indices[entry]] += value * values[entry];
  }
}

function applyLowerTransposed(): void {
  const { vector, lowerFactor, lowerSlots } = arrays;
  const { starts, indices, values } = lowerFactor;
  for (let step = lowerFactor.count - 1; step >= 0; step--) {
    let total = 0;
    for (let entry = starts[step], end = starts[step + 1]; entry < end; entry++)
      total += vector[indices[entry]] * values[entry];
    vector[lowerSlots[step]] -= total;
  }
}
