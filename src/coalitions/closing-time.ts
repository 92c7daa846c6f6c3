// Estimates of the work that follows a search, to hold that much of a time limit back.

/** Applying every sharing rule. */
export function sharingSeconds(carrierCount: number): number {
  return 0.0006 * Math.min(2 ** carrierCount, 1024) + 0.1 * Math.max(0, carrierCount - 10);
}

/** Routing the freight of one plan, for nominal and worst-case volumes. */
export function routingSeconds(orderCount: number): number {
  return 4e-5 * orderCount ** 1.5;
}
