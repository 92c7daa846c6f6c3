import type { ProvenCost } from '../../src/studies/index.js';
import type { Measurement } from './measure.js';

/** A figure from the plans found, and the range that it would lie in with exact solves. */
export interface Reading {
  x: number;
  value: number;
  low: number;
  high: number;
}

export type Curve = Reading[];
export type CurveOf = (measurement: Measurement) => Curve;

function rateOf(x: number, before: ProvenCost, after: ProvenCost): Reading {
  return {
    x,
    value: 1 - after.cost / before.cost,
    low: 1 - after.cost / before.lowerBound,
    high: 1 - after.lowerBound / before.cost,
  };
}

export const savingsRate: CurveOf = ({ collaboration }) =>
  collaboration.map(({ deviation, alone, together }) => rateOf(deviation, alone, together));

export const savingsAmount: CurveOf = ({ collaboration }) =>
  collaboration.map(({ deviation, savings: { amount, low, high } }) => ({
    x: deviation,
    value: amount,
    low,
    high,
  }));

export const advantageByDeviation: CurveOf = ({ overDeviation }) =>
  overDeviation.map(({ value, nominal, robust }) => rateOf(value, nominal, robust));

export const advantageByBudget: CurveOf = ({ overBudget }) =>
  overBudget.map(({ value, nominal, robust }) => rateOf(value, nominal, robust));

export function mean(values: number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

/** The mean over networks, at the points that all of them have. */
export function meanCurve(measurements: Measurement[], curveOf: CurveOf): Curve {
  const curves = measurements.map(curveOf);
  return curves[0]
    .filter(({ x }) => curves.every((curve) => curve.some((reading) => reading.x === x)))
    .map(({ x }) => {
      const part = (key: keyof Reading): number => mean(curves.map((curve) => readingAt(curve, x)[key]));
      return { x, value: part('value'), low: part('low'), high: part('high') };
    });
}

export function readingAt(curve: Curve, x: number): Reading {
  return curve.find((reading) => reading.x === x)!;
}

export function bySize(measurements: Measurement[]): [size: string, measurements: Measurement[]][] {
  const sizes = [...new Set(measurements.map(({ size }) => size))];
  return sizes.map((size) => [size, measurements.filter((measurement) => measurement.size === size)]);
}

/** In how many networks a figure is proven to rise between two points, proven to fall, or neither. */
export function countTrends(
  measurements: Measurement[],
  curveOf: CurveOf,
  [from, to]: [number, number],
): { rises: number; falls: number; open: number } {
  const pairs = measurements.map(curveOf).map((curve) => [readingAt(curve, from), readingAt(curve, to)]);
  const rises = pairs.filter(([first, last]) => last.low > first.high + 1e-9).length;
  const falls = pairs.filter(([first, last]) => last.high < first.low - 1e-9).length;
  return { rises, falls, open: pairs.length - rises - falls };
}
