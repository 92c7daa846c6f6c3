import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { buildLoadPlan, buildPlan, surgeEffects } from '../../src/plan/index.js';
import { routeFreight, solve, vehicleCostOf } from '../../src/solver/index.js';
import { bothWays, carrier, lineNetwork, order, scheduledNetworks, tour } from './fixtures.js';

const nominal = (network, trips) =>
  buildLoadPlan(
    network,
    trips,
    network.orders.map(({ volume }) => volume),
  );

describe('a load plan', () => {
  const network = lineNetwork({
    terminals: [
      { code: 'A', parkingCost: 5 },
      { code: 'B', storageCost: 2 },
      { code: 'C', storageCost: 9 },
    ],
    orders: [order('through', { to: 'C', volume: 25 })],
  });
  const trips = [...tour('West', 'ABAA'), ...tour('East', 'BBBC')];

  it('hands freight over where the carrier changes', async () => {
    const { consignments, handovers, orders } = await nominal(network, trips);
    expect(orders).toMatchObject([{ volume: 25, outsourced: 5, cost: 40 + 40 + 500 }]);
    expect(consignments).toMatchObject([
      {
        quantity: 20,
        legs: [
          { carrier: 'West', wait: 0 },
          { carrier: 'East', wait: 1 },
        ],
      },
    ]);
    expect(handovers).toMatchObject([
      { terminal: 'B', quantity: 20, inbound: { period: 1 }, outbound: { period: 3 } },
    ]);
  });

  it('charges carriage to the driver, and storage and outsourcing to the owner', async () => {
    const { outlays, totals } = await nominal(network, trips);
    expect(outlays).toMatchObject([
      { carrier: 'West', costs: { vehicles: 210, carriage: 20, storage: 40, outsourcing: 500, total: 770 } },
      { carrier: 'East', costs: { vehicles: 200, carriage: 20, storage: 0, outsourcing: 0, total: 220 } },
    ]);
    expect(totals).toMatchObject({
      vehicles: 2,
      departures: 4,
      fillRate: 0.5,
      totalKm: 300,
      emptyKm: 150,
      co2Kg: 270,
    });
  });

  it('takes any actual volume, and names a bad one', async () => {
    expect((await buildLoadPlan(network, trips, [0])).totals).toMatchObject({
      fillRate: 0,
      emptyKm: 300,
      outsourced: 0,
    });
    expect((await buildLoadPlan(network, trips, [1000])).totals.outsourced).toBe(980);
    await expect(buildLoadPlan(network, trips, [-1])).rejects.toThrow(/order "through".*at least 0/);
    await expect(buildLoadPlan(network, trips, [])).rejects.toThrow(/has 0 entries/);
  });

  it('estimates distances from coordinates, and gives none without them', async () => {
    const lanes = bothWays('A', 'B');
    const carriers = [carrier('West', ['A', 'B'])];
    const terminals = [
      { code: 'A', lat: 50, lon: 4 },
      { code: 'B', lat: 51, lon: 4 },
    ];
    const placed = await nominal(lineNetwork({ lanes, carriers, terminals }), tour('West', 'ABAA'));
    expect(placed.totals.totalKm).toBeCloseTo(2 * 111.2 * 1.25, 0);
    const unplaced = await nominal(lineNetwork({ lanes, carriers }), tour('West', 'ABAA'));
    expect(unplaced.totals).toMatchObject({ totalKm: null, emptyKm: null, co2Kg: null });
  });

  it("keeps a carrier's room for its own freight", async () => {
    const shared = lineNetwork({
      carriers: [carrier('West', ['A', 'B']), carrier('East', ['A', 'B'])],
      orders: [order('large', { carrier: 'East', volume: 30 }), order('small', { volume: 8 })],
    });
    const { consignments } = await nominal(shared, [...tour('West', 'ABAA'), ...tour('East', 'ABAA')]);
    expect(consignments.map(({ ref, quantity, legs }) => [ref, quantity, legs[0].carrier])).toEqual([
      ['large', 20, 'East'],
      ['large', 10, 'West'],
      ['small', 8, 'West'],
    ]);
  });

  it('leaves through freight on board, also over the end of the cycle', async () => {
    const long = lineNetwork({
      carriers: [carrier('West', ['A', 'B', 'C'])],
      orders: [
        order('through', { to: 'C', ready: 4, due: 1 }),
        order('local', { ready: 4, due: 4, volume: 15 }),
      ],
    });
    const { consignments, handovers } = await nominal(long, [
      ...tour('West', 'BAAA'),
      ...tour('West', 'BCBA'),
    ]);
    expect(consignments.map(({ legs }) => legs.map((leg) => leg.staysAboard))).toEqual([
      [false],
      [false, true],
    ]);
    expect(handovers).toEqual([]);
  });

  it('costs what the routing costs, and does not depend on the order of the input', async () => {
    await fc.assert(
      fc.asyncProperty(scheduledNetworks, async ({ network, trips }) => {
        const plan = await nominal(network, trips);
        const { freightCost } = await routeFreight(
          network,
          trips,
          network.orders.map(({ volume }) => volume),
        );
        expect(plan.totals.costs.total).toBeCloseTo(vehicleCostOf(network, trips) + freightCost, 4);

        const lists = ['terminals', 'lanes', 'carriers', 'orders'].map((list) => [
          list,
          network[list].toReversed(),
        ]);
        const again = await nominal({ ...network, ...Object.fromEntries(lists) }, trips.toReversed());
        expect({ ...again, orders: again.orders.toReversed(), outlays: again.outlays.toReversed() }).toEqual(
          plan,
        );
      }),
      { seed: 2, numRuns: 60 },
    );
  });
});

describe('a plan', () => {
  it('shows which order surges, and which is pushed out by it', async () => {
    const network = lineNetwork({
      carriers: [carrier('West', ['A', 'B'], { count: 1 })],
      orders: [
        order('cheap', { due: 1, outsourceCost: 50, deviation: 1 }),
        order('dear', { due: 1, deviation: 6 }),
      ],
      uncertainty: { budget: 1 },
    });
    const solution = await solve(network, { threads: 1 });
    const plan = await buildPlan(network, solution);
    expect(plan.worstCase.totals.costs.total).toBeCloseTo(solution.cost, 4);
    expect(surgeEffects(plan)).toEqual([
      { order: 0, surges: false, extraVolume: 0, extraOutsourced: 6, extraCost: 294 },
      { order: 1, surges: true, extraVolume: 6, extraOutsourced: 0, extraCost: 6 },
    ]);
  });
});
