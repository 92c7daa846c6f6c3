export interface CostDistribution {
  mean: number;
  /** Of the mean. It shrinks with the square root of the number of weeks. */
  standardError: number;
  standardDeviation: number;
  min: number;
  p5: number;
  median: number;
  p95: number;
  p99: number;
  max: number;
  histogram: HistogramBin[];
}

/** Weeks that cost at least `from` and less than `to`. The last bin includes its upper end. */
export interface HistogramBin {
  from: number;
  to: number;
  weeks: number;
}

const MOST_BINS = 20;

export function describeCosts(costs: readonly number[]): CostDistribution {
  const sorted = costs.toSorted((a, b) => a - b);
  const mean = sorted.reduce((sum, cost) => sum + cost, 0) / sorted.length;
  const squares = sorted.reduce((sum, cost) => sum + (cost - mean) ** 2, 0);
  const standardDeviation = Math.sqrt(squares / Math.max(1, sorted.length - 1));
  return {
    mean,
    standardError: standardDeviation / Math.sqrt(sorted.length),
    standardDeviation,
    min: sorted[0],
    p5: quantile(sorted, 0.05),
    median: quantile(sorted, 0.5),
    p95: quantile(sorted, 0.95),
    p99: quantile(sorted, 0.99),
    max: sorted.at(-1)!,
    histogram: histogram(sorted),
  };
}

/** Interpolates between the two nearest weeks, as spreadsheets' PERCENTILE does. */
function quantile(sorted: number[], fraction: number): number {
  const position = fraction * (sorted.length - 1);
  const below = sorted[Math.floor(position)];
  return below + (position % 1) * (sorted[Math.ceil(position)] - below);
}

function histogram(sorted: number[]): HistogramBin[] {
  const [min, max] = [sorted[0], sorted.at(-1)!];
  const allAlike = max - min <= 1e-9 * max;
  const count = allAlike ? 1 : Math.min(MOST_BINS, Math.ceil(Math.sqrt(sorted.length)));
  const edge = (index: number): number => (index === count ? max : min + ((max - min) * index) / count);
  const bins = Array.from({ length: count }, (_, index) => ({
    from: edge(index),
    to: edge(index + 1),
    weeks: 0,
  }));
  for (const cost of sorted) bins.findLast((bin) => bin.from <= cost)!.weeks++;
  return bins;
}
