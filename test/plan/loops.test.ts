import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { canonicalTrips } from '../../src/plan/canonical.js';
import { splitIntoLoops } from '../../src/plan/loops.js';
import { vehiclesOf } from '../../src/plan/vehicles.js';
import { bothWays, lineNetwork, scheduledNetworks, tour } from './fixtures.js';

describe('splitIntoLoops', () => {
  it('prefers two loops of one cycle to one loop of two', () => {
    const loops = splitIntoLoops(lineNetwork(), tour('West', 'AABABBBA'));
    expect(loops.map((loop) => loop.cycles)).toEqual([1, 1]);
  });

  it('keeps vehicles that drive side by side as copies of one loop', () => {
    const network = lineNetwork();
    const loops = splitIntoLoops(network, tour('West', 'ABAA', { vehicles: 3 }));
    expect(loops).toMatchObject([{ cycles: 1, copies: 3 }]);
    expect(vehiclesOf(network, loops).map(({ number, loop }) => [number, loop])).toEqual([
      [1, 1],
      [2, 2],
      [3, 3],
    ]);
  });

  it('needs a vehicle for each cycle of a longer loop', () => {
    const network = lineNetwork({ periods: 3 });
    const vehicles = vehiclesOf(network, splitIntoLoops(network, tour('West', 'ABABAB', { periods: 3 })));
    expect(vehicles).toMatchObject([
      { number: 1, loop: 1, cycle: 1, cycles: 2, continuesAs: 2 },
      { number: 2, loop: 1, cycle: 2, cycles: 2, continuesAs: 1 },
    ]);
    expect(vehicles.map((vehicle) => vehicle.start).sort()).toEqual(['A', 'B']);
  });

  it('counts the vehicles on lanes that take longer than the cycle', () => {
    const network = lineNetwork({ periods: 2, lanes: bothWays('A', 'B', { periods: 5 }) });
    const vehicles = vehiclesOf(network, splitIntoLoops(network, tour('West', 'AB')));
    expect(vehicles).toHaveLength(5);
    expect(vehicles.flatMap((vehicle) => vehicle.departures)).toHaveLength(2);
  });

  it('refuses trips that do not close', () => {
    expect(() => splitIntoLoops(lineNetwork(), tour('West', 'ABAA').slice(1))).toThrow(/do not close/);
  });

  it('refuses to name millions of vehicles', () => {
    const network = lineNetwork();
    const loops = splitIntoLoops(network, tour('West', 'ABAA', { vehicles: 5e6 }));
    expect(() => vehiclesOf(network, loops)).toThrow(/needs 5000000 vehicles/);
  });

  it('uses every trip once, whatever their order', () => {
    fc.assert(
      fc.property(scheduledNetworks, ({ network, trips }) => {
        const loops = splitIntoLoops(network, trips);
        const driven = loops.flatMap(({ carrier, vehicleType, copies, moves }) =>
          moves.map(({ from, to, period }) => ({ carrier, vehicleType, from, to, period, vehicles: copies })),
        );
        expect(canonicalTrips(driven)).toEqual(canonicalTrips(trips));
        expect(splitIntoLoops(network, trips.toReversed())).toEqual(loops);
      }),
      { seed: 1, numRuns: 100 },
    );
  });
});
