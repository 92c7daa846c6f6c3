import { describe, expect, it } from 'vitest';
import { buildLoadPlan, explainOutsourcing, splitIntoLoops } from '../../src/plan/index.js';
import { vehiclesOf } from '../../src/plan/vehicles.js';
import { bothWays, carrier, lineNetwork, order, tour } from './fixtures.js';

async function firstReason(changes, trips = []) {
  const network = lineNetwork(changes);
  const loadPlan = await buildLoadPlan(
    network,
    trips,
    network.orders.map(({ volume }) => volume),
  );
  return (
    await explainOutsourcing(network, vehiclesOf(network, splitIntoLoops(network, trips)), loadPlan)
  )[0];
}

const shuttle = tour('West', 'ABAA');
const oneDockAtB = [{ code: 'A' }, { code: 'B', dockLimit: 1 }, { code: 'C' }];
const oneTruck = [carrier('West', ['A', 'B'], { count: 1 })];
const twoTruckloads = [order('O', { due: 1, volume: 40 })];

describe('why an order is outsourced', () => {
  it('has no reason if it is carried', async () => {
    expect(await firstReason({ orders: [order('O'), order('far', { to: 'D' })] }, shuttle)).toBeNull();
  });

  it('lies outside every service area', async () => {
    expect(await firstReason({ orders: [order('O', { to: 'D' })] })).toEqual({
      kind: 'OUT_OF_AREA',
      terminals: ['D'],
    });
  });

  it('has too short a window', async () => {
    expect(await firstReason({ orders: [order('O', { to: 'C', ready: 4, due: 4 })] })).toEqual({
      kind: 'NO_ROUTE_IN_WINDOW',
      fastestPeriods: 2,
      windowPeriods: 1,
    });
  });

  it.each([
    ['no one carrier serves both ends of the lane', bothWays('A', 'C'), 'C'],
    ['no vehicle could come back', bothWays('A', 'B').slice(0, 1), 'B'],
  ])('has no route if %s', async (_, lanes, to) => {
    expect(await firstReason({ lanes, orders: [order('O', { to })] })).toMatchObject({
      kind: 'NO_ROUTE_IN_WINDOW',
      fastestPeriods: null,
    });
  });

  it.each([
    ['FLEET', { carriers: oneTruck }],
    ['DOCK', { terminals: oneDockAtB }],
    ['BOTH', { carriers: oneTruck, terminals: oneDockAtB }],
  ])('would pay for another vehicle, but for the limit: %s', async (limit, changes) => {
    expect(await firstReason({ ...changes, orders: twoTruckloads }, shuttle)).toEqual({
      kind: 'FLEET_OR_DOCK_LIMIT',
      limit,
    });
  });

  it('blames the fleet when small orders would pay for a trip together', async () => {
    const orders = ['1', '2', '3'].map((ref) => order(ref, { volume: 1 }));
    const carriers = [{ code: 'West', terminals: ['A', 'B'], vehicleTypes: [] }];
    expect(await firstReason({ carriers, orders })).toEqual({ kind: 'FLEET_OR_DOCK_LIMIT', limit: 'FLEET' });
  });

  it('does not blame a limit if another vehicle would not pay anyway', async () => {
    const orders = [order('O', { due: 1, volume: 21 })];
    expect(await firstReason({ carriers: oneTruck, orders }, shuttle)).toEqual({
      kind: 'NO_ROOM',
      scheduledRoute: true,
    });
  });

  it('does not call it dearer when a trip that was not scheduled would pay', async () => {
    expect(await firstReason({ orders: [order('O')] })).toEqual({ kind: 'NO_ROOM', scheduledRoute: false });
  });

  it('is too small for a round trip of its own', async () => {
    expect(await firstReason({ orders: [order('O', { volume: 2 })] })).toEqual({
      kind: 'DEARER_TO_DRIVE',
      drivingCost: 101,
    });
  });

  it('costs more in storage and handling alone, though there is room', async () => {
    const terminals = [{ code: 'A', storageCost: 3 }, { code: 'B' }, { code: 'C' }];
    const orders = [order('O', { ready: 3, due: 1, outsourceCost: 6 })];
    expect(await firstReason({ terminals, orders }, shuttle)).toEqual({
      kind: 'DEARER_TO_DRIVE',
      drivingCost: 7,
    });
  });
});
