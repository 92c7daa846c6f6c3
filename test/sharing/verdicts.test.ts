import { describe, expect, test } from 'vitest';
import { allocate, shareSavings, undecidedCoalitions } from '../../src/sharing/index.js';
import { shareSavingsInThread } from '../../src/sharing/thread/in-thread.js';
import { alliance } from './bounded.js';
import { gameOf, subsets } from './games.js';

// An equal split charges each carrier 80, and so each pair 160.
const exact = { A: 100, B: 100, C: 100, AB: 170, AC: 180, BC: 190, ABC: 240 };
const equalSplit = (changes, gap?) => shareSavings(alliance({ ...exact, ...changes }, gap)).allocations.equal;

describe('verdicts from bounds', () => {
  test('are stable if no floor is below the charge, however wide the bounds', () => {
    expect(equalSplit({ AB: [160, 199] })).toMatchObject({ verdict: 'STABLE', maxGain: 0 });
  });

  test('are undecided, with the most a group could gain, if the charge lies between the bounds', () => {
    expect(equalSplit({ AB: [150, 170] })).toMatchObject({ verdict: 'UNDECIDED', blocking: [], maxGain: 10 });
  });

  test('are unstable only on a cost that a plan achieves', () => {
    const blocking = [{ members: ['A', 'B'], gain: 4 }];
    expect(equalSplit({ AB: [150, 156] })).toMatchObject({ verdict: 'UNSTABLE', blocking });
  });

  test('do not wait for the joint plan, whose gap is given by itself', () => {
    const costs = alliance({ ...exact, ABC: [235, 240] });
    const { allocations, jointGap, core } = shareSavings(costs);
    expect(allocations.equal).toMatchObject({ verdict: 'STABLE', maxGain: 0 });
    expect([jointGap, core.proven]).toEqual([5, true]);
    expect(undecidedCoalitions(costs)).toEqual([]);
    expect(equalSplit({ AB: [157, 170], ABC: [200, 240] })).toMatchObject({ maxGain: 3 });
    expect(shareSavings({ ...costs, gap: 0.05 }).jointGap).toBe(0);
  });

  test('are stable for one carrier, which has no group to lose', () => {
    const { allocations, jointGap } = shareSavings(alliance({ A: [60, 100] }));
    expect(allocations.provenStable).toMatchObject({ shares: { A: 0 }, verdict: 'STABLE', maxGain: 0 });
    expect(jointGap).toBe(40);
  });

  test('name the closest group that is not ruled out, which need not be the one that could gain most', () => {
    expect(equalSplit({ AB: 161, AC: [157, 165], BC: [150, 190] })).toMatchObject({
      maxGain: 10,
      closest: { members: ['A', 'C'], margin: 5, possibleGain: 3 },
    });
  });

  test('count a coalition within the gap as exact', () => {
    expect(equalSplit({ AB: [159, 160] }, 0.01).verdict).toBe('STABLE');
    expect(equalSplit({ AB: [159, 160] }, 0.001).verdict).toBe('UNDECIDED');
  });

  test('allow a cent for each member', () => {
    expect(equalSplit({ AB: 159.98 }).verdict).toBe('STABLE');
    expect(equalSplit({ AB: 159.97 }).verdict).toBe('UNSTABLE');
  });

  test('say whether the core is proven', () => {
    expect(shareSavings(alliance({ ...exact, AB: [150, 170] })).core).toMatchObject({
      empty: false,
      proven: true,
    });
    expect(shareSavings(alliance({ ...exact, AB: [90, 170] })).core).toMatchObject({
      empty: false,
      proven: false,
    });
  });
});

test('only coalitions that keep a verdict open are worth more time, and their thresholds close it', () => {
  const figures = { ...exact, AB: [150, 170], AC: [165, 200], BC: [157, 190] };
  const [first, ...rest] = undecidedCoalitions(alliance(figures), ['equal']);
  expect([first, ...rest].map(({ members }) => members.join(''))).toEqual(['AB', 'BC']);
  expect(equalSplit({ AB: [first.stopWhen.lowerBoundAtLeast, 170] }).verdict).toBe('STABLE');
  expect(
    undecidedCoalitions(alliance({ ...figures, AB: [150, first.stopWhen.costAtMost] }), ['equal']),
  ).toEqual([]);
});

test('the stable rules are named if the agreed one is unstable', () => {
  const costs = alliance({ ...exact, AB: 145 });
  expect(shareSavings(costs, { rule: 'equal' }).stableAlternatives).toEqual([
    'nucleolus',
    'equalProfit',
    'provenStable',
  ]);
  expect(shareSavings(costs).stableAlternatives).toEqual([]);
});

test('a loss is shared as a loss, and has no nucleolus', () => {
  const { savings, allocations, partners } = shareSavings(alliance({ A: 100, B: 300, AB: 440 }));
  expect(savings).toBe(-40);
  expect(allocations.proportional.shares).toEqual({ A: -10, B: -30 });
  expect(allocations.nucleolus).toMatchObject({
    shares: null,
    reason: expect.stringContaining('no imputation'),
  });
  expect(partners.betterPartition.groups.map(({ members }) => members)).toEqual([['A'], ['B']]);
});

test('investment goes by vehicle cost, and equally if there is none', () => {
  const sharesFor = (vehicleCosts) =>
    allocate(gameOf('cost', ['A', 'B'], (m) => (m.length === 1 ? 100 : 160), { vehicleCosts })).allocations
      .investment.shares;
  expect(sharesFor({ A: 30, B: 10 })).toEqual({ A: 70, B: 90 });
  expect(sharesFor({ A: 0, B: 0 })).toEqual({ A: 80, B: 80 });
});

test('one carrier, no costs at all, and a carrier without costs each get an answer from every rule', () => {
  for (const figures of [{ A: 5 }, { A: 0, B: 0, AB: 0 }, { A: 10, B: 0, AB: 4 }]) {
    const verdicts = Object.values(shareSavings(alliance(figures)).allocations).map(({ verdict }) => verdict);
    expect(verdicts).toEqual(new Array(7).fill('STABLE'));
  }
  expect(shareSavings(alliance({ A: 10, B: 0, AB: 4 })).allocations.equalProfit.shares).toEqual({
    A: 6,
    B: 0,
  });
});

test('partner selection gives the alliance without each member', () => {
  const { contributions } = shareSavings(alliance(exact)).partners;
  expect(contributions[2]).toEqual({
    player: 'C',
    savingsWithout: 30,
    adds: 30,
    sharesWithout: { A: 15, B: 15 },
  });
});

test('a thread gives the same answer, and the same refusal', async () => {
  const costs = alliance(
    Object.fromEntries(subsets([...'ABCDE']).map((m) => [m.join(''), 100 * Math.sqrt(m.length)])),
  );
  expect(await shareSavingsInThread(costs)).toEqual(shareSavings(costs));
  const incomplete = { ...costs, coalitions: costs.coalitions.slice(1) };
  await expect(shareSavingsInThread(incomplete)).rejects.toMatchObject({ name: 'InputError' });
});
