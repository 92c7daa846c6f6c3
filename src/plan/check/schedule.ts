import type { Trip } from '../../network/network.js';
import { label, Tally, type Inspection } from './inspection.js';

/** What can be said of each trip by itself. */
export function checkTrips(inspection: Inspection, trips: Trip[]): void {
  for (const trip of trips) {
    const fault = (cause: string): void =>
      inspection.fault(
        `trip of ${label(trip.carrier)} from ${label(trip.from)} to ${label(trip.to)} in period ${trip.period} ${cause}`,
      );
    const area = inspection.carriers.get(trip.carrier)?.terminals;

    if (!Number.isInteger(trip.vehicles) || trip.vehicles < 0)
      fault(`has ${trip.vehicles} vehicles, not a whole number`);
    if (!inspection.isPeriod(trip.period)) fault('lies outside the cycle');
    if (trip.from !== trip.to && !inspection.lane(trip)) fault('has no lane');
    if (!area) fault('names an unknown carrier');
    else if (!inspection.vehicleType(trip))
      fault(`names the unknown vehicle type ${label(trip.vehicleType)}`);
    else if (!area.includes(trip.from) || !area.includes(trip.to)) fault('leaves the service area');
  }
}

export function checkFleetRules(inspection: Inspection, trips: Trip[]): void {
  checkBalance(inspection, trips);
  checkCounts(inspection, trips);
  checkDocks(inspection, trips);
}

function checkBalance(inspection: Inspection, trips: Trip[]): void {
  const place = (trip: Trip, terminal: string, time: number): string =>
    `${label(trip.vehicleType)} of ${label(trip.carrier)} at ${label(terminal)} in period ${inspection.periodAt(time)}`;
  const arriving = new Tally();
  const leaving = new Tally();
  for (const trip of trips) {
    leaving.add(place(trip, trip.from, trip.period), trip.vehicles);
    arriving.add(place(trip, trip.to, trip.period + inspection.duration(trip)), trip.vehicles);
  }
  for (const key of arriving.keysThatDifferFrom(leaving)) {
    inspection.fault(`${key} is out of balance: ${arriving.of(key)} in, ${leaving.of(key)} out`);
  }
}

function checkCounts(inspection: Inspection, trips: Trip[]): void {
  // In a balanced schedule as many vehicles are busy in one period as in any other.
  const busyPeriods = new Tally();
  for (const trip of trips) {
    busyPeriods.add(label(trip.carrier, trip.vehicleType), trip.vehicles * inspection.duration(trip));
  }
  for (const { code, vehicleTypes } of inspection.network.carriers) {
    for (const { name, count = Infinity } of vehicleTypes) {
      const inUse = busyPeriods.of(label(code, name)) / inspection.network.periods;
      if (inUse > count)
        inspection.fault(`${label(code)} uses ${inUse} of ${label(name)}, but its fleet has ${count}`);
    }
  }
}

function checkDocks(inspection: Inspection, trips: Trip[]): void {
  const arrivals = new Tally();
  for (const trip of trips) {
    if (trip.from === trip.to) continue;
    arrivals.add(
      label(trip.to, inspection.periodAt(trip.period + inspection.duration(trip) - 1)),
      trip.vehicles,
    );
  }
  for (const { code, dockLimit } of inspection.network.terminals) {
    if (dockLimit === undefined) continue;
    for (let period = 1; period <= inspection.network.periods; period++) {
      const count = arrivals.of(label(code, period));
      if (count > dockLimit) {
        inspection.fault(
          `${count} vehicles reach ${label(code)} in period ${period}, but its dock limit is ${dockLimit}`,
        );
      }
    }
  }
}
