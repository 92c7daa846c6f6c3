import fc from 'fast-check';
import { expect, test } from 'vitest';
import { allocate, RULES } from '../../src/sharing/index.js';
import { costGames, gameOf, seeded, subsets, total, valueIn } from './games.js';

const splits = (sharing) =>
  RULES.map((rule) => ({ rule, ...sharing.allocations[rule] })).filter(({ shares }) => shares !== null);

test('efficiency: every rule shares out exactly the joint cost', () => {
  fc.assert(
    fc.property(costGames, (game) => {
      for (const { shares } of splits(allocate(game))) {
        expect(total(Object.values(shares))).toBeCloseTo(valueIn(game, game.players), 10);
      }
    }),
    seeded,
  );
});

test('symmetry: players who can be swapped get the same', () => {
  const swapped = (members) => members.map((member) => ({ A: 'B', B: 'A' })[member] ?? member);
  fc.assert(
    fc.property(costGames, (game) => {
      const even = gameOf(
        'cost',
        game.players,
        (members) => valueIn(game, members) + valueIn(game, swapped(members)),
      );
      for (const { shares } of splits(allocate(even))) expect(shares.A).toBe(shares.B);
    }),
    seeded,
  );
});

test('dummy: a player who adds nothing pays its own cost under the rules that promise it', () => {
  fc.assert(
    fc.property(costGames, (game) => {
      const withDummy = gameOf('cost', [...game.players, 'Z'], (members) => {
        const others = members.filter((member) => member !== 'Z');
        return valueIn(game, others) + (others.length < members.length ? 17 : 0);
      });
      const { allocations, core, partners } = allocate(withDummy);
      expect(allocations.shapley.shares.Z).toBe(17);
      if (allocations.nucleolus.shares) expect(allocations.nucleolus.shares.Z).toBe(17);
      if (!core.empty) expect(allocations.equalProfit.shares.Z).toBe(17);
      expect(partners.contributions.at(-1).adds).toBe(0);
    }),
    seeded,
  );
});

test('relabelling and reordering change no figure, to the last bit', () => {
  const names = fc.shuffledSubarray(['__proto__', '9', 'z', 'constructor', '10'], { minLength: 5 });
  fc.assert(
    fc.property(costGames, names, (game, labels) => {
      const renamed = labels.slice(0, game.players.length);
      const original = (members) => members.map((member) => game.players[renamed.indexOf(member)]);
      const before = allocate(game);
      const after = allocate(
        gameOf('cost', renamed.toReversed(), (members) => valueIn(game, original(members))),
      );
      for (const { rule, shares, verdict } of splits(before)) {
        expect(renamed.map((name) => after.allocations[rule].shares[name])).toEqual(Object.values(shares));
        expect(after.allocations[rule].verdict).toBe(verdict);
      }
      expect(after.core.leastCoreEpsilon).toBe(before.core.leastCoreEpsilon);
      expect(after.core.subsidy).toBe(before.core.subsidy);
    }),
    seeded,
  );
});

test('scale: from cents to billions, the shares only scale', () => {
  fc.assert(
    fc.property(costGames, fc.constantFrom(0.01, 0.07, 1234.56, 1e9, 7.3e9), (game, factor) => {
      const before = allocate(game);
      const after = allocate(gameOf('cost', game.players, (members) => factor * valueIn(game, members)));
      for (const { rule, shares } of splits(before)) {
        for (const player of game.players) {
          expect(after.allocations[rule].shares[player] / factor).toBeCloseTo(shares[player], 9);
        }
      }
      expect(after.core.empty).toBe(before.core.empty);
      expect(after.core.subsidy / factor).toBeCloseTo(before.core.subsidy, 9);
    }),
    seeded,
  );
});

test('cents are resolved among billions', () => {
  const game = gameOf('savings', ['A', 'B', 'c', 'd'], (members) => {
    const has = (pair) => [...pair].every((member) => members.includes(member));
    return (has('AB') ? 8e9 : 0) + (has('cd') ? 0.06 : 0);
  });
  const { allocations, core } = allocate(game);
  expect(allocations.nucleolus.shares).toEqual({ A: 4e9, B: 4e9, c: 0.03, d: 0.03 });
  expect(core.ranges.c).toEqual({ min: 0, max: 0.06 });
});

test('the nucleolus and the equal profit split are in the core whenever it is not empty', () => {
  const seen = new Set();
  fc.assert(
    fc.property(costGames, (game) => {
      const { core, allocations } = allocate(game);
      seen.add(core.empty);
      expect(core.subsidy > 0).toBe(core.empty);
      if (core.empty) return;
      for (const { shares, verdict } of [allocations.nucleolus, allocations.equalProfit]) {
        expect(verdict).toBe('STABLE');
        for (const members of subsets(game.players)) {
          expect(total(members.map((member) => shares[member]))).toBeLessThanOrEqual(
            valueIn(game, members) + 1e-10,
          );
        }
      }
    }),
    seeded,
  );
  expect(seen.size).toBe(2);
});

test('the blocking groups are exactly those charged more than their own cost', () => {
  fc.assert(
    fc.property(costGames, (game) => {
      for (const { shares, blocking } of splits(allocate(game))) {
        const gainOf = (members) => total(members.map((member) => shares[member])) - valueIn(game, members);
        const expected = subsets(game.players).filter(
          (members) => gainOf(members) > 0.01 * members.length + 1e-11,
        );
        expect(blocking.map(({ members }) => members).sort()).toEqual(expected.sort());
        for (const { members, gain } of blocking) expect(gain).toBeCloseTo(gainOf(members), 9);
      }
    }),
    seeded,
  );
});

test('the best partition is the best of all partitions', () => {
  const cheapest = (game, players) =>
    players.length === 0
      ? 0
      : Math.min(
          ...subsets(players)
            .filter((members) => members.includes(players[0]))
            .map(
              (members) =>
                valueIn(game, members) +
                cheapest(
                  game,
                  players.filter((p) => !members.includes(p)),
                ),
            ),
        );
  fc.assert(
    fc.property(costGames, (game) => {
      const partition = allocate(game).partners.betterPartition;
      const best = cheapest(game, game.players);
      expect(partition?.gain ?? 0).toBe(valueIn(game, game.players) - best);
      if (partition) expect(total(partition.groups.map(({ members }) => valueIn(game, members)))).toBe(best);
    }),
    seeded,
  );
});
