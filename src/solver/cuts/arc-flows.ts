import type { FreightCopy } from '../master/freight-copy.js';
import type { Master } from '../master/master.js';
import { addTo, sumOf } from '../model/collections.js';
import { capacityOf, movesOnArc } from '../model/time-space.js';

/** For each arc that carries freight, the fraction of each order on it. */
export type ArcFlows = Map<number, Map<number, number>>;

export function arcFlows(copy: FreightCopy, negligible: number): ArcFlows {
  const flows: ArcFlows = new Map();
  for (const { order, arcs, value } of copy.paths) {
    if (value <= negligible || copy.volumes[order] === 0) continue;
    for (const arc of arcs) {
      if (!flows.has(arc)) flows.set(arc, new Map());
      addTo(flows.get(arc)!, order, value);
    }
  }
  return flows;
}

/** Adds the capacity and linking rows that the last solution violates. Returns how many. */
export function addViolatedRows(
  master: Master,
  copy: FreightCopy,
  flows: ArcFlows,
  tolerance: number,
): number {
  const { problem, vehicles } = master;
  let added = 0;
  for (const [arc, fractions] of flows) {
    const moves = movesOnArc(problem, arc);
    const room = (most: number): number =>
      sumOf(moves, (move) => vehicles[move] * Math.min(most, capacityOf(problem, move)));
    let load = 0;
    for (const [order, fraction] of fractions) {
      const volume = copy.volumes[order];
      load += volume * fraction;
      if (fraction > room(volume) / volume + tolerance && copy.addLinking(arc, order)) added++;
    }
    if (load > room(Infinity) + tolerance && copy.addCapacity(arc)) added++;
  }
  return added;
}
