import type { Trip } from '../network/network.js';

/** A departure, or a stand, on which two schedules put different numbers of vehicles. */
export interface TripChange extends Omit<Trip, 'vehicles'> {
  vehiclesBefore: number;
  vehiclesAfter: number;
}

export interface ScheduleComparison {
  /** By period, then by carrier, origin, destination and vehicle type. */
  changes: TripChange[];
  /** Driving vehicles that both schedules have, only the later, and only the earlier. Stands are not counted. */
  kept: number;
  added: number;
  removed: number;
}

export function compareSchedules(before: readonly Trip[], after: readonly Trip[]): ScheduleComparison {
  const slots = new Map<string, TripChange>();
  function slotOf({ carrier, vehicleType, from, to, period }: Trip): TripChange {
    const key = JSON.stringify([carrier, from, to, vehicleType, period]);
    if (!slots.has(key))
      slots.set(key, { carrier, vehicleType, from, to, period, vehiclesBefore: 0, vehiclesAfter: 0 });
    return slots.get(key)!;
  }
  for (const trip of before) slotOf(trip).vehiclesBefore += trip.vehicles;
  for (const trip of after) slotOf(trip).vehiclesAfter += trip.vehicles;

  const ordered = [...slots]
    .sort(([keyA, a], [keyB, b]) => a.period - b.period || (keyA < keyB ? -1 : 1))
    .map(([, slot]) => slot);
  const countDriving = (count: (slot: TripChange) => number): number =>
    ordered.reduce((sum, slot) => sum + (slot.from === slot.to ? 0 : Math.max(0, count(slot))), 0);
  return {
    changes: ordered.filter((slot) => slot.vehiclesBefore !== slot.vehiclesAfter),
    kept: countDriving((slot) => Math.min(slot.vehiclesBefore, slot.vehiclesAfter)),
    added: countDriving((slot) => slot.vehiclesAfter - slot.vehiclesBefore),
    removed: countDriving((slot) => slot.vehiclesBefore - slot.vehiclesAfter),
  };
}
