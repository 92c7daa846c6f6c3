type Part = string | number;

/** A map key that no choice of codes can make ambiguous. */
export function keyOf(...parts: Part[]): string {
  return JSON.stringify(parts);
}

/** Compares field by field. Text goes by code unit, so that the order is the same in every locale. */
export function compareParts(left: readonly Part[], right: readonly Part[]): number {
  for (let index = 0; index < Math.min(left.length, right.length); index++) {
    if (left[index] !== right[index]) return left[index] < right[index] ? -1 : 1;
  }
  return left.length - right.length;
}

export function sortedBy<Item>(items: readonly Item[], parts: (item: Item) => Part[]): Item[] {
  return items
    .map((item) => ({ item, parts: parts(item) }))
    .sort((left, right) => compareParts(left.parts, right.parts))
    .map(({ item }) => item);
}
