import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { generateNetwork, PAPER_SIZES } from '../../src/generate/index.js';
import { budgetOf } from '../../src/network/budget.js';
import { windowLength } from '../../src/network/cycle.js';
import { parseNetwork } from '../../src/network/parse.js';

const options = fc
  .record({
    carriers: fc.integer({ min: 1, max: 5 }),
    spare: fc.integer({ min: 1, max: 9 }),
    periods: fc.integer({ min: 3, max: 12 }),
    orders: fc.integer({ min: 0, max: 30 }),
    seed: fc.integer({ min: 0, max: 2 ** 32 - 1 }),
  })
  .map(({ spare, ...rest }) => ({ ...rest, terminals: rest.carriers + spare }));

const check = (assertion: (network: ReturnType<typeof generateNetwork>) => void) =>
  fc.assert(
    fc.property(options, (given) => {
      assertion(generateNetwork(given));
    }),
    { seed: 1, numRuns: 40 },
  );

describe('generateNetwork', () => {
  it.each([
    ['I1', 8],
    ['I4', 11],
    ['I6', 13],
  ] as const)('makes %s at its size, with a budget of %i', (size, budget) => {
    const network = generateNetwork({ size });
    const { carriers, terminals, periods, orders } = network;
    expect({
      carriers: carriers.length,
      terminals: terminals.length,
      periods,
      orders: orders.length,
    }).toEqual(PAPER_SIZES[size]);
    expect(budgetOf(network)).toBe(budget);
  });

  it('depends on the seed alone', () => {
    expect(generateNetwork({ size: 'I2', seed: 7 })).toEqual(generateNetwork({ size: 'I2', seed: 7 }));
    expect(generateNetwork({ size: 'I2', seed: 7 }).orders).not.toEqual(
      generateNetwork({ size: 'I2', seed: 8 }).orders,
    );
  });

  it('makes valid network files', () => {
    check((network) => expect(parseNetwork(JSON.parse(JSON.stringify(network)))).toEqual(network));
  });

  it('keeps every figure within the recipe', () => {
    check(({ terminals, lanes, orders, periods }) => {
      expect(lanes).toHaveLength(terminals.length * (terminals.length - 1));
      expect(lanes.filter((lane) => lane.fixedCost < 50 || lane.fixedCost > 250)).toEqual([]);
      expect(lanes.filter((lane) => lane.unitCost < 5 || lane.unitCost > 50)).toEqual([]);
      expect(orders.filter((order) => order.volume < 4 || order.volume > 14)).toEqual([]);
      expect(orders.filter((order) => order.deviation !== order.volume / 2)).toEqual([]);
      expect(orders.filter((order) => [1, periods].includes(windowLength(order, periods)))).toEqual([]);
    });
  });

  it('gives an order to the carrier of its origin, or else of its destination', () => {
    check(({ carriers, orders }) => {
      const serving = (code: string) => carriers.filter((carrier) => carrier.terminals.includes(code));
      for (const order of orders) {
        const owners = [serving(order.from), serving(order.to)].find((list) => list.length === 1) ?? carriers;
        expect(owners.map((carrier) => carrier.code)).toContain(order.carrier);
      }
    });
  });

  it('splits terminals into groups as equal as they can be', () => {
    const { carriers } = generateNetwork({ size: 'I5' });
    expect(carriers.map((carrier) => carrier.terminals.length)).toEqual([5 + 4, 5 + 5, 5 + 4]);
  });

  it.each([
    [{ size: 'I9' }, /"size": must be one of I1/],
    [{ carriers: 2 }, /"terminals": is missing/],
    [{ size: 'I1', periods: 2 }, /"periods": must be a whole number from 3/],
    [{ size: 'I1', carriers: 6 }, /"terminals": must be at least 7/],
    [{ size: 'I1', orders: 1e9 }, /"orders": must be a whole number from 0 to 100000/],
    [{ size: 'I1', seed: 1.5 }, /"seed": must be a whole number/],
  ])('refuses %j', (given, message) => {
    expect(() => generateNetwork(given as any)).toThrow(message);
  });
});
