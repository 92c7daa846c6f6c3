import { sumOf } from '../collections.js';
import { CO2_KG_PER_KM } from './distance.js';
import type { Costs, Totals } from './plan.js';
import { tidy } from './quantity.js';

type Measured = Omit<Totals, 'costs' | 'fillRate' | 'co2Kg'> & { costs: Omit<Costs, 'handling' | 'total'> };

/** Adds the figures that follow from the measured ones. */
export function completeTotals({ costs, ...measured }: Measured): Totals {
  const handling = costs.carriage + costs.storage;
  return {
    costs: { ...costs, handling, total: costs.vehicles + handling + costs.outsourcing },
    ...measured,
    fillRate: measured.offeredCapacity > 0 ? measured.usedCapacity / measured.offeredCapacity : null,
    co2Kg: measured.totalKm === null ? null : measured.totalKm * CO2_KG_PER_KM,
  };
}

/** Several carriers' figures as one, such as everybody's when planning alone. */
export function sumTotals(parts: readonly Totals[]): Totals {
  return completeTotals({
    costs: {
      vehicles: sumOf(parts, ({ costs }) => costs.vehicles),
      carriage: sumOf(parts, ({ costs }) => costs.carriage),
      storage: sumOf(parts, ({ costs }) => costs.storage),
      outsourcing: sumOf(parts, ({ costs }) => costs.outsourcing),
    },
    vehicles: sumOf(parts, (part) => part.vehicles),
    departures: sumOf(parts, (part) => part.departures),
    volume: tidy(sumOf(parts, (part) => part.volume)),
    outsourced: tidy(sumOf(parts, (part) => part.outsourced)),
    usedCapacity: sumOf(parts, (part) => part.usedCapacity),
    offeredCapacity: sumOf(parts, (part) => part.offeredCapacity),
    totalKm: sumIfKnown(parts.map((part) => part.totalKm)),
    emptyKm: sumIfKnown(parts.map((part) => part.emptyKm)),
  });
}

export function sumIfKnown(values: (number | null)[]): number | null {
  return values.includes(null) ? null : sumOf(values, (value) => value!);
}
