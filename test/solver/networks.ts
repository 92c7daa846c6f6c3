import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { parseNetwork } from '../../src/network/parse.js';

export const fixture = (name) =>
  JSON.parse(readFileSync(new URL(`fixtures/${name}.json`, import.meta.url), 'utf8'));

/** Two terminals, one truck type, and one order that is worth a round trip. */
export const shuttle = (changes = {}) =>
  parseNetwork({
    format: 1,
    periods: 2,
    terminals: [{ code: 'A' }, { code: 'B' }, { code: 'FAR' }],
    lanes: [
      { from: 'A', to: 'B', fixedCost: 100, unitCost: 1 },
      { from: 'B', to: 'A', fixedCost: 100, unitCost: 1 },
    ],
    carriers: [{ code: 'C1', terminals: ['A', 'B'], vehicleTypes: [{ name: 'truck', capacity: 20 }] }],
    orders: [order()],
    ...changes,
  });

export const order = (changes = {}) => ({
  ref: 'O1',
  carrier: 'C1',
  from: 'A',
  to: 'B',
  ready: 1,
  due: 1,
  volume: 10,
  deviation: 5,
  outsourceCost: 50,
  ...changes,
});

/** Networks small enough to enumerate, in which every field of the model is in play. */
export const tinyNetworks = ({ terminals = 3, orders = 4, periods = 4 } = {}) =>
  fc.gen().map((draw) => {
    const pick = (...values) => draw(fc.constantFrom, ...values);
    const between = (min, max) => draw(fc.noBias, fc.integer({ min, max }));
    const codes = ['A', 'B', 'C', 'D', 'E'].slice(0, terminals);
    const cycle = pick(periods, periods, periods - 1, between(1, periods));
    const carriers = ['C1', 'C2'].map((code) => ({
      code,
      terminals: codes.filter(() => between(0, 5) > 0),
      vehicleTypes: ['truck', 'van'].slice(0, between(1, 2)).map((name) => ({
        name,
        capacity: name === 'van' ? 8 : pick(20, 24),
        costFactor: name === 'van' ? 0.55 : pick(1, 1.15),
        count: pick(undefined, undefined, 0, 1, 2),
      })),
    }));
    const network = {
      format: 1,
      periods: cycle,
      terminals: codes.map((code) => ({
        code,
        parkingCost: pick(0, 10, 60),
        storageCost: pick(0, 1, 12),
        dockLimit: pick(undefined, undefined, undefined, undefined, 1, 1, 2, 0),
      })),
      lanes: codes.flatMap((from) =>
        codes
          .filter((to) => to !== from && between(0, 7) > 0)
          .map((to) => ({
            from,
            to,
            periods: pick(1, 1, 1, 1, 2, 5),
            fixedCost: between(30, 200),
            unitCost: between(0, 12),
          })),
      ),
      carriers,
      orders: Array.from({ length: orders }, (_, index) => {
        const from = pick(...codes);
        return {
          ref: `O${index}`,
          carrier: pick('C1', 'C2'),
          from,
          to: pick(...codes.filter((code) => code !== from)),
          ready: between(1, cycle),
          due: between(1, cycle),
          volume: between(0, 52) / 2,
          deviation: pick(0, 3, 6.5, 12),
          outsourceCost: pick(30, 60, 150),
        };
      }),
      uncertainty: pick({ budget: between(0, 3) }, { budget: 1 }, { violationProbability: 0.4 }),
    };
    return parseNetwork(JSON.parse(JSON.stringify(network)));
  });
