/** An exact quotient. The denominator is positive. */
export interface Fraction {
  numerator: bigint;
  denominator: bigint;
}

export function fraction(numerator: bigint, denominator = 1n): Fraction {
  const divisor = gcd(numerator, denominator);
  return { numerator: numerator / divisor, denominator: denominator / divisor };
}

/** `value + whole` */
export function plus({ numerator, denominator }: Fraction, whole: bigint): Fraction {
  return { numerator: numerator + whole * denominator, denominator };
}

export function negated({ numerator, denominator }: Fraction): Fraction {
  return { numerator: -numerator, denominator };
}

export function exceeds({ numerator, denominator }: Fraction, limit: bigint): boolean {
  return numerator > limit * denominator;
}

export function commonDenominator(values: readonly Fraction[]): bigint {
  return values.reduce((lcm, { denominator }) => (lcm / gcd(lcm, denominator)) * denominator, 1n);
}

export function gcd(a: bigint, b: bigint): bigint {
  while (b !== 0n) [a, b] = [b, a % b];
  return a < 0n ? -a : a;
}

export function sum(values: readonly bigint[]): bigint {
  return values.reduce((total, value) => total + value, 0n);
}

export function dot(a: readonly bigint[], b: readonly bigint[]): bigint {
  let total = 0n;
  for (let i = 0; i < a.length; i++) if (a[i] !== 0n) total += a[i] * b[i];
  return total;
}

/** The quotient as a double, also where its two parts are too large to be doubles themselves. */
export function quotient(numerator: bigint, denominator: bigint): number {
  if (denominator === 1n) return Number(numerator);
  const shift = 96 + 4 * (denominator.toString(16).length - numerator.toString(16).length);
  return Number((numerator << BigInt(shift)) / denominator) * 2 ** -shift;
}
