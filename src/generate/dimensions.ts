import { InputError, type Problem } from '../input-error.js';
import { NETWORK_LIMITS } from '../network/limits.js';
import { PAPER_SIZES, type Dimensions, type PaperSize } from './sizes.js';

/** One of the paper's sizes, all four dimensions, or a size with some of its dimensions replaced. */
export interface SizeOptions extends Partial<Dimensions> {
  size?: PaperSize;
}

/** A window spans 2 to T − 1 periods, which needs T ≥ 3. */
const SMALLEST: Dimensions = { carriers: 1, terminals: 2, periods: 3, orders: 0 };

export function resolveDimensions({ size, ...given }: SizeOptions): Dimensions {
  const problems: Problem[] = [];
  const report = (field: string, message: string): number =>
    problems.push({ record: 'settings', field, message });

  if (size !== undefined && !Object.hasOwn(PAPER_SIZES, size)) {
    report('size', `must be one of ${Object.keys(PAPER_SIZES).join(', ')}, not ${JSON.stringify(size)}`);
    throw new InputError(problems);
  }

  function resolve(field: keyof Dimensions): number {
    const value = given[field] ?? (size && PAPER_SIZES[size][field]);
    if (value === undefined) report(field, 'is missing: give a size, or all four dimensions');
    else if (!Number.isInteger(value) || value < SMALLEST[field] || value > NETWORK_LIMITS[field]) {
      report(
        field,
        `must be a whole number from ${SMALLEST[field]} to ${NETWORK_LIMITS[field]}, not ${value}`,
      );
    }
    return value ?? NaN;
  }

  const dimensions = {
    carriers: resolve('carriers'),
    terminals: resolve('terminals'),
    periods: resolve('periods'),
    orders: resolve('orders'),
  };
  if (problems.length === 0 && dimensions.terminals <= dimensions.carriers) {
    report('terminals', `must be at least ${dimensions.carriers + 1}: one for each carrier and one to share`);
  }
  if (problems.length > 0) throw new InputError(problems);
  return dimensions;
}
