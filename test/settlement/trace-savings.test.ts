import { expect, test } from 'vitest';
import { planAlliance } from '../../src/coalitions/index.js';
import { sumOf } from '../../src/collections.js';
import { settle, traceSavings } from '../../src/settlement/index.js';
import { smallAlliance } from '../coalitions/networks.js';
import { network, schedules } from './two-carriers.js';

const figures = ({ lines }) => lines.map(({ kind, alone, together }) => [kind, alone, together]);

test('a saving is traced to the orders, the vehicles and the payment', async () => {
  const [north, south] = await traceSavings(network, schedules, await settle(network, schedules, []));
  // North carries its 8 units at 2 either way, and South's 6 too, for which South would pay 20 each.
  expect(figures(north)).toEqual([
    ['ORDERS', 1600, 1600],
    ['VEHICLES', 20000, 20000],
    ['HANDLED_FOR_PARTNERS', 0, 1200],
    ['HANDLED_BY_PARTNERS', 0, 0],
    ['PAYMENT', 0, -6600],
  ]);
  expect(north.hauls).toEqual([{ from: 'B', to: 'A', quantity: 6, ownQuantity: 0 }]);
  expect(figures(south)).toEqual([
    ['ORDERS', 12000, 1200],
    ['VEHICLES', 0, 0],
    ['HANDLED_FOR_PARTNERS', 0, 0],
    ['HANDLED_BY_PARTNERS', 0, -1200],
    ['PAYMENT', 0, 6600],
  ]);
  expect(south).toMatchObject({
    orders: [
      {
        ref: 'O1',
        volume: 6,
        alone: { cost: 12000, outsourced: 6, drivers: [] },
        together: { cost: 1200, outsourced: 0, drivers: ['North'], via: [] },
      },
    ],
    hauls: [],
  });
});

test.each([1, 2, 3, 4])(
  'the lines add up to the account, and rounding hides nothing (seed %i)',
  async (seed) => {
    const alliance = smallAlliance(seed, { orders: 8 });
    const { coalitions } = await planAlliance(alliance, { gap: 0.05 });
    // Awkward volumes, the first of them cancelled, in a currency whose rounding is coarse.
    const actuals = alliance.orders.map(({ carrier, ref }, index) => ({
      carrier,
      ref,
      volume: index * 1.377,
    }));
    const settlement = await settle(alliance, coalitions, actuals, { currency: 'JPY' });
    for (const [index, { carrier, lines, orders }] of (
      await traceSavings(alliance, coalitions, settlement)
    ).entries()) {
      const { standAloneCost, share } = settlement.accounts.carriers[index];
      expect(sumOf(lines, (line) => line.alone)).toBe(standAloneCost);
      expect(sumOf(lines, (line) => line.together)).toBe(share);
      expect(sumOf(orders, (order) => order.alone.cost)).toBe(lines[0].alone);
      expect(sumOf(orders, (order) => order.together.cost)).toBe(lines[0].together);
      const exact = settlement.loadPlan.orders.filter((order) => order.carrier === carrier);
      for (const [place, { cost }] of exact.entries())
        expect(Math.abs(orders[place].together.cost - cost)).toBeLessThanOrEqual(cost === 0 ? 0 : 2);
    }
  },
);
