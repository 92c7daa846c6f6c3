import type { CoalitionPlan } from '../../../src/coalitions/index.js';
import type { Network } from '../../../src/network/network.js';
import { splitIntoLoops } from '../../../src/plan/loops.js';
import type { Plan } from '../../../src/plan/plan.js';
import type { Solution } from '../../../src/solver/solution.js';

/** The JSON of one schedule. These fields are public interface: add freely, rename none. */
export function solutionDocument(network: Network, solution: Solution): object {
  const { status, cost, lowerBound, gap, budget, vehicleCost, trips } = solution;
  return {
    format: 1,
    status,
    cost,
    lowerBound,
    gap,
    budget,
    vehicleCost,
    members: network.carriers.map(({ code }) => code),
    surging: solution.surging.map((index) => {
      const { carrier, ref } = network.orders[index];
      return { carrier, ref };
    }),
    trips,
    loops: splitIntoLoops(network, trips),
  };
}

export function loadsDocument(plan: Plan | null): object {
  return { loadPlans: plan && { vehicles: plan.vehicles, nominal: plan.nominal, worstCase: plan.worstCase } };
}

/** A coalition that only repeats its parts' trips names the parts: a thousand copies would be too much to print. */
export function coalitionDocument({ trips, ...coalition }: CoalitionPlan): object {
  return coalition.parts ? coalition : { ...coalition, trips };
}
