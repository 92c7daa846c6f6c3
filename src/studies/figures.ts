import type { Network } from '../network/network.js';
import { relativeGap, routeFreight, scenarioVolumes, type Solution } from '../solver/index.js';

/** A worst-case cost with its proof: the true figure lies between `lowerBound` and `cost`. */
export interface ProvenCost {
  cost: number;
  lowerBound: number;
  gap: number;
}

/** Where the money goes in the worst scenario found. The parts add up to `cost` once that is proven the worst. */
export interface CostParts {
  vehicles: number;
  /** Lane and storage costs of the freight that the carriers move themselves. */
  handling: number;
  outsourcing: number;
}

/** How much less one cost is than another. It may be negative. */
export interface Reduction {
  /** Between the plans found. With exact solves it would lie between `low` and `high`. */
  amount: number;
  low: number;
  high: number;
  /** `amount` as a fraction of the cost that is reduced. */
  rate: number;
}

export function provenCost({ cost, lowerBound }: Omit<ProvenCost, 'gap'>): ProvenCost {
  return { cost, lowerBound: Math.min(lowerBound, cost), gap: relativeGap(cost, lowerBound) };
}

export async function costWithParts(network: Network, solution: Solution): Promise<ProvenCost & CostParts> {
  const routing = await routeFreight(network, solution.trips, scenarioVolumes(network, solution.surging));
  return {
    ...provenCost(solution),
    vehicles: solution.vehicleCost,
    handling: routing.laneCost + routing.storageCost,
    outsourcing: routing.outsourceCost,
  };
}

export function totalCost(costs: (ProvenCost & CostParts)[]): ProvenCost & CostParts {
  const sum = (part: keyof (ProvenCost & CostParts)): number =>
    costs.reduce((total, cost) => total + cost[part], 0);
  return {
    ...provenCost({ cost: sum('cost'), lowerBound: sum('lowerBound') }),
    vehicles: sum('vehicles'),
    handling: sum('handling'),
    outsourcing: sum('outsourcing'),
  };
}

export function reduction(before: ProvenCost, after: ProvenCost): Reduction {
  const amount = before.cost - after.cost;
  return {
    amount,
    low: before.lowerBound - after.cost,
    high: before.cost - after.lowerBound,
    rate: before.cost > 0 ? amount / before.cost : 0,
  };
}
