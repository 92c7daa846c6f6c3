import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { allocate, parseGame } from '../../src/sharing/index.js';
import { gameOf, total } from './games.js';

const sharesOf = (sharing, rule) => Object.values(sharing.allocations[rule].shares);
const near = (values) => values.map((value) => expect.closeTo(value, 9));

describe('textbook games', () => {
  test.each([
    [100, [100 / 3, 100 / 3, 100 / 3]],
    [200, [50, 75, 75]],
    [300, [50, 100, 150]],
  ])(
    'the nucleolus divides an estate of %d as the Talmud does (Aumann and Maschler, 1985)',
    (estate, expected) => {
      const claims = { a: 100, b: 200, c: 300 };
      const game = gameOf('savings', ['a', 'b', 'c'], (members) =>
        Math.max(0, estate - 600 + total(members.map((member) => claims[member]))),
      );
      expect(sharesOf(allocate(game), 'nucleolus')).toEqual(near(expected));
    },
  );

  test('the Shapley value shares each stretch of a runway among its users', () => {
    const game = gameOf('cost', ['8', '11', '13', '18'], (members) => Math.max(...members.map(Number)));
    expect(sharesOf(allocate(game), 'shapley')).toEqual(near([2, 3, 4, 9]));
  });

  test('three miners, of whom it takes two to carry a nugget, have no core', () => {
    const { core, allocations, partners } = allocate(
      gameOf('savings', ['a', 'b', 'c'], (m) => Math.floor(m.length / 2)),
    );
    expect(core).toEqual({ empty: true, proven: true, leastCoreEpsilon: 1 / 3, subsidy: 0.5, ranges: null });
    expect(allocations.nucleolus.blocking.map(({ members }) => members.join(''))).toEqual(['ab', 'ac', 'bc']);
    expect(partners.betterPartition).toBeNull();
  });
});

const folder = new URL('../../../shared/games/', import.meta.url);
const read = (name) => JSON.parse(readFileSync(new URL(`${name}.json`, folder), 'utf8'));

test.skipIf(!existsSync(folder))('every published answer is matched', () => {
  const answers = Object.entries<any>(read('expected'));
  expect(answers.length).toBeGreaterThan(0);
  for (const [name, { source, tolerance, ...figures }] of answers) {
    const sharing = allocate(parseGame(read(name)));
    const inOrder = (rule) =>
      sharing.allocations[rule].shares && sharing.players.map((p) => sharing.allocations[rule].shares[p]);
    const ours = {
      shapley: inOrder('shapley'),
      nucleolus: inOrder('nucleolus'),
      coreEmpty: sharing.core.empty,
      leastCoreEpsilon: sharing.core.leastCoreEpsilon,
    };
    for (const [key, published] of Object.entries(figures)) {
      const label = `${key} of ${name} (${source})`;
      if (published === null || typeof published === 'boolean') expect(ours[key], label).toBe(published);
      else {
        const errors = [published].flat().map((value: any, i) => Math.abs(value - [ours[key]].flat()[i]));
        expect(Math.max(...errors), label).toBeLessThanOrEqual(tolerance);
      }
    }
  }
});
