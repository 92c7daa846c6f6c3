/** Removes an item that the list holds. The last item takes its place. */
export function takeOut<Item>(list: Item[], item: Item): void {
  const last = list.pop()!;
  if (last === item) return;
  let position = 0;
  while (list[position] !== item) position++;
  list[position] = last;
}
