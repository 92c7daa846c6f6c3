import type { LoadPlan } from '../plan/plan.js';
import type { CarrierOutlay } from '../sharing/money/accounts.js';

/** What each carrier lays out in a load plan, in the form that `accountsOf` takes. */
export function outlaysOf({ outlays }: Pick<LoadPlan, 'outlays'>): CarrierOutlay[] {
  return outlays.map(({ carrier, costs }) => ({
    carrier,
    vehicles: costs.vehicles,
    handling: costs.carriage,
    storage: costs.storage,
    outsourcing: costs.outsourcing,
  }));
}
