import { dot, fraction, gcd, negated, plus, type Fraction } from './fraction.js';
import { atLeast, exactly, minimise, type Inequality } from './simplex.js';

/** How far `coefficients · x` falls short of `claim`. */
export interface Complaint {
  coefficients: bigint[];
  claim: bigint;
}

export interface Levelling {
  size: number;
  /** What the variables add up to. */
  total: bigint;
  /** Conditions that must hold, whatever the complaints. */
  conditions: Inequality[];
  /** Complaints in order of priority: a later tier only settles what the earlier ones leave open. */
  tiers: Complaint[][];
}

/**
 * The point at which the largest complaint is least, then the second largest, and so on.
 *
 * Each round fixes only the rows with a positive dual price. Others that happen to be tight at the
 * vertex found may yet be eased, and fixing those too is the usual source of wrong nucleoli
 * (Guajardo and Jörnsten, 2015). Every round removes a degree of freedom, so there are fewer rounds than variables.
 */
export function levelComplaints({ size, total, conditions, tiers }: Levelling): Fraction[] {
  const ones = new Array<bigint>(size).fill(1n);
  // The last variable is the largest complaint still open.
  const objective = [...ones.map(() => 0n), 1n];
  const settled = [
    ...exactly([...ones, 0n], fraction(total)),
    ...conditions.map(({ coefficients, bound }) => atLeast([...coefficients, 0n], bound)),
  ];
  let directions = keepingConstant(
    ones,
    ones.map((_, i) => ones.map((_, j) => (i === j ? 1n : 0n))),
  );
  let point = [fraction(total)];

  for (const tier of tiers) {
    let open = tier.map(({ coefficients, claim }) => atLeast([...coefficients, 1n], fraction(claim)));
    for (;;) {
      open = open.filter(({ coefficients }) => directions.some((way) => dot(way, coefficients) !== 0n));
      if (open.length === 0) break;
      const optimum = minimise(objective, [...settled, ...open]);
      point = optimum.point.slice(0, size);
      for (const row of optimum.binding) {
        const coefficients = row.coefficients.slice(0, size);
        const value = open.includes(row) ? plus(negated(optimum.value), row.bound.numerator) : row.bound;
        const remaining = keepingConstant(coefficients, directions);
        if (remaining.length < directions.length) settled.push(...exactly([...coefficients, 0n], value));
        directions = remaining;
      }
    }
  }
  return point;
}

/** A basis of those combinations of `directions` along which `coefficients · x` does not change. */
function keepingConstant(coefficients: bigint[], directions: bigint[][]): bigint[][] {
  const pivot = directions.find((way) => dot(coefficients, way) !== 0n);
  if (pivot === undefined) return directions;
  const pivotRate = dot(coefficients, pivot);
  return directions
    .filter((way) => way !== pivot)
    .map((way) => {
      const rate = dot(coefficients, way);
      const combined = way.map((entry, j) => entry * pivotRate - pivot[j] * rate);
      const divisor = combined.reduce(gcd, 0n);
      return combined.map((entry) => entry / divisor);
    });
}
