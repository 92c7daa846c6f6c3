/** A binary heap that gives out the item with the least key first. */
export class Heap<Item> {
  private readonly items: Item[] = [];

  constructor(private readonly key: (item: Item) => number) {}

  get size(): number {
    return this.items.length;
  }

  peek(): Item | undefined {
    return this.items[0];
  }

  push(item: Item): void {
    const { items, key } = this;
    let slot = items.length;
    while (slot > 0 && key(items[(slot - 1) >> 1]) > key(item)) {
      items[slot] = items[(slot - 1) >> 1];
      slot = (slot - 1) >> 1;
    }
    items[slot] = item;
  }

  pop(): Item | undefined {
    const { items, key } = this;
    const least = items[0];
    const last = items.pop();
    if (last === undefined || items.length === 0) return least;
    let slot = 0;
    for (let child = 1; child < items.length; child = 2 * slot + 1) {
      if (child + 1 < items.length && key(items[child + 1]) < key(items[child])) child++;
      if (key(items[child]) >= key(last)) break;
      items[slot] = items[child];
      slot = child;
    }
    items[slot] = last;
    return least;
  }
}
