export interface Link {
  from: number;
  to: number;
}

/** For each terminal: the least total weight of a way to the target, and the first link of that way. */
export interface Ways<Step extends Link> {
  weight: Float64Array;
  first: (Step | undefined)[];
}

/** Dijkstra's algorithm, backwards from the target, without a heap because lanes are dense. */
export function waysTo<Step extends Link>(
  target: number,
  linksInto: Step[][],
  weigh: (link: Step) => number,
): Ways<Step> {
  const weight = new Float64Array(linksInto.length).fill(Infinity);
  const first: (Step | undefined)[] = [];
  const open = new Set([target]);
  weight[target] = 0;
  while (open.size > 0) {
    let nearest = -1;
    for (const terminal of open) if (nearest < 0 || weight[terminal] < weight[nearest]) nearest = terminal;
    open.delete(nearest);
    for (const link of linksInto[nearest]) {
      const through = weight[nearest] + weigh(link);
      if (through >= weight[link.from]) continue;
      weight[link.from] = through;
      first[link.from] = link;
      open.add(link.from);
    }
  }
  return { weight, first };
}

export function* stepsFrom<Step extends Link>(start: number, { first }: Ways<Step>): Generator<Step> {
  for (let step = first[start]; step; step = first[step.to]) yield step;
}

/** Works a value out when it is first asked for. */
export function remembered<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key)!;
  };
}
