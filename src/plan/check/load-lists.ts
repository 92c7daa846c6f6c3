import type { ConsignmentLeg, Departure, LoadPlan, Vehicle } from '../plan.js';
import { label, Tally, TOLERANCE, type Inspection } from './inspection.js';

function departureLabel({ carrier, vehicle, from, to, period }: Departure): string {
  return `vehicle ${vehicle} of ${label(carrier)} from ${label(from)} to ${label(to)} in period ${period}`;
}

/** Freight rides only on vehicles that drive and have room, and the lists of loads and handovers say so. */
export function checkLoadLists(inspection: Inspection, vehicles: Vehicle[], loadPlan: LoadPlan): void {
  checkLoads(inspection, vehicles, loadPlan);
  checkStayingAboard(inspection, vehicles, loadPlan);
  checkHandovers(inspection, loadPlan);
}

function checkLoads(inspection: Inspection, vehicles: Vehicle[], { consignments, loads }: LoadPlan): void {
  const onBoard = new Map<string, { capacity: number; quantity: number; consignments: number[] }>();
  for (const { carrier, number, capacity, departures } of vehicles) {
    for (const move of departures) {
      onBoard.set(departureLabel({ carrier, vehicle: number, ...move }), {
        capacity,
        quantity: 0,
        consignments: [],
      });
    }
  }
  consignments.forEach(({ quantity, legs }, position) => {
    for (const leg of legs) {
      const found = onBoard.get(departureLabel(leg));
      if (!found) return inspection.fault(`freight rides on ${departureLabel(leg)}, which does not drive`);
      found.quantity += quantity;
      found.consignments.push(position);
    }
  });
  for (const [name, { capacity, quantity }] of onBoard) {
    if (quantity > capacity * (1 + TOLERANCE))
      inspection.fault(`${name} carries ${quantity}, over its capacity of ${capacity}`);
  }
  for (const load of loads) {
    const name = departureLabel(load);
    const found = onBoard.get(name);
    onBoard.delete(name);
    if (
      !found ||
      found.capacity !== load.capacity ||
      found.consignments.join() !== load.consignments.join()
    ) {
      inspection.fault(`the load of ${name} does not list what is on board`);
    } else {
      inspection.expectEqual(`the load of ${name}`, load.quantity, found.quantity);
    }
  }
  for (const name of onBoard.keys()) inspection.fault(`${name} is missing from the loads`);
}

function checkStayingAboard(inspection: Inspection, vehicles: Vehicle[], { consignments }: LoadPlan): void {
  const successors = new Map(
    vehicles.map(({ carrier, number, continuesAs }) => [label(carrier, number), continuesAs]),
  );
  const onSameVehicle = (previous: ConsignmentLeg, leg: ConsignmentLeg): boolean => {
    const inNextCycle = previous.period + previous.periods + leg.wait > inspection.network.periods;
    const vehicle = inNextCycle
      ? successors.get(label(previous.carrier, previous.vehicle))
      : previous.vehicle;
    return leg.carrier === previous.carrier && leg.vehicle === vehicle;
  };
  for (const { legs } of consignments) {
    legs.forEach((leg, index) => {
      if (leg.staysAboard && (index === 0 || !onSameVehicle(legs[index - 1], leg))) {
        inspection.fault(`freight cannot stay aboard ${departureLabel(leg)}, which did not bring it`);
      }
    });
  }
}

function checkHandovers(inspection: Inspection, { consignments, handovers }: LoadPlan): void {
  const name = (
    position: number,
    quantity: number,
    terminal: string,
    inbound: Departure,
    outbound: Departure,
  ): string =>
    `handover of consignment ${position} (${quantity}) at ${label(terminal)}, off ${departureLabel(inbound)} onto ${departureLabel(outbound)},`;
  const needed = new Tally();
  const listed = new Tally();
  consignments.forEach(({ quantity, legs }, position) => {
    for (let index = 1; index < legs.length; index++) {
      const [inbound, outbound] = [legs[index - 1], legs[index]];
      if (inbound.carrier !== outbound.carrier)
        needed.add(name(position, quantity, inbound.to, inbound, outbound), 1);
    }
  });
  for (const { consignment, quantity, terminal, inbound, outbound } of handovers) {
    listed.add(name(consignment, quantity, terminal, inbound, outbound), 1);
  }
  for (const key of needed.keysThatDifferFrom(listed)) {
    inspection.fault(`the ${key} is listed ${listed.of(key)} times instead of ${needed.of(key)}`);
  }
}
