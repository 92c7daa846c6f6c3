import type { Carrier, Lane, Network } from '../../network/network.js';
import { remembered, stepsFrom, waysTo, type Link, type Ways } from './shortest-paths.js';

/** A lane that at least one carrier may drive and can return from. Its ends are indices of terminals. */
export interface Road extends Link {
  lane: Lane;
  roundTrips: RoundTrip[];
}

/** Out on the road, back the cheapest way within the carrier's area, then parked until the cycle repeats. */
export interface RoundTrip {
  carrier: Carrier;
  /** Before the vehicle type's cost factor. */
  cost: number;
  cycles: number;
}

/** Where the alliance could drive, whatever the schedule. */
export class RoadMap {
  readonly indexOf: Map<string, number>;
  readonly roadsFrom: Road[][];
  readonly served: Set<string>;
  /** By destination: the fewest periods in which it can be reached. */
  readonly fastestTo: (destination: number) => Ways<Road>;
  /** By destination: the least unit cost at which it can be reached. */
  readonly cheapestTo: (destination: number) => Ways<Road>;

  constructor(readonly network: Network) {
    this.indexOf = new Map(network.terminals.map(({ code }, index) => [code, index]));
    this.served = new Set(network.carriers.flatMap((carrier) => carrier.terminals));
    const candidates = network.lanes.map((lane): Road => ({
      from: this.indexOf.get(lane.from)!,
      to: this.indexOf.get(lane.to)!,
      lane,
      roundTrips: [],
    }));
    for (const carrier of network.carriers) this.addRoundTrips(carrier, candidates);

    const roads = candidates.filter((road) => road.roundTrips.length > 0);
    const roadsInto = this.byTerminal(roads, 'to');
    this.roadsFrom = this.byTerminal(roads, 'from');
    this.fastestTo = remembered((target) => waysTo(target, roadsInto, ({ lane }) => lane.periods));
    this.cheapestTo = remembered((target) => waysTo(target, roadsInto, ({ lane }) => lane.unitCost));
  }

  private byTerminal(roads: Road[], end: 'from' | 'to'): Road[][] {
    const lists = this.network.terminals.map((): Road[] => []);
    for (const road of roads) lists[road[end]].push(road);
    return lists;
  }

  private addRoundTrips(carrier: Carrier, roads: Road[]): void {
    const { terminals, periods: cycleLength } = this.network;
    const area = new Set(carrier.terminals);
    const own = roads.filter(({ lane }) => area.has(lane.from) && area.has(lane.to));
    const ownInto = this.byTerminal(own, 'to');
    const waysBackTo = remembered((home: number) => waysTo(home, ownInto, ({ lane }) => lane.fixedCost));
    for (const road of own) {
      const waysBack = waysBackTo(road.from);
      if (waysBack.weight[road.to] === Infinity) continue;
      const tour = [road, ...stepsFrom(road.to, waysBack)];
      const driving = tour.reduce((sum, { lane }) => sum + lane.periods, 0);
      const cycles = Math.ceil(driving / cycleLength);
      const parking =
        Math.min(...tour.map(({ from }) => terminals[from].parkingCost)) * (cycles * cycleLength - driving);
      road.roundTrips.push({
        carrier,
        cycles,
        cost: road.lane.fixedCost + waysBack.weight[road.to] + parking,
      });
    }
  }
}
