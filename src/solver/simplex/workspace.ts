import { SparseVectors } from './sparse-vectors.js';

export const MAX_MATRIX_VECTORS = 2 ** 20;
export const MAX_MATRIX_ENTRIES = 2 ** 23;
/** Rows and columns together. The simplex leaves anything larger to HiGHS. */
export const MAX_VARIABLES = 2 ** 16;

const reals = (): Float64Array => new Float64Array(MAX_VARIABLES);

/**
 * The one LP that this thread is working on. Variables are the columns, then the rows' activities, whose column
 * is −eᵢ. Modules copy what they need into constants of their own: see `SparseVectors` for why.
 */
export const workspace = {
  rows: new SparseVectors(MAX_MATRIX_VECTORS, MAX_MATRIX_ENTRIES),
  columns: new SparseVectors(MAX_MATRIX_VECTORS, MAX_MATRIX_ENTRIES),
  cost: reals(),
  lower: reals(),
  upper: reals(),
  value: reals(),
  reducedCost: reals(),
  /** Dual steepest-edge weights of the basic variables. */
  weight: reals(),
  /** +1 at the lower bound, −1 at the upper, 0 if basic or fixed: the way that a variable may move. */
  direction: new Int8Array(MAX_VARIABLES),
  isBasic: new Uint8Array(MAX_VARIABLES),
  /** The basic variable of each row: the one that was pivoted on it. */
  head: new Int32Array(MAX_VARIABLES),
  /** What the basis solves read and overwrite. */
  vector: reals(),
};
