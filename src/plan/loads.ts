import { keyOf } from './keys.js';
import type { Consignment, Departure, Handover, Load, Vehicle } from './plan.js';
import { tidy } from './quantity.js';

/** A vehicle leaves at most once in a period. */
export function departureKey({ carrier, vehicle, period }: Departure): string {
  return keyOf(carrier, vehicle, period);
}

export function loadsOf(vehicles: Vehicle[], consignments: Consignment[]): Load[] {
  const loads = vehicles.flatMap(({ carrier, number, capacity, departures }) =>
    departures.map((move): Load => ({
      carrier,
      vehicle: number,
      ...move,
      capacity,
      quantity: 0,
      consignments: [],
    })),
  );
  const byDeparture = new Map(loads.map((load) => [departureKey(load), load]));
  consignments.forEach(({ quantity, legs }, index) => {
    for (const leg of legs) {
      const load = byDeparture.get(departureKey(leg))!;
      load.quantity += quantity;
      load.consignments.push(index);
    }
  });
  return loads.map((load) => ({ ...load, quantity: tidy(load.quantity) }));
}

export function handoversOf(consignments: Consignment[]): Handover[] {
  return consignments.flatMap(({ quantity, legs }, consignment) => {
    const departures = legs.map(({ wait, staysAboard, ...departure }) => departure);
    return departures.slice(1).flatMap((outbound, index) => {
      const inbound = departures[index];
      if (inbound.carrier === outbound.carrier) return [];
      return [{ consignment, quantity, terminal: outbound.from, inbound, outbound }];
    });
  });
}
