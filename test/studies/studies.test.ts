import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { generateNetwork } from '../../src/generate/index.js';
import { solve } from '../../src/solver/index.js';
import { describeCosts } from '../../src/studies/distribution.js';
import { reduction } from '../../src/studies/figures.js';
import {
  compareSchedules,
  simulateWeeks,
  studyCollaboration,
  studyRobustness,
} from '../../src/studies/index.js';
import { budgetValues, withDeviationRatio } from '../../src/studies/sweep-values.js';
import { roundTrip, shuttle } from './tiny-networks.js';

const near = (value: number) => expect.closeTo(value, 1);
const oneThread = { threads: 1 };

describe('studyCollaboration', () => {
  it('matches the figures worked out by hand, in rising order', async () => {
    const progress: unknown[] = [];
    const { points } = await studyCollaboration(shuttle, {
      ...oneThread,
      deviations: [1, 0, 0.5],
      onProgress: (step) => progress.push(step),
    });
    expect(points).toMatchObject([
      { deviation: 0, budget: 0, alone: { cost: near(216) }, together: { cost: near(116) } },
      {
        deviation: 0.5,
        alone: { cost: near(340), vehicles: near(200), handling: near(20), outsourcing: near(120) },
        together: { cost: near(224), vehicles: near(200), handling: near(24), outsourcing: near(0) },
        savings: { amount: near(116), low: near(116), high: near(116) },
      },
      { deviation: 1, budget: 2, alone: { cost: near(432) }, together: { cost: near(232) } },
    ]);
    expect(progress.at(-1)).toEqual({ done: 9, total: 9 });
  });

  it('gives each point the cost of a solve from scratch, although it reuses floors and schedules', async () => {
    const network = generateNetwork({ carriers: 2, terminals: 4, periods: 3, orders: 5, seed: 3 });
    const { points } = await studyCollaboration(network, {
      ...oneThread,
      gap: 1e-7,
      deviations: [0, 0.4, 1.5],
    });
    for (const { deviation, together } of points) {
      const fresh = await solve(withDeviationRatio(network, deviation), { ...oneThread, gap: 1e-7 });
      expect(together).toMatchObject({ cost: near(fresh.cost), lowerBound: near(fresh.cost) });
    }
  });

  it('keeps the exact saving within its range when there is no time at all', async () => {
    const { points } = await studyCollaboration(shuttle, { ...oneThread, deviations: [0.5], timeLimit: 0 });
    expect(points[0].savings.low).toBeLessThanOrEqual(116.001);
    expect(points[0].savings.high).toBeGreaterThanOrEqual(115.999);
  });

  it('rejects when aborted, so that a cut-off point is not taken for a result', async () => {
    const controller = new AbortController();
    const onProgress = ({ done }: { done: number }) => done === 1 && controller.abort(new Error('enough'));
    await expect(studyCollaboration(shuttle, { signal: controller.signal, onProgress })).rejects.toThrow(
      'enough',
    );
  });

  it.each([[[]], [[-1]], [[NaN]], [[11]]])('refuses the deviations %j', async (deviations) => {
    await expect(studyCollaboration(shuttle, { deviations })).rejects.toThrow(/field "deviations"/);
  });
});

describe('studyRobustness', () => {
  it('prices both plans in their worst case, over deviation', async () => {
    const study = await studyRobustness(shuttle, { ...oneThread, values: [0, 0.25, 1] });
    expect(study.nominalPlan.cost).toEqual(near(116));
    expect(study.points).toMatchObject([
      { value: 0, advantage: { amount: near(0) } },
      { value: 0.25, nominal: { cost: near(120) }, robust: { cost: near(120) } },
      {
        value: 1,
        nominal: { cost: near(480) },
        robust: { cost: near(232) },
        advantage: { amount: near(248) },
      },
    ]);
  });

  it('does so over budget', async () => {
    const { points } = await studyRobustness(shuttle, { ...oneThread, over: 'budget' });
    expect(points.map(({ budget, nominal, robust }) => [budget, nominal.cost, robust.cost])).toEqual([
      [0, near(116), near(116)],
      [1, near(298), near(224)],
      [2, near(480), near(232)],
    ]);
  });

  it('spreads budgets from no order to all, and says why when none is uncertain', () => {
    expect(budgetValues(generateNetwork({ size: 'I5' }))).toEqual([0, 1, 2, 3, 6, 9, 14, 18, 24]);
    expect(() => budgetValues(withDeviationRatio(shuttle, 0))).toThrow(/no order has a deviation/);
    expect(() => budgetValues(shuttle, [1.5])).toThrow(/whole numbers/);
  });
});

describe('simulateWeeks', () => {
  it('finds the mean that the draws imply', async () => {
    // Two trucks hold any volume, so a week costs 200 plus its two volumes.
    const symmetric = await simulateWeeks(shuttle, roundTrip(2), { weeks: 400 });
    const upward = await simulateWeeks(shuttle, roundTrip(2), { weeks: 400, swing: 'upward' });
    expect(symmetric).toMatchObject({
      weeks: 400,
      nominalCost: near(216),
      worstCase: { cost: near(232) },
      weeksAboveWorstCase: 0,
    });
    expect(Math.abs(symmetric.costs.mean - 216)).toBeLessThan(4 * symmetric.costs.standardError);
    expect(symmetric.costs.standardDeviation).toBeCloseTo(16 / Math.sqrt(6), 0);
    expect(Math.abs(upward.costs.mean - 224)).toBeLessThan(4 * upward.costs.standardError);
  });

  it('counts the weeks that exceed a small budget', async () => {
    const study = await simulateWeeks({ ...shuttle, uncertainty: { budget: 0 } }, roundTrip(1), {
      weeks: 30,
      swing: 'upward',
    });
    expect(study.weeksAboveWorstCase).toBe(30);
  });

  it('repeats with its seed', async () => {
    const mean = async (seed: number) =>
      (await simulateWeeks(shuttle, roundTrip(1), { weeks: 20, seed })).costs.mean;
    expect(await mean(5)).toBeCloseTo(await mean(5), 6);
    expect(await mean(5)).not.toBeCloseTo(await mean(6), 6);
  });

  it('says how few weeks it drew when time runs out', async () => {
    expect(await simulateWeeks(shuttle, roundTrip(1), { timeLimit: 0 })).toMatchObject({
      weeks: 1,
      weeksAsked: 500,
    });
  });
});

describe('figures', () => {
  it('bounds a difference by both sides’ gaps', () => {
    const figure = reduction({ cost: 100, lowerBound: 90, gap: 0.1 }, { cost: 95, lowerBound: 76, gap: 0.2 });
    expect(figure).toEqual({ amount: 5, low: -5, high: 24, rate: 0.05 });
  });

  it('puts every week in one bin of the histogram', () => {
    const costs = fc.array(fc.double({ min: 0, max: 1e9, noNaN: true }), { minLength: 1, maxLength: 200 });
    fc.assert(
      fc.property(costs, (values) => {
        const { histogram, min, p5, median, p95, max } = describeCosts(values);
        expect(histogram.reduce((sum, bin) => sum + bin.weeks, 0)).toBe(values.length);
        expect([min, p5, median, p95, max]).toEqual([min, p5, median, p95, max].toSorted((a, b) => a - b));
      }),
      { seed: 1 },
    );
    expect(describeCosts([4, 1, 3, 2])).toMatchObject({ mean: 2.5, median: 2.5, p95: near(3.85) });
  });
});

describe('compareSchedules', () => {
  it('lists what changed, whatever the order of the trips', () => {
    const stand = { carrier: 'EAST', vehicleType: 'truck', from: 'A', to: 'A', period: 2, vehicles: 1 };
    const comparison = compareSchedules(
      [...roundTrip(2), ...roundTrip(1, 'EAST')],
      [stand, ...roundTrip(3).reverse()],
    );
    expect(comparison).toMatchObject({ kept: 4, added: 2, removed: 2 });
    expect(
      comparison.changes.map(
        (c) => `${c.period} ${c.carrier} ${c.from}${c.to} ${c.vehiclesBefore}>${c.vehiclesAfter}`,
      ),
    ).toEqual(['1 EAST AB 1>0', '1 WEST AB 2>3', '2 EAST AA 0>1', '2 EAST BA 1>0', '2 WEST BA 2>3']);
    expect(compareSchedules(roundTrip(1), roundTrip(1).reverse()).changes).toEqual([]);
  });
});
