import type { Network, Trip } from '../network/network.js';
import { restrictToMembers } from '../network/restrict.js';
import type { Solution } from '../solver/index.js';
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

interface Priced {
  solution: Solution;
  cost: ProvenCost & CostParts;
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

  const solveAndPrice = (sweep: Sweep, coalition: Network, starts?: Trip[][]): Promise<Priced> =>
    pace.step(async (timeLimit) => {
      const solution = await sweep.solveNext(coalition, timeLimit, starts);
      return { solution, cost: await costWithParts(coalition, solution) };
    });

  const points: CollaborationPoint[] = [];
  for (const deviation of deviations) {
    const varied = withDeviationRatio(network, deviation);
    const own: Priced[] = [];
    for (const { code, sweep } of carriers)
      own.push(await solveAndPrice(sweep, restrictToMembers(varied, [code])));
    const joint = await solveAndPrice(jointSweep, varied, [own.flatMap(({ solution }) => solution.trips)]);
    const [alone, together] = [totalCost(own.map(({ cost }) => cost)), joint.cost];
    points.push({
      deviation,
      budget: joint.solution.budget,
      alone,
      together,
      savings: reduction(alone, together),
    });
  }
  return { format: 1, study: 'collaboration', points };
}
