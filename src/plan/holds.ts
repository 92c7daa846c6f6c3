import { addTo } from '../collections.js';
import { keyOf } from './keys.js';
import type { Departure, Vehicle } from './plan.js';

/** The load space of one vehicle on one drive, while it is being filled. */
export interface Hold {
  departure: Departure;
  slot: Slot;
  capacity: number;
  free: number;
  /** The same vehicle's next drive, unless it stands for a whole cycle first. */
  next?: Hold;
}

/** All vehicles that leave on one lane in one period. */
export interface Slot {
  holds: Hold[];
  /** By carrier: the room left on its vehicles. */
  free: Map<string, number>;
  /** By carrier: its own freight that has yet to be put on a vehicle. */
  waiting: Map<string, number>;
}

export function slotKey({ from, to, period }: { from: string; to: string; period: number }): string {
  return keyOf(from, to, period);
}

/** Every departure's empty hold, by `slotKey`. */
export function emptySlots(vehicles: Vehicle[], cycleLength: number): Map<string, Slot> {
  const slots = new Map<string, Slot>();
  const holdsByVehicle = new Map<string, Hold[]>();
  for (const { carrier, number, capacity, departures } of vehicles) {
    const holds = departures.map((move) => {
      const slot: Slot = slots.get(slotKey(move)) ?? { holds: [], free: new Map(), waiting: new Map() };
      const hold = { departure: { carrier, vehicle: number, ...move }, slot, capacity, free: capacity };
      slots.set(slotKey(move), slot);
      slot.holds.push(hold);
      addTo(slot.free, carrier, capacity);
      return hold;
    });
    holdsByVehicle.set(keyOf(carrier, number), holds);
  }
  for (const { carrier, number, continuesAs } of vehicles) {
    const nextCyclesFirst = holdsByVehicle.get(keyOf(carrier, continuesAs))!.at(0);
    holdsByVehicle.get(keyOf(carrier, number))!.forEach((hold, index, holds) => {
      const { period, periods } = hold.departure;
      const standing = nextCyclesFirst
        ? nextCyclesFirst.departure.period + cycleLength - period - periods
        : Infinity;
      hold.next = holds[index + 1] ?? (standing < cycleLength ? nextCyclesFirst : undefined);
    });
  }
  return slots;
}
