import type { Problem } from './model/problem.js';
import { vehicleCost } from './model/schedule.js';
import type { PricedSchedule } from './recourse/priced-schedule.js';
import type { ScheduleCost } from './solution.js';

/** Drops the noise that rescaling leaves in a double's last digits, so that 4657 is not 4656.999999999998. */
export function tidy(value: number): number {
  return Number(value.toPrecision(13));
}

/** A priced schedule in the network's own units and order numbers. */
export function toScheduleCost(
  problem: Problem,
  { schedule, ceiling, scenario, attained }: PricedSchedule,
): ScheduleCost {
  return {
    cost: tidy(ceiling * problem.costUnit),
    vehicleCost: tidy(vehicleCost(problem, schedule) * problem.costUnit),
    surging: scenario.map((order) => problem.orders[order].source).sort((a, b) => a - b),
    attainedCost: tidy(Math.min(attained, ceiling) * problem.costUnit),
  };
}

/** Volumes given in the order and units of `network.orders`, in the problem's. */
export function toProblemVolumes(problem: Problem, volumes: readonly number[]): Float64Array {
  return Float64Array.from(problem.orders, ({ source }) => volumes[source] / problem.volumeUnit);
}
