import fc from 'fast-check';
import { expect, test } from 'vitest';
import { generateNetwork } from '../../src/generate/index.js';
import type { Network } from '../../src/network/index.js';
import { solve } from '../../src/solver/index.js';
import { compileProblem } from '../../src/solver/model/problem.js';
import { arcCapacities } from '../../src/solver/model/schedule.js';
import { pathCost } from '../../src/solver/model/time-space.js';
import { pricePolicy } from '../../src/solver/recourse/policy.js';
import { Annealer } from '../../src/solver/search/annealer.js';
import { Random } from '../../src/solver/search/random.js';
import { order, shuttle, tinyNetworks } from './networks.js';

/** Takes hot steps, so that every kind is both kept and undone, and prices the draft from nothing as it goes. */
function expectTrueDrafts(network: Network, steps: number) {
  const problem = compileProblem(network);
  if (problem.lanes.length === 0) return 0;
  const annealer = new Annealer(problem, new Random(1));
  for (const order of annealer.orders) annealer.build(order);
  for (let step = 0; step < steps; step++) {
    annealer.step(1);
    if (step % 25 !== 0) continue;
    const { schedule, flows } = annealer.candidate();
    const priced = pricePolicy(problem, schedule, flows)!;
    expect(arcCapacities(problem, priced.schedule)).toEqual(arcCapacities(problem, schedule));
    expect(priced.ceiling).toBeLessThanOrEqual(annealer.cost + 1e-5);
    if (annealer.isSmall) expect(priced.ceiling).toBeCloseTo(annealer.cost, 5);
    flows.forEach((paths, order) => {
      for (const { arcs, unitCost } of paths)
        expect(unitCost).toBeCloseTo(pathCost(problem, problem.orders[order], arcs), 9);
    });
  }
  return annealer.candidate().schedule.size;
}

test("the search's draft always fits, and costs what the search believes", () => {
  fc.assert(
    fc.property(tinyNetworks({ terminals: 4, orders: 8 }), (network) => void expectTrueDrafts(network, 200)),
    { numRuns: 30, seed: 1 },
  );
  const crowded = generateNetwork({ carriers: 3, terminals: 9, periods: 6, orders: 80, seed: 1 });
  expect(expectTrueDrafts(crowded, 1000)).toBeGreaterThan(0);
});

test('orders that cannot be carried do not keep a network from being proven within a limit', async () => {
  const network = shuttle();
  const hopeless = Array.from({ length: 150 }, (_, index) =>
    order({ ref: `H${index}`, volume: 1, deviation: 0, outsourceCost: 0.01 }),
  );
  const [few, many] = [
    await solve(network),
    await solve({ ...network, orders: [...network.orders, ...hopeless] }, { timeLimit: 100 }),
  ];
  expect(many.status).toBe('OPTIMAL');
  expect(few.trips.length).toBeGreaterThan(0);
  expect(many.cost).toBeCloseTo(few.cost + 1.5, 6);
});
