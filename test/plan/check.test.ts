import { readdirSync, readFileSync } from 'node:fs';
import { beforeAll, describe, expect, it } from 'vitest';
import { budgetOf } from '../../src/network/budget.js';
import { budgetRange } from '../../src/plan/check/budget.js';
import { buildPlan, checkPlan, checkSchedule, PlanCheckError } from '../../src/plan/index.js';
import { carrier, lineNetwork, order, tour } from './fixtures.js';

const network = lineNetwork({
  terminals: [{ code: 'A' }, { code: 'B', storageCost: 2, dockLimit: 1 }, { code: 'C' }, { code: 'D' }],
  carriers: [carrier('West', ['A', 'B'], { count: 2 }), carrier('East', ['B', 'C'])],
  orders: [
    order('through', { to: 'C', due: 3, deviation: 15 }),
    order('back', { from: 'B', to: 'A', ready: 2, deviation: 1 }),
  ],
  uncertainty: { budget: 1 },
});
const trips = [...tour('West', 'ABAA'), ...tour('East', 'BBBC')];
const claims = { cost: 990, attainedCost: 990, lowerBound: 800, vehicleCost: 400, surging: [0], budget: 1 };
const withFirst = (change) => [{ ...trips[0], ...change }, ...trips.slice(1)];

describe('the schedule check', () => {
  it('accepts a valid schedule, and an empty one', () => {
    expect(() => checkSchedule(network, trips)).not.toThrow();
    expect(() => checkSchedule(network, [])).not.toThrow();
  });

  it.each([
    ['part of a vehicle', tour('West', 'ABAA', { vehicles: 0.5 }), /not a whole number/],
    ['a negative count', tour('West', 'ABAA', { vehicles: -1 }), /not a whole number/],
    ['period 0', withFirst({ period: 0 }), /outside the cycle/],
    ['a missing lane', withFirst({ to: 'C' }), /has no lane/],
    ['a stranger', withFirst({ carrier: 'North' }), /unknown carrier/],
    ['a vehicle type nobody has', withFirst({ vehicleType: 'barge' }), /unknown vehicle type/],
    ['driving outside the area', tour('West', 'BCBB'), /leaves the service area/],
    ['parking outside the area', tour('West', 'CCCC'), /leaves the service area/],
    ['a loop left open', trips.slice(1), /out of balance/],
    [
      'a loop closed by a partner',
      [...tour('West', 'BBBB').slice(1), tour('East', 'BBBB')[0]],
      /out of balance/,
    ],
    [
      'too many vehicles, parked ones included',
      [...trips, ...tour('West', 'AAAA', { vehicles: 2 })],
      /uses 3 .* has 2/,
    ],
    ['two carriers at one dock', [...tour('West', 'ABAA'), ...tour('East', 'CBBB')], /dock limit is 1/],
  ])('catches %s', (_, corrupt, message) => {
    expect(() => checkSchedule(network, corrupt)).toThrow(message);
  });
});

describe('the plan check', () => {
  let plan;
  beforeAll(async () => {
    plan = await buildPlan(network, { trips, ...claims });
  });
  const through = (loadPlan) => loadPlan.consignments.find(({ ref }) => ref === 'through');

  it.each<[string, (plan) => unknown, RegExp]>([
    ['a loop that does not close', (p) => p.loops[0].moves.pop(), /does not close/],
    ['a lost loop', (p) => p.loops.pop(), /the loops have 0/],
    ['a lost vehicle', (p) => p.vehicles.pop(), /the vehicles have 0/],
    ['a vehicle nobody continues', (p) => (p.vehicles[0].continuesAs = 7), /continued by exactly one/],
    [
      'a vehicle that starts elsewhere',
      (p) => (p.vehicles[0].start = 'C'),
      /starts where no vehicle was left/,
    ],
    [
      'a vehicle in two places',
      (p) => p.vehicles[0].departures.unshift(p.vehicles[0].departures[0]),
      /cannot leave/,
    ],
    ['a stretched vehicle', (p) => (p.vehicles[0].capacity = 30), /wrong capacity/],
    ['a lost order', (p) => p.nominal.orders.pop(), /has 1 orders/],
    ['lost freight', (p) => (through(p.nominal).quantity = 9), /carried and outsourced/],
    ['a volume that is no number', (p) => (p.nominal.orders[0].volume = NaN), /stated as NaN/],
    ['negative outsourcing', (p) => (p.nominal.orders[0].outsourced = -1), /outsources -1/],
    ['freight of no order', (p) => p.nominal.consignments.push(through(p.nominal)), /belongs to no order/],
    ["another order's freight", (p) => (through(p.nominal).owner = 'East'), /not its own/],
    ['a jump', (p) => through(p.nominal).legs.shift(), /jumps from "A" to "B"/],
    ['freight left halfway', (p) => through(p.nominal).legs.pop(), /ends at "B"/],
    [
      'a late arrival',
      (p) => Object.assign(through(p.nominal).legs[1], { period: 4, wait: 2 }),
      /misses its window/,
    ],
    [
      'leaving before arriving',
      (p) => Object.assign(through(p.nominal).legs[1], { period: 1, wait: 3 }),
      /misses its window/,
    ],
    ['a hidden wait', (p) => (through(p.nominal).legs[1].wait = 0), /misstates its wait/],
    ['a vehicle that does not drive', (p) => (through(p.nominal).legs[0].vehicle = 2), /does not drive/],
    [
      'a change of vehicle denied',
      (p) => (through(p.nominal).legs[1].staysAboard = true),
      /cannot stay aboard/,
    ],
    [
      'an overload',
      (p) => {
        through(p.worstCase).quantity = 25;
        p.worstCase.orders[0].outsourced = 0;
      },
      /over its capacity/,
    ],
    ['a wrong load', (p) => (p.nominal.loads[0].quantity += 1), /the load of .* is stated as/],
    ['a lost load', (p) => p.nominal.loads.pop(), /missing from the loads/],
    ['a lost handover', (p) => p.nominal.handovers.pop(), /listed 0 times instead of 1/],
    ["a wrong order's cost", (p) => (p.nominal.orders[0].cost -= 1), /the cost of order "through"/],
    ['an outlay moved to a partner', (p) => (p.nominal.outlays[1].costs.storage = 20), /storage for "East"/],
    ['a wrong total', (p) => (p.worstCase.totals.costs.total -= 1), /total cost for the plan/],
    ['a worst case without its surge', (p) => (p.worstCase = p.nominal), /volume of order "through"/],
    ['other surging orders', (p) => (p.surging = [1]), /other surging orders/],
  ])('catches %s', (_, corrupt, message) => {
    const copy = structuredClone(plan);
    expect(() => checkPlan(network, copy, claims)).not.toThrow();
    corrupt(copy);
    expect(() => checkPlan(network, copy, claims)).toThrow(message);
  });

  it.each([
    [{ cost: 980, attainedCost: 980 }, /worst-case load plan, 990, is above the cost ceiling/],
    [{ cost: NaN }, /cost ceiling, NaN/],
    [{ cost: 2000, attainedCost: 1500 }, /is above the cost of the worst-case load plan/],
    [{ lowerBound: 1000 }, /lower bound, 1000, is above the cost ceiling/],
    [{ cost: 9000, lowerBound: 4000 }, /above the cost of outsourcing everything/],
    [{ vehicleCost: 399 }, /vehicle cost is stated as 399/],
    [{ budget: 0 }, /budget is stated as 0/],
    [{ surging: [0, 1] }, /more orders surge/],
    [{ surging: [5] }, /unknown order/],
  ])('builds no plan that claims %o', async (lie, message) => {
    const building = buildPlan(network, { trips, ...claims, ...lie });
    await expect(building).rejects.toThrow(message);
    await expect(building).rejects.toBeInstanceOf(PlanCheckError);
  });
});

describe('the check stands alone', () => {
  it('imports nothing but types from outside its folder', () => {
    const folder = new URL('../../src/plan/check/', import.meta.url);
    const imports = readdirSync(folder).flatMap(
      (file) => readFileSync(new URL(file, folder), 'utf8').match(/^import [^;]+/gm) ?? [],
    );
    const foreign = imports.filter((line) => !line.includes("from './"));
    expect(foreign.length).toBeGreaterThan(0);
    expect(foreign.filter((line) => !line.startsWith('import type') || line.includes('solver'))).toEqual([]);
  });

  it('arrives at the same budget by its own arithmetic', () => {
    for (const n of [0, 1, 2, 7, 8, 16, 24, 301, 2500]) {
      for (const violationProbability of [0, 1e-9, 0.01, 0.05, 0.25, 0.5, 0.6, 1]) {
        const uncertain: any = {
          orders: Array(n).fill({ deviation: 1 }),
          uncertainty: { violationProbability },
        };
        const { least, most } = budgetRange(uncertain);
        if (violationProbability > 0) expect([least, most]).toContain(budgetOf(uncertain));
        expect(budgetOf(uncertain)).toBeLessThanOrEqual(most);
        expect(budgetOf(uncertain)).toBeGreaterThanOrEqual(least);
      }
    }
  });
});
