/** A weighted mean for each key. */
export class Means {
  private readonly sums = new Map<number, { total: number; weight: number }>();

  add(key: number, value: number, weight: number): void {
    const sum = this.sums.get(key) ?? { total: 0, weight: 0 };
    sum.total += value * weight;
    sum.weight += weight;
    this.sums.set(key, sum);
  }

  of(key: number): number | undefined {
    const sum = this.sums.get(key);
    return sum && sum.total / sum.weight;
  }
}
