import type { Network, Trip } from '../network/network.js';
import { restrictToMembers } from '../network/restrict.js';
import {
  costWithParts,
  reduction,
  totalCost,
  type CostParts,
  type ProvenCost,
  type Reduction,
} from './figures.js';
import type { StudyOptions } from './options.js';
import { Pace } from './pace.js';
import { deviationValues, withDeviationRatio } from './sweep-values.js';
import { Sweep } from './sweep.js';

export interface CollaborationOptions extends StudyOptions {
  /** Deviations as multiples of the volume. By default 0 to 1.5 in steps of 0.25. */
  deviations?: readonly number[];
}

export interface CollaborationPoint {
  deviation: number;
  /** Γ of the joint plan. A carrier alone has its own. */
  budget: number;
  /** The sum over all carriers. */
  alone: ProvenCost & CostParts;
  together: ProvenCost & CostParts;
  savings: Reduction;
}

export interface CollaborationStudy {
  format: 1;
  study: 'collaboration';
  points: CollaborationPoint[];
}

/** The joint problem is far harder than the carriers' own, so it gets this many times their combined time. */
const JOINT_WEIGHT = 3;

/** What planning together saves over planning alone, as every order's deviation grows. */
export async function studyCollaboration(
  network: Network,
  options: CollaborationOptions = {},
): Promise<CollaborationStudy> {
  const deviations = deviationValues(options.deviations, 'deviations');
  const carriers = network.carriers.map(({ code }) => ({ code, sweep: new Sweep(options) }));
  const jointSweep = new Sweep(options);
  const pace = new Pace(
    deviations.flatMap(() => [...carriers.map(() => 1 / carriers.length), JOINT_WEIGHT]),
    options,
  );

  const points: CollaborationPoint[] = [];
  for (const deviation of deviations) {
    const joint = withDeviationRatio(network, deviation);
    const ownCosts: (ProvenCost & CostParts)[] = [];
    const ownTrips: Trip[][] = [];
    for (const { code, sweep } of carriers) {
      const own = restrictToMembers(joint, [code]);
      const solution = await pace.step((timeLimit) => sweep.solveNext(own, timeLimit));
      ownCosts.push(await costWithParts(own, solution));
      ownTrips.push(solution.trips);
    }
    const solution = await pace.step((timeLimit) =>
      jointSweep.solveNext(joint, timeLimit, [ownTrips.flat()]),
    );
    const alone = totalCost(ownCosts);
    const together = await costWithParts(joint, solution);
    points.push({ deviation, budget: solution.budget, alone, together, savings: reduction(alone, together) });
  }
  return { format: 1, study: 'collaboration', points };
}
