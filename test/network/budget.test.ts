import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  budgetForProbability,
  budgetOf,
  periodAfter,
  violationBound,
  windowLength,
} from '../../src/network/index.js';
import { exampleNetwork } from './example.js';

describe('the budget', () => {
  it("matches the paper's at a probability of 1%", () => {
    expect([8, 16, 24].map((orders) => budgetForProbability(orders, 0.01))).toEqual([8, 11, 13]);
  });

  it('counts only orders with a deviation', () => {
    expect(budgetOf({ ...exampleNetwork(), uncertainty: { budget: 99 } })).toBe(11);
    expect(budgetOf({ orders: [], uncertainty: { violationProbability: 0.01 } })).toBe(0);
  });

  it('stays right for thousands of orders', () => {
    expect(budgetForProbability(2500, 0)).toBe(2500);
    // The normal approximation gives 1 + 2.326 √n.
    expect(budgetForProbability(10_000, 0.01)).toBe(234);
  });

  it('is the smallest whose bound is low enough', () => {
    const probabilities = fc.double({ min: 1e-6, max: 1, noNaN: true });
    const property = fc.property(fc.integer({ min: 1, max: 200 }), probabilities, (orders, probability) => {
      const budget = budgetForProbability(orders, probability);
      if (budget < orders) expect(violationBound(orders, budget)).toBeLessThanOrEqual(probability + 1e-9);
      if (budget > 0) expect(violationBound(orders, budget - 1)).toBeGreaterThan(probability);
    });
    fc.assert(property, { seed: 1 });
  });
});

describe('the cycle', () => {
  it('wraps round', () => {
    expect([periodAfter(5, 1, 5), periodAfter(1, -1, 5), periodAfter(2, 11, 5)]).toEqual([1, 5, 3]);
    expect([windowLength({ ready: 4, due: 1 }, 5), windowLength({ ready: 3, due: 2 }, 5)]).toEqual([3, 5]);
  });
});
