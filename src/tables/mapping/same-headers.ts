/** The same headers in any order. Less would not do: a unit factor must never reach another source's table. */
export function sameHeaders(some: readonly string[], others: readonly string[]): boolean {
  return some.toSorted().join('\t') === others.toSorted().join('\t');
}
