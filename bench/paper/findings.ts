/** The paper's findings, each put to a stated test. No sentence here may claim more than the figures show. */
import type { RuleKey } from '../../src/sharing/index.js';
import {
  advantageByBudget,
  advantageByDeviation,
  countTrends,
  meanCurve,
  readingAt,
  savingsAmount,
  savingsRate,
  type CurveOf,
} from './curves.js';
import { amount, percent } from './markdown.js';
import type { Measurement } from './measure.js';

export interface Finding {
  claim: string;
  outcome: 'Same' | 'Partly' | 'Differs' | 'Open';
  evidence: string;
}

const FULL_SWEEP: [number, number] = [0, 1.5];
const NEAR_BEST_GAP = 0.05;
const PAPER_RULES: RuleKey[] = ['equal', 'investment', 'shapley'];

export const TESTS =
  'A claim about each network is "Same" if it holds in at least three quarters of the cases, "Differs" if it fails in more than half, ' +
  '"Open" if the gaps leave more than half undecided, and otherwise "Partly". A mean curve levels off if its later slope is under half of its earlier one. ' +
  'The claim about the core says "none", so one proven counter-example makes it differ.';

export function findings(all: Measurement[]): Finding[] {
  return [
    rises('Collaboration saves more as deviation grows (in money)', all, savingsAmount, FULL_SWEEP, amount),
    rises('The same, as a part of the stand-alone cost', all, savingsRate, FULL_SWEEP, percent),
    levelsOff('The saving levels off after a deviation of 0.5 (in money)', all, savingsAmount, 0.5, amount),
    levelsOff('The same, as a part of the stand-alone cost', all, savingsRate, 0.5, percent),
    sourceOfSavings(all),
    rises("The robust plan's advantage grows with deviation", all, advantageByDeviation, FULL_SWEEP, percent),
    rises('It grows with the budget up to 4', all, advantageByBudget, [0, 4], percent),
    levelsOff('Past a budget of 4 it levels off', all, advantageByBudget, 4, percent),
    stability(all),
  ];
}

function outcomeOf(holds: number, fails: number, cases: number): Finding['outcome'] {
  if (holds >= 0.75 * cases) return 'Same';
  if (fails > cases / 2) return 'Differs';
  return holds + fails < cases / 2 ? 'Open' : 'Partly';
}

function rises(
  claim: string,
  all: Measurement[],
  curveOf: CurveOf,
  span: [number, number],
  show: (value: number) => string,
): Finding {
  const { rises, falls, open } = countTrends(all, curveOf, span);
  const [first, last] = span.map((x) => `${show(readingAt(meanCurve(all, curveOf), x).value)} at ${x}`);
  return {
    claim,
    outcome: outcomeOf(rises, falls, all.length),
    evidence: `The mean goes from ${first} to ${last}. Of ${all.length} networks, ${rises} are proven to rise, ${falls} to fall and ${open} neither.`,
  };
}

function levelsOff(
  claim: string,
  all: Measurement[],
  curveOf: CurveOf,
  knee: number,
  show: (value: number) => string,
): Finding {
  const curve = meanCurve(all, curveOf);
  const [start, middle, end] = [curve[0], readingAt(curve, knee), curve.at(-1)!];
  const [before, after] = [middle.x - start.x, end.x - middle.x];
  // Positive where the curve levels off: half of the earlier slope less the later slope.
  const flattening = (ends: 'low' | 'high', centre: 'low' | 'high'): number =>
    (middle[centre] - start[ends]) / before / 2 - (end[ends] - middle[centre]) / after;
  const proven = flattening('high', 'low') > 0 && middle.low > start.high;
  const refuted = flattening('low', 'high') <= 0 || middle.high <= start.low;
  return {
    claim,
    outcome: proven ? 'Same' : refuted ? 'Differs' : 'Open',
    evidence: `The mean is ${[start, middle, end].map(({ x, value }) => `${show(value)} at ${x}`).join(', ')}.`,
  };
}

function sourceOfSavings(all: Measurement[]): Finding {
  const points = all.flatMap((measurement) => measurement.collaboration);
  const nearBest = points.filter(({ alone, together }) => Math.max(alone.gap, together.gap) <= NEAR_BEST_GAP);
  const tests = nearBest.map(({ alone, together }) => [
    together.outsourcing < alone.outsourcing,
    together.vehicles > alone.vehicles,
    together.handling > alone.handling,
  ]);
  const [outsourcing, vehicles, freight] = [0, 1, 2].map((part) => tests.filter((test) => test[part]).length);
  const holds = tests.filter((test) => test.every(Boolean)).length;
  return {
    claim: 'The saving is in outsourcing, while vehicle and freight costs rise',
    outcome: outcomeOf(holds, nearBest.length - holds, points.length),
    evidence: `Of ${points.length} points, ${nearBest.length} have plans proven within ${percent(NEAR_BEST_GAP, 0)}. Outsourcing falls at ${outsourcing} of these, vehicle cost rises at ${vehicles}, freight cost at ${freight}, and all three hold at ${holds}.`,
  };
}

function stability(all: Measurement[]): Finding {
  const count = (rule: RuleKey, verdict: string): number =>
    all.filter(({ game }) => game.verdicts[rule] === verdict).length;
  const [equal, investment, shapley] = PAPER_RULES.map((rule) => count(rule, 'STABLE'));
  const allUnstable = PAPER_RULES.every((rule) => count(rule, 'UNSTABLE') === all.length);
  return {
    claim: 'No equal, investment or Shapley split is in the core',
    outcome: equal + investment + shapley > 0 ? 'Differs' : allUnstable ? 'Same' : 'Open',
    evidence: `Of ${all.length} networks, the equal split is proven stable in ${equal}, the investment split in ${investment} and the Shapley value in ${shapley}. The nucleolus, which the paper did not try, is in ${count('nucleolus', 'STABLE')}.`,
  };
}
