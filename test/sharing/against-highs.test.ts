import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { allocate } from '../../src/sharing/index.js';
import { loadHighs } from '../../src/solver/linear-program.js';
import { costGames, seeded, subsets, total, valueIn } from './games.js';
import { least, ones, type Row } from './highs.js';

beforeAll(loadHighs);

const proper = (game) => subsets(game.players).slice(0, -1);
const efficient = (game): Row => [
  valueIn(game, game.players),
  valueIn(game, game.players),
  ones(game.players),
];
const within = (game, slack = 0): Row[] =>
  proper(game).map((members) => [-Infinity, valueIn(game, members) + slack, ones(members)]);

test("the nucleolus meets Kohlberg's criterion: no move helps a worst-off group without hurting another", () => {
  fc.assert(
    fc.property(costGames, (game) => {
      const { shares } = allocate(game).allocations.nucleolus;
      if (!shares) return;
      const excess = (members) => total(members.map((member) => shares[member])) - valueIn(game, members);
      for (const level of new Set(proper(game).map(excess))) {
        const worstOff = proper(game).filter((members) => excess(members) >= level - 1e-9);
        const atOwnCost = game.players.filter((player) => excess([player]) > -1e-9).map((player) => [player]);
        const relief = game.players.map((player) => [
          player,
          worstOff.filter((m) => m.includes(player)).length,
        ]);
        const best = least(Object.fromEntries(relief), [
          [0, 0, ones(game.players)],
          ...[...worstOff, ...atOwnCost].map((members): Row => [-1, 0, ones(members)]),
        ]);
        expect(best).toBeCloseTo(0, 7);
      }
    }),
    seeded,
  );
});

test('the least core, the subsidy, the ranges and the equal profit spread agree with HiGHS', () => {
  fc.assert(
    fc.property(costGames, (game) => {
      const { core, allocations } = allocate(game);
      const { players } = game;
      const relaxed = within(game).map(([lower, upper, terms]): Row => [
        lower,
        upper,
        { ...terms, epsilon: -1 },
      ]);
      const epsilon = least({ epsilon: 1 }, [efficient(game), ...relaxed]);
      expect(core.leastCoreEpsilon).toBeCloseTo(epsilon, 7);

      const [cost, , terms] = efficient(game);
      const subsidy = least({ outside: 1 }, [[cost, cost, { ...terms, outside: 1 }], ...within(game)]);
      expect(core.subsidy).toBeCloseTo(Math.max(0, subsidy), 7);

      const stable = [efficient(game), ...within(game, Math.max(0, epsilon))];
      for (const player of core.empty ? [] : players) {
        expect(core.ranges[player].min).toBeCloseTo(least({ [player]: 1 }, stable), 7);
        expect(core.ranges[player].max).toBeCloseTo(-least({ [player]: -1 }, stable), 7);
      }

      const between = players.flatMap((player): Row[] => [
        [0, Infinity, { [player]: 1 / valueIn(game, [player]), lowest: -1 }],
        [-Infinity, 0, { [player]: 1 / valueIn(game, [player]), highest: -1 }],
      ]);
      const ratios = players.map(
        (player) => allocations.equalProfit.shares[player] / valueIn(game, [player]),
      );
      const spread = least({ highest: 1, lowest: -1 }, [...stable, ...between]);
      expect(Math.max(...ratios) - Math.min(...ratios)).toBeCloseTo(spread, 7);
    }),
    seeded,
  );
});
