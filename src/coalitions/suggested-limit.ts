import { coalitionCount } from './roster.js';

export interface AllianceSize {
  carriers: number;
  orders: number;
  /** The solver threads that the run can count on. */
  threads: number;
}

const SECONDS_PER_ORDER = 0.25;
const SECONDS_PER_COALITION_AND_ORDER = 3e-4;
/** The joint plan is annealed on one thread, however many there are. */
const LEAST_SECONDS_PER_ORDER = 0.1;
const ROUNDED_TO_SECONDS = 30;

/** A time limit, in seconds, within which every coalition is priced well and the shares settle. */
export function suggestedTimeLimit({ carriers, orders, threads }: AllianceSize): number {
  const work = orders * (SECONDS_PER_ORDER + SECONDS_PER_COALITION_AND_ORDER * coalitionCount(carriers));
  const seconds = Math.max(work / Math.max(1, threads), LEAST_SECONDS_PER_ORDER * orders);
  return ROUNDED_TO_SECONDS * Math.max(1, Math.ceil(seconds / ROUNDED_TO_SECONDS));
}
