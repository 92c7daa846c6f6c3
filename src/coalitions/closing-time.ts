// Estimates of the work that follows a search, to hold that much of a time limit back.

/** Bounding every coalition and applying every sharing rule. */
export function sharingSeconds(carrierCount: number): number {
  return 0.002 * Math.min(2 ** carrierCount, 1024) + 0.05 * Math.max(0, carrierCount - 10);
}

/** Routing the freight of one plan, for nominal and worst-case volumes. */
export function routingSeconds(orderCount: number): number {
  return 4e-5 * orderCount ** 1.5;
}
