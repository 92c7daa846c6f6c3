import type { Plan } from './plan.js';
import { DUST, tidy } from './quantity.js';

/** How one order fares in the worst case, against nominal volumes. */
export interface SurgeEffect {
  /** An index into `network.orders`. */
  order: number;
  /** False for an order that keeps its volume, but is moved or pushed out by others. */
  surges: boolean;
  extraVolume: number;
  extraOutsourced: number;
  /** These add up, over all orders, to what the worst case costs more. One alone may be negative. */
  extraCost: number;
}

/** The orders that surge in the worst case and those that feel it, the dearest first. */
export function surgeEffects({ surging, nominal, worstCase }: Plan): SurgeEffect[] {
  const surges = new Set(surging);
  return nominal.orders
    .map((before, order) => {
      const after = worstCase.orders[order];
      return {
        order,
        surges: surges.has(order),
        extraVolume: change(before.volume, after.volume),
        extraOutsourced: change(before.outsourced, after.outsourced),
        extraCost: change(before.cost, after.cost),
      };
    })
    .filter((effect) => effect.surges || effect.extraOutsourced !== 0 || effect.extraCost !== 0)
    .sort((left, right) => right.extraCost - left.extraCost);
}

function change(before: number, after: number): number {
  return Math.abs(after - before) > Math.max(before, after) * DUST ? tidy(after - before) : 0;
}
