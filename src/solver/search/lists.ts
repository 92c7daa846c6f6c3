/** Removes an item that the list holds. The last item takes its place. */
export function takeOut<Item>(list: Item[], item: Item): void {
  const last = list.pop()!;
  if (last === item) return;
  let position = 0;
  while (list[position] !== item) position++;
  list[position] = last;
}

/** Keeps `items` in rising order of their `ranks`, and at most `most` of them. */
export function insertRanked(
  items: number[],
  ranks: number[],
  item: number,
  rank: number,
  most: number,
): void {
  let slot = items.length;
  if (slot === most && ranks[--slot] <= rank) return;
  for (; slot > 0 && ranks[slot - 1] > rank; slot--) {
    items[slot] = items[slot - 1];
    ranks[slot] = ranks[slot - 1];
  }
  items[slot] = item;
  ranks[slot] = rank;
}
