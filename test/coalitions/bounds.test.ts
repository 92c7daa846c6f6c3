import fc from 'fast-check';
import { expect, test } from 'vitest';
import { membersOf, singlesOf } from '../../src/coalitions/mask.js';
import { learn, openSearch } from '../../src/coalitions/search.js';
import { solutionOf } from '../../src/coalitions/solution-of.js';
import { solveCoalition } from '../../src/coalitions/solve-coalition.js';
import { standingsOf } from '../../src/coalitions/standings.js';
import { budgetOf, restrictToMembers } from '../../src/network/index.js';
import { buildPlan } from '../../src/plan/index.js';
import { evaluateSchedule, solve } from '../../src/solver/index.js';
import { smallAlliance } from './networks.js';

const SETTINGS = { gap: 0, rule: 'shapley' } as const;
const alliances = fc
  .record({ seed: fc.nat(), docks: fc.boolean(), probability: fc.boolean() })
  .map(({ seed, ...kind }) => smallAlliance(seed, { ...kind, orders: 7 }));

test('the bounds that need no solve enclose the optimum, and price outsourcing exactly', async () => {
  await fc.assert(
    fc.asyncProperty(alliances, fc.integer({ min: 1, max: 7 }), async (network, mask) => {
      const { book, carriers } = openSearch(network, SETTINGS);
      const own = restrictToMembers(network, membersOf(carriers, mask));
      const { cost, lowerBound } = book.bounds(mask);
      expect(book.budget(mask)).toBe(budgetOf(own));
      expect(cost).toBeCloseTo((await evaluateSchedule(own, [])).cost, 3);
      expect(lowerBound).toBeLessThanOrEqual((await solve(own, { threads: 1 })).cost + 1e-6);
    }),
    { seed: 7, numRuns: 8 },
  );
});

test('an unsolved coalition gets a schedule that passes the plan check, under a true ceiling', async () => {
  const seen = { unions: 0, surcharges: 0, crowdedDocks: 0 };
  await fc.assert(
    fc.asyncProperty(alliances, async (network) => {
      const search = openSearch(network, SETTINGS);
      for (const mask of singlesOf(search.whole)) {
        learn(search, await solveCoalition(network, search.records.get(mask)!, { gap: 0, threads: 1 }));
      }
      for (const standing of standingsOf(search).filter(({ parts }) => parts)) {
        const own = restrictToMembers(network, membersOf(search.carriers, standing.mask));
        const solution = solutionOf(search, standing);
        await buildPlan(own, solution);
        expect((await evaluateSchedule(own, solution.trips)).cost).toBeLessThanOrEqual(solution.cost + 1e-3);
        seen.unions++;
        if (search.book.unionSurcharge(standing.parts!) > 0) seen.surcharges++;
        if (standing.parts!.length < own.carriers.length) seen.crowdedDocks++;
      }
    }),
    { seed: 11, numRuns: 16 },
  );
  expect(Object.entries(seen).filter(([, count]) => count === 0)).toEqual([]);
});

test("a union's larger budget is paid for where a part was priced for fewer surges", () => {
  const network = smallAlliance(1, { carriers: 2, orders: 8 });
  network.orders.forEach((order, index) => Object.assign(order, { deviation: index + 1, outsourceCost: 10 }));
  const { book } = openSearch({ ...network, uncertainty: { violationProbability: 0.3 } }, SETTINGS);
  expect([book.budget(0b01), book.budget(0b10), book.budget(0b11)]).toEqual([3, 3, 3]);
  expect(book.unionSurcharge([0b01, 0b10])).toBe(0);

  const wary = openSearch({ ...network, uncertainty: { violationProbability: 0.2 } }, SETTINGS).book;
  expect([wary.budget(0b01), wary.budget(0b10), wary.budget(0b11)]).toEqual([3, 3, 4]);
  // All four of C2's orders may surge together, and the cheapest of them deviates by 2.
  expect(wary.unionSurcharge([0b01, 0b10])).toBe(20);
});
