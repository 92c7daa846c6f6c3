import fc from 'fast-check';
import { expect, test } from 'vitest';
import { accountsOf, allocate, minorUnitDigits, RULES } from '../../src/sharing/index.js';
import { transfersOf } from '../../src/sharing/money/transfers.js';
import { costGames, gameOf, seeded, total, valueIn } from './games.js';

const outlay = (carrier, amount) => ({
  carrier,
  vehicles: 0.37 * amount,
  handling: 0.41 * amount,
  storage: 0,
  outsourcing: 0.22 * amount,
});

const books = fc.record({
  game: costGames,
  factor: fc.constantFrom(0.0013, 1 / 3, 1, 977.77, 1e8 / 7),
  weights: fc.array(fc.integer({ min: 1, max: 3 }), { minLength: 5, maxLength: 5 }),
  rule: fc.constantFrom(...RULES),
  currency: fc.constantFrom('EUR', 'JPY', 'KWD'),
  attained: fc.constantFrom(1, 1, 0.93),
});

function accountsFor({ game, factor, weights, rule, currency, attained }, players = game.players) {
  const sharing = allocate(
    gameOf('cost', players, (members) => factor * valueIn(game, members)),
    { rule },
  );
  const perWeight = (attained * factor * valueIn(game, players)) / total(weights.slice(0, players.length));
  const outlays = players.map((player) => outlay(player, perWeight * weights[game.players.indexOf(player)]));
  return { sharing, accounts: accountsOf(sharing, outlays, { currency }) };
}

test('money is whole, adds up in every direction, and the transfers clear it', () => {
  fc.assert(
    fc.property(books, (input) => {
      const { sharing, accounts } = accountsFor(input);
      const { carriers, transfers, totals } = accounts;
      const column = (key) => total(carriers.map((account) => account[key]));
      expect([column('payment'), column('share'), column('savings')]).toEqual([
        0,
        totals.jointCost,
        totals.savings,
      ]);
      expect(transfers.length).toBeLessThan(carriers.length);
      for (const { carrier, ...own } of carriers) {
        expect(Object.values(own).every(Number.isSafeInteger)).toBe(true);
        expect(own.vehicles + own.handling + own.storage + own.outsourcing + own.reserve).toBe(own.outlay);
        expect([own.storage, own.outlay + own.payment, own.share + own.savings]).toEqual([
          0,
          own.share,
          own.standAloneCost,
        ]);
        if (input.attained === 1) expect(own.reserve).toBe(0);
        const exactShare =
          sharing.allocations[accounts.rule].shares[carrier] * 10 ** accounts.minorUnitDigits;
        expect(Math.abs(own.share - exactShare)).toBeLessThan(2);
        const moved = (end) =>
          total(transfers.filter((transfer) => transfer[end] === carrier).map(({ amount }) => amount));
        expect(moved('from') - moved('to')).toBe(own.payment);
      }
    }),
    { ...seeded, numRuns: 200 },
  );
});

test('the order of the input moves no money', () => {
  fc.assert(
    fc.property(books, (input) => {
      const { accounts } = accountsFor(input, input.game.players.toReversed());
      expect({ ...accounts, carriers: accounts.carriers.toReversed() }).toEqual(accountsFor(input).accounts);
    }),
    seeded,
  );
});

test('carriers that gain nothing from each other owe each other nothing', () => {
  const costs = { A: 10.005, B: 3.335, C: 7.115 };
  const sharing = allocate(gameOf('cost', ['A', 'B', 'C'], (members) => total(members.map((m) => costs[m]))));
  const accounts = accountsOf(
    sharing,
    Object.entries(costs).map(([carrier, cost]) => outlay(carrier, cost)),
  );
  expect(accounts.transfers).toEqual([]);
});

test('a loss, which has no nucleolus, is shared by stand-alone cost', () => {
  const sharing = allocate(
    gameOf('cost', ['A', 'B'], (members) => ({ A: 100, B: 300, AB: 440 })[members.join('')]),
  );
  const accounts = accountsOf(sharing, [outlay('A', 440)]);
  expect(accounts).toMatchObject({
    rule: 'proportional',
    fallbackReason: expect.stringContaining('no imputation'),
  });
  expect(accounts.transfers).toEqual([{ from: 'B', to: 'A', amount: 33000 }]);
});

test('equal and opposite balances are paired off', () => {
  const payments = Object.entries({ A: 7, B: 5, C: -5, D: -4, E: -3 }).map(([carrier, payment]) => ({
    carrier,
    payment,
  }));
  expect(transfersOf(payments)).toHaveLength(3);
});

test('minor units follow ISO 4217', () => {
  expect(['EUR', 'jpy', 'KWD', 'HUF', 'IQD', undefined].map(minorUnitDigits)).toEqual([2, 0, 3, 2, 3, 2]);
  expect(() => minorUnitDigits('euro')).toThrow('three-letter code');
});
