import { coalitionCount } from './roster.js';

export interface AllianceSize {
  carriers: number;
  orders: number;
  /** The solver threads that the run can count on. */
  threads: number;
}

const SECONDS_PER_ORDER = 0.25;
const SECONDS_PER_COALITION_AND_ORDER = 3e-4;
const STEP_SECONDS = 30;

/** A time limit, in seconds, within which every coalition is priced well and the shares settle. */
export function suggestedTimeLimit({ carriers, orders, threads }: AllianceSize): number {
  const work = orders * (SECONDS_PER_ORDER + SECONDS_PER_COALITION_AND_ORDER * coalitionCount(carriers));
  return STEP_SECONDS * Math.max(1, Math.ceil(work / Math.max(1, threads) / STEP_SECONDS));
}
