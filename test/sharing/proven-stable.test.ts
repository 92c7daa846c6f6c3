import fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { accountsOf, RULES, shareSavings, undecidedCoalitions } from '../../src/sharing/index.js';
import { loadHighs } from '../../src/solver/linear-program.js';
import { alliance, boundedAlliances } from './bounded.js';
import { seeded, total } from './games.js';
import { least, ones, type Row } from './highs.js';

beforeAll(loadHighs);

const proper = ({ coalitions }) => coalitions.slice(0, -1);
const aloneCost = (costs, members) =>
  total(
    costs.coalitions
      .filter((c) => c.members.length === 1 && members.includes(c.members[0]))
      .map((c) => c.cost),
  );
const charge = (costs, shares, members) => aloneCost(costs, members) - total(members.map((m) => shares[m]));
const withEach = (costs, change) => ({
  ...costs,
  coalitions: costs.coalitions.map((coalition, i) => ({ ...coalition, ...change(coalition, i) })),
});

/** Over the carriers' savings: they add up, and no proper coalition is charged more than its floor. */
function floorRows(costs, extra = {}): Row[] {
  const savings = aloneCost(costs, costs.carriers) - costs.coalitions.at(-1).cost;
  return [
    [savings, savings, ones(costs.carriers)],
    ...proper(costs).map(({ members, lowerBound }): Row => [
      aloneCost(costs, members) - lowerBound,
      Infinity,
      { ...ones(members), ...extra },
    ]),
  ];
}

// The nucleolus gives each carrier 20, and so charges each pair 160.
const even = { A: 100, B: 100, C: 100, AB: 180, AC: 180, BC: 180, ABC: 240 };

describe('the proven-stable rule', () => {
  test('is the nucleolus where that is proven stable', () => {
    const { allocations } = shareSavings(alliance({ ...even, AB: [160, 180] }));
    expect(allocations.provenStable).toEqual(allocations.nucleolus);
  });

  test('moves just enough to meet a floor, and is offered in place of an undecided rule', () => {
    const sharing = shareSavings(alliance({ ...even, AB: [150, 180] }));
    expect(sharing.allocations.nucleolus.verdict).toBe('UNDECIDED');
    expect(sharing.allocations.provenStable).toMatchObject({
      shares: { A: 25, B: 25, C: 10 },
      verdict: 'STABLE',
      note: expect.stringContaining('nearest'),
    });
    expect(sharing.stableAlternatives).toEqual(['provenStable']);
  });

  test("heeds a single carrier's floor, and spreads the change evenly", () => {
    const { shares } = shareSavings(alliance({ ...even, A: [70, 100] })).allocations.provenStable;
    expect(shares).toEqual({ A: 30, B: 15, C: 15 });
  });

  test('is the nucleolus with its own verdict where no split is proven stable', () => {
    for (const [AB, verdict] of [
      [[130, 180], 'UNDECIDED'],
      [110, 'UNSTABLE'],
    ]) {
      const { allocations, stableAlternatives } = shareSavings(alliance({ ...even, AB }));
      const note = expect.stringContaining('No split is proven stable');
      expect(allocations.provenStable).toEqual({ ...allocations.nucleolus, verdict, note });
      expect(stableAlternatives).toEqual([]);
    }
  });

  test('leaves a loss to the proportional rule', () => {
    const sharing = shareSavings(alliance({ A: 100, B: 300, AB: 440 }), { rule: 'provenStable' });
    expect(accountsOf(sharing, [])).toMatchObject({
      rule: 'proportional',
      fallbackReason: expect.stringContaining('no imputation'),
    });
  });

  test('is stable exactly when HiGHS finds a split within the floors, and then is the nearest one', () => {
    const seen = new Set();
    fc.assert(
      fc.property(boundedAlliances, (costs) => {
        const { allocations, core } = shareSavings(costs);
        const { nucleolus, provenStable } = allocations;
        const exists = least({ short: 1 }, floorRows(costs, { short: 1 })) < 1e-9;
        seen.add(`${nucleolus.verdict} ${provenStable.verdict}`);
        expect(provenStable.verdict === 'STABLE').toBe(exists);
        expect(core.proven && !core.empty).toBe(exists);
        if (!exists) return void expect(provenStable.shares).toEqual(nucleolus.shares);

        // The sum of the k largest changes is least for each k in turn: that is the levelled split.
        const changes = costs.carriers
          .map((code) => Math.abs(provenStable.shares[code] - nucleolus.shares[code]))
          .sort((a, b) => b - a);
        const rows = floorRows(costs);
        changes.forEach((_, k) => {
          const largest = { [`level${k}`]: k + 1 };
          for (const code of costs.carriers) {
            largest[`${code}${k}`] = 1;
            rows.push([0, Infinity, { [`${code}${k}`]: 1 }]);
            for (const sign of [1, -1]) {
              const terms = { [code]: sign, [`level${k}`]: 1, [`${code}${k}`]: 1 };
              rows.push([sign * nucleolus.shares[code], Infinity, terms]);
            }
          }
          const sum = total(changes.slice(0, k + 1));
          expect(sum).toBeCloseTo(least(largest, rows), 5);
          rows.push([-Infinity, sum + 1e-9, largest]);
        });
      }),
      seeded,
    );
    expect([...seen]).toEqual(
      expect.arrayContaining(['STABLE STABLE', 'UNDECIDED STABLE', 'UNDECIDED UNDECIDED']),
    );
  });

  test('does not depend on the names or the order of the carriers', () => {
    const renamed = (code) => 'zyxwv'['ABCDE'.indexOf(code)];
    fc.assert(
      fc.property(boundedAlliances, (costs) => {
        const { shares, verdict } = shareSavings(costs).allocations.provenStable;
        const other = shareSavings({
          carriers: costs.carriers.map(renamed).reverse(),
          coalitions: withEach(costs, ({ members }) => ({
            members: members.map(renamed),
          })).coalitions.reverse(),
        }).allocations.provenStable;
        expect(costs.carriers.map((code) => other.shares[renamed(code)])).toEqual(Object.values(shares));
        expect(other.verdict).toBe(verdict);
      }),
      seeded,
    );
  });
});

test('no verdict is false for any true costs within the bounds', () => {
  const places = fc.array(fc.constantFrom(0, 0, 0.5, 1), { minLength: 31, maxLength: 31 });
  fc.assert(
    fc.property(boundedAlliances, places, (costs, place) => {
      const truth = withEach(costs, ({ cost, lowerBound }, i) => ({
        cost: lowerBound + place[i] * (cost - lowerBound),
      }));
      const { allocations } = shareSavings(costs);
      for (const split of RULES.map((rule): any => allocations[rule])) {
        const gains = proper(truth).map(
          ({ members, cost }) => charge(costs, split.shares, members) - cost - 0.01 * members.length,
        );
        expect(Math.max(...gains)).toBeLessThanOrEqual(split.maxGain + 1e-9);
        if (split.verdict === 'STABLE') expect(split.maxGain).toBe(0);
        if (split.verdict === 'UNSTABLE') expect(Math.max(...gains)).toBeGreaterThan(0);
        expect('closest' in split).toBe(split.verdict === 'UNDECIDED');
      }
    }),
    seeded,
  );
});

describe('the proof that a proven-stable split still needs', () => {
  const missing = (costs) => undecidedCoalitions(costs, ['provenStable']);

  test('is none once such a split exists, or while the plans found leave no core', () => {
    expect(missing(alliance({ ...even, AB: [150, 180] }))).toEqual([]);
    expect(missing(alliance({ ...even, AB: [100, 110], ABC: [100, 240] }))).toEqual([]);
  });

  test('is asked of the groups in the way, each for the same part of its gap', () => {
    // AB and C must reach floors of 240 together, and have 210. That takes 3/7 of their gaps.
    const groups = missing(alliance({ ...even, AB: [120, 180], C: [90, 100], AC: [178, 180] }));
    const targets = groups.map(({ members, stopWhen }) => [members.join(''), stopWhen.lowerBoundAtLeast]);
    expect(Object.fromEntries(targets)).toEqual({
      AB: expect.closeTo(120 + (60 * 3) / 7, 1),
      C: expect.closeTo(90 + (10 * 3) / 7, 1),
    });
  });

  test('has targets within the bounds, and reaching them all proves a split stable', () => {
    let asked = 0;
    fc.assert(
      fc.property(boundedAlliances, (costs) => {
        const targets = new Map(missing(costs).map(({ members, stopWhen }) => [members.join(), stopWhen]));
        expect(targets.size > 0).toBe(shareSavings(costs).allocations.provenStable.verdict === 'UNDECIDED');
        if (targets.size === 0) return;
        asked++;
        const proven = withEach(costs, ({ members, cost, lowerBound }) => {
          const target = targets.get(members.join())?.lowerBoundAtLeast;
          if (target === undefined) return {};
          expect(target).toBeGreaterThan(lowerBound);
          expect(target).toBeLessThanOrEqual(cost);
          return { lowerBound: target };
        });
        expect(shareSavings(proven).allocations.provenStable.verdict).toBe('STABLE');
      }),
      seeded,
    );
    expect(asked).toBeGreaterThan(10);
  });
});
