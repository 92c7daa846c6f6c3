import type { Network } from '../network/network.js';
import { evaluateSchedule } from '../solver/index.js';
import { provenCost, reduction, type ProvenCost, type Reduction } from './figures.js';
import type { StudyOptions } from './options.js';
import { Pace } from './pace.js';
import { budgetValues, deviationValues, withBudget, withDeviationRatio } from './sweep-values.js';
import { Sweep } from './sweep.js';

export interface RobustnessOptions extends StudyOptions {
  /** What grows; the other stays as the network has it. By default the deviation. */
  over?: 'deviation' | 'budget';
  /** Deviations as multiples of the volume, or budgets. By default 0 to 1.5, or from no order to all. */
  values?: readonly number[];
}

export interface RobustnessPoint {
  /** The deviation or the budget, whichever the study is over. */
  value: number;
  budget: number;
  /** The plan made for this much uncertainty. Its floor holds for every schedule. */
  robust: ProvenCost;
  /** The plan made for nominal volumes, in its own worst case. Its floor holds for that schedule. */
  nominal: ProvenCost;
  advantage: Reduction;
}

export interface RobustnessStudy {
  format: 1;
  study: 'robustness';
  over: 'deviation' | 'budget';
  /** The nominal plan at the volumes that it was made for. */
  nominalPlan: ProvenCost;
  points: RobustnessPoint[];
}

/** Pricing a schedule is quicker than finding one, but a loose ceiling on it would flatter the robust plan. */
const PRICING_WEIGHT = 0.5;

/** The robust plan against the plan made for nominal volumes, each priced in its own worst case. */
export async function studyRobustness(
  network: Network,
  options: RobustnessOptions = {},
): Promise<RobustnessStudy> {
  const { over = 'deviation', signal } = options;
  const values = over === 'budget' ? budgetValues(network, options.values) : deviationValues(options.values);
  const vary = over === 'budget' ? withBudget : withDeviationRatio;
  const uncertainValues = values.filter((value) => value > 0);
  const pace = new Pace([1, ...uncertainValues.flatMap(() => [PRICING_WEIGHT, 1])], options);
  const sweep = new Sweep(options);

  const nominalPlan = await pace.step((timeLimit) => sweep.solveNext(withBudget(network, 0), timeLimit));
  const points: RobustnessPoint[] = [];
  if (values[0] === 0) {
    const priced = { cost: nominalPlan.cost, lowerBound: nominalPlan.attainedCost };
    points.push(comparePlans(0, 0, provenCost(nominalPlan), provenCost(priced)));
  }
  for (const value of uncertainValues) {
    const varied = vary(network, value);
    const priced = await pace.step((timeLimit) =>
      evaluateSchedule(varied, nominalPlan.trips, { timeLimit, signal }),
    );
    const robust = await pace.step((timeLimit) => sweep.solveNext(varied, timeLimit, [nominalPlan.trips]));
    const nominal = provenCost({
      cost: priced.cost,
      lowerBound: Math.max(priced.attainedCost, robust.lowerBound),
    });
    // The nominal schedule is a candidate for the robust plan as well, should the search find nothing better.
    const best = provenCost({ cost: Math.min(robust.cost, priced.cost), lowerBound: robust.lowerBound });
    points.push(comparePlans(value, robust.budget, best, nominal));
  }
  return { format: 1, study: 'robustness', over, nominalPlan: provenCost(nominalPlan), points };
}

function comparePlans(
  value: number,
  budget: number,
  robust: ProvenCost,
  nominal: ProvenCost,
): RobustnessPoint {
  return { value, budget, robust, nominal, advantage: reduction(nominal, robust) };
}
