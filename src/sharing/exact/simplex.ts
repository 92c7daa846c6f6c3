import { commonDenominator, dot, fraction, negated, quotient, type Fraction } from './fraction.js';

/** `coefficients · x ≥ bound` */
export interface Inequality {
  coefficients: bigint[];
  bound: Fraction;
  /** The same as doubles and of unit length, to pass quickly over rows that are far from tight. */
  rough: { coefficients: number[]; bound: number };
}

export function atLeast(coefficients: bigint[], bound: Fraction): Inequality {
  const entries = coefficients.map(Number);
  const length = Math.hypot(...entries);
  const rough = {
    coefficients: entries.map((entry) => entry / length),
    bound: quotient(bound.numerator, bound.denominator) / length,
  };
  return { coefficients, bound, rough };
}

export function exactly(coefficients: bigint[], value: Fraction): Inequality[] {
  const opposite = coefficients.map((coefficient) => -coefficient);
  return [atLeast(coefficients, value), atLeast(opposite, negated(value))];
}

export interface Optimum {
  value: Fraction;
  point: Fraction[];
  /** The rows with a positive dual price. These are tight at every optimum, not just at `point`. */
  binding: Inequality[];
}

/** As many rows as variables, and their inverse as whole numbers over one denominator. */
interface Basis {
  rows: Inequality[];
  /** `columns[i] / determinant` is how the vertex moves as the bound of `rows[i]` rises. */
  columns: bigint[][];
  determinant: bigint;
}

interface Vertex {
  numerators: bigint[];
  denominator: bigint;
}

/** The search starts in the corner of a box this large, far beyond any amount on a `Grid`. */
const FAR = 1n << 256n;

/**
 * Minimises `objective · x` over a feasible, bounded set of inequalities, in exact arithmetic.
 *
 * A game's programs have few variables, many rows and ties everywhere, and must resolve cents among
 * billions. A floating-point solver's tolerances can do neither, hence this dual simplex on whole numbers.
 */
export function minimise(objective: bigint[], rows: readonly Inequality[]): Optimum {
  const basis = farCorner(objective);
  // These objectives tie on whole faces. A second one that slopes every way keeps the search from wandering on them.
  const objectives = [objective, basis.columns.map((axis, i) => axis[i] * BigInt(1000 + ((i * 617) % 1009)))];
  for (;;) {
    const vertex = vertexOf(basis);
    const violated = violatedRow(rows, vertex);
    if (violated === undefined) {
      return {
        value: fraction(dot(objective, vertex.numerators), vertex.denominator),
        point: vertex.numerators.map((numerator) => fraction(numerator, vertex.denominator)),
        binding: basis.rows.filter((_, i) => dot(objective, basis.columns[i]) > 0n),
      };
    }
    bringIn(basis, violated, objectives);
  }
}

function farCorner(objective: bigint[]): Basis {
  const axes = objective.map((cost, i) => objective.map((_, j) => (i !== j ? 0n : cost < 0n ? -1n : 1n)));
  return { rows: axes.map((axis) => atLeast(axis, fraction(-FAR))), columns: axes, determinant: 1n };
}

function vertexOf({ rows, columns, determinant }: Basis): Vertex {
  const common = commonDenominator(rows.map(({ bound }) => bound));
  const bounds = rows.map(({ bound }) => bound.numerator * (common / bound.denominator));
  const numerators = rows.map((_, j) =>
    columns.reduce((total, column, i) => total + column[j] * bounds[i], 0n),
  );
  return { numerators, denominator: determinant * common };
}

/** Doubles pick out a clearly violated row; only rows too close to call are checked exactly. */
function violatedRow(
  rows: readonly Inequality[],
  { numerators, denominator }: Vertex,
): Inequality | undefined {
  const point = numerators.map((numerator) => quotient(numerator, denominator));
  const tooClose: Inequality[] = [];
  let worst: Inequality | undefined;
  let worstSlack = 0;
  for (const row of rows) {
    const { coefficients, bound } = row.rough;
    let slack = -bound;
    let size = Math.abs(bound);
    for (let j = 0; j < point.length; j++) {
      const term = coefficients[j] * point[j];
      slack += term;
      size += Math.abs(term);
    }
    if (Math.abs(slack) <= size * 1e-13) tooClose.push(row);
    else if (slack < worstSlack) [worst, worstSlack] = [row, slack];
  }
  return (
    worst ??
    tooClose.find(
      ({ coefficients, bound }) =>
        dot(coefficients, numerators) * bound.denominator < bound.numerator * denominator,
    )
  );
}

function bringIn(basis: Basis, entering: Inequality, objectives: bigint[][]): void {
  const rates = basis.columns.map((column) => dot(entering.coefficients, column));
  const leaving = ratioTest(basis.columns, rates, objectives);
  const pivot = basis.columns[leaving];
  // Bareiss's update: the division by the previous determinant leaves no remainder.
  basis.columns = basis.columns.map((column, i) =>
    i === leaving
      ? column
      : column.map((entry, j) => (entry * rates[leaving] - pivot[j] * rates[i]) / basis.determinant),
  );
  basis.determinant = rates[leaving];
  basis.rows[leaving] = entering;
}

/** The row whose dual price reaches zero first. Ties are broken lexicographically, which rules out cycling. */
function ratioTest(columns: bigint[][], rates: bigint[], objectives: bigint[][]): number {
  const keys = columns.map((column) => [...objectives.map((objective) => dot(objective, column)), ...column]);
  const precedes = (a: number, b: number): boolean => {
    const j = keys[a].findIndex((key, place) => key * rates[b] !== keys[b][place] * rates[a]);
    return keys[a][j] * rates[b] < keys[b][j] * rates[a];
  };
  let best = -1;
  rates.forEach((rate, i) => {
    if (rate > 0n && (best < 0 || precedes(i, best))) best = i;
  });
  if (best < 0) throw new Error('The sharing conditions contradict each other');
  return best;
}
