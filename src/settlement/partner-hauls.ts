import { groupBy, sumOf } from '../collections.js';
import { keyOf } from '../plan/keys.js';
import type { LoadPlan } from '../plan/plan.js';
import { tidy } from '../plan/quantity.js';
import type { PartnerHaul } from './saving-sources.js';

/** The lanes on which a carrier drives partners' freight, the most first. */
export function partnerHauls({ loads, consignments }: LoadPlan, carrier: string): PartnerHaul[] {
  const ownLoads = loads.filter((load) => load.carrier === carrier);
  return [...groupBy(ownLoads, ({ from, to }) => keyOf(from, to)).values()]
    .map((onLane) => {
      const aboard = onLane.flatMap((load) => load.consignments.map((index) => consignments[index]));
      const total = (own: boolean): number =>
        tidy(sumOf(aboard, ({ owner, quantity }) => ((owner === carrier) === own ? quantity : 0)));
      return { from: onLane[0].from, to: onLane[0].to, quantity: total(false), ownQuantity: total(true) };
    })
    .filter(({ quantity }) => quantity > 0)
    .sort((a, b) => b.quantity - a.quantity);
}
