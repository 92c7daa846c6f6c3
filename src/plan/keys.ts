import type { Lane, Network } from '../network/network.js';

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

export function groupBy<Item, Key>(items: readonly Item[], key: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const group = groups.get(key(item));
    if (group) group.push(item);
    else groups.set(key(item), [item]);
  }
  return groups;
}

export type LaneFinder = (ends: { from: string; to: string }) => Lane;

export function laneFinder(network: Pick<Network, 'lanes'>): LaneFinder {
  const lanes = new Map<string, Map<string, Lane>>();
  for (const lane of network.lanes) {
    lanes.set(lane.from, (lanes.get(lane.from) ?? new Map<string, Lane>()).set(lane.to, lane));
  }
  return ({ from, to }) => {
    const lane = lanes.get(from)?.get(to);
    if (!lane) throw new Error(`There is no lane from ${JSON.stringify(from)} to ${JSON.stringify(to)}.`);
    return lane;
  };
}
