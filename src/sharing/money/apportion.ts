/** Remainders are compared to this many parts of a unit, so that rounding noise cannot decide who gets a cent. */
const PARTS = 1e4;

/**
 * Rounds amounts to whole numbers that add up to `total`, by the largest remainders.
 * Of equal remainders the earlier one is rounded up.
 */
export function apportion(amounts: readonly number[], total: number): number[] {
  const wholes = amounts.map((amount) => Math.floor(amount));
  const remainders = amounts.map((amount, i) => Math.round((amount - wholes[i]) * PARTS));
  const queue = amounts.map((_, i) => i).sort((a, b) => remainders[b] - remainders[a]);
  const missing = total - wholes.reduce((sum, whole) => sum + whole, 0);
  const each = Math.floor(missing / amounts.length);
  queue.forEach((i, place) => (wholes[i] += each + (place < missing - each * amounts.length ? 1 : 0)));
  return wholes;
}

/** The nearest whole number to a sum, with halves rounded up even if noise has put them just below. */
export function roundedSum(amounts: readonly number[]): number {
  return Math.floor(amounts.reduce((sum, amount) => sum + amount, 0) + 0.5 + 0.5 / PARTS);
}
