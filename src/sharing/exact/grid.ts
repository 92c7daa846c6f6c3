import { quotient, type Fraction } from './fraction.js';

/** A double holds any decimal of this many digits. */
const DIGITS = 15;

/**
 * A decimal step on which a set of amounts are whole numbers, to 15 digits of the largest.
 * On it 0.1 + 0.2 is 0.3, so that ties in the figures as written are ties in the arithmetic.
 */
export class Grid {
  readonly largest: number;
  private readonly decimals: number;

  constructor(amounts: readonly number[], digits = DIGITS) {
    this.largest = amounts.reduce((most, amount) => Math.max(most, Math.abs(amount)), 0);
    const magnitude = this.largest > 0 ? Math.floor(Math.log10(this.largest)) : 0;
    this.decimals = Math.min(Math.max(digits - 1 - magnitude, 0), 100);
  }

  steps(amount: number): bigint {
    return BigInt(Math.round(amount * 10 ** this.decimals));
  }

  amount(steps: bigint | Fraction): number {
    const { numerator, denominator } =
      typeof steps === 'bigint' ? { numerator: steps, denominator: 1n } : steps;
    return quotient(numerator, denominator * 10n ** BigInt(this.decimals));
  }
}
