import type { RememberedLayout } from '../reading.js';

/** A carrier may have several sources: its transport system, a customer's sheet, our own export. */
const LAYOUTS_KEPT = 10;

/** The same headers in any order. Less would not do: a unit factor must never reach another source's table. */
export function sameHeaders(some: readonly string[], others: readonly string[]): boolean {
  return some.toSorted().join('\t') === others.toSorted().join('\t');
}

/** The layouts to remember after a table has been read, latest first. */
export function withLayout(
  earlier: readonly RememberedLayout[],
  latest: RememberedLayout,
): RememberedLayout[] {
  return [latest, ...earlier.filter(({ headers }) => !sameHeaders(headers, latest.headers))].slice(
    0,
    LAYOUTS_KEPT,
  );
}
