import type { Trip } from '../network/network.js';
import { relativeGap, type Solution } from '../solver/solution.js';
import type { Mask } from './mask.js';

/** A coalition whose solves have failed this often is left with the bounds that it has. */
export const MAX_FAILURES = 3;

const ROUNDING = 1e-9;

export interface Schedule {
  trips: Trip[];
  /** Indices into the orders of the coalition's own network. */
  surging: number[];
  attainedCost: number;
}

/** What is known about one coalition during a search. Its bounds are true at every moment. */
export interface CoalitionRecord {
  mask: Mask;
  cost: number;
  lowerBound: number;
  /** The bounds are within the search's gap of each other. */
  proven: boolean;
  /** The schedule that `cost` belongs to. Without one, everything is outsourced. */
  schedule?: Schedule;
  solves: number;
  failures: number;
  /** The longest of its solves. */
  seconds: number;
}

export function isWithinGap(cost: number, lowerBound: number, gap: number): boolean {
  return relativeGap(cost, lowerBound) <= gap + ROUNDING;
}

export function isCheaper(cost: number, than: number): boolean {
  return cost < than * (1 - ROUNDING);
}

/** Whether its cost is that of a schedule searched for it, or needs none. */
export function isPriced({ solves, proven }: Pick<CoalitionRecord, 'solves' | 'proven'>): boolean {
  return solves > 0 || proven;
}

/** Whether another solve could tell anything new. */
export function needsWork(record: CoalitionRecord): boolean {
  return !record.proven && record.failures < MAX_FAILURES;
}

/** The record after one more solve: the cheaper schedule and the higher floor. */
export function withSolution(record: CoalitionRecord, solution: Solution, gap: number): CoalitionRecord {
  const { trips, surging, attainedCost } = solution;
  const best = isCheaper(record.cost, solution.cost)
    ? record
    : { ...record, cost: solution.cost, schedule: { trips, surging, attainedCost } };
  const lowerBound = Math.min(best.cost, Math.max(record.lowerBound, solution.lowerBound));
  return {
    ...best,
    lowerBound,
    proven: solution.status === 'OPTIMAL' || isWithinGap(best.cost, lowerBound, gap),
    solves: record.solves + 1,
    seconds: Math.max(record.seconds, solution.seconds),
  };
}
