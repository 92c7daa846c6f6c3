import fc from 'fast-check';
import { parseGame, type Game } from '../../src/sharing/index.js';

export const total = (values) => values.reduce((sum, value) => sum + value, 0);

export function subsets(players: string[]): string[][] {
  return Array.from({ length: 2 ** players.length - 1 }, (_, i) =>
    players.filter((_, k) => (i + 1) & (1 << k)),
  );
}

export function gameOf(kind, players: string[], valueOf: (members: string[]) => number, extra = {}): Game {
  const values = Object.fromEntries(subsets(players).map((members) => [members.join(), valueOf(members)]));
  return parseGame({ kind, players, values, ...extra });
}

export function valueIn(game: Game, members: string[]): number {
  const key = members.toSorted().join();
  return game.coalitions.find((coalition) => coalition.members.toSorted().join() === key)?.value ?? 0;
}

/** Cost games whose savings are small whole numbers, so that ties and degenerate vertices abound. */
export const costGames = fc
  .record({
    size: fc.integer({ min: 2, max: 5 }),
    alone: fc.array(fc.integer({ min: 40, max: 90 }), { minLength: 5, maxLength: 5 }),
    savings: fc.array(fc.integer({ min: -1, max: 3 }), { minLength: 31, maxLength: 31 }),
    bonus: fc.integer({ min: 0, max: 8 }),
  })
  .map(({ size, alone, savings, bonus }) => {
    const players = [...'ABCDE'].slice(0, size);
    let next = 0;
    return gameOf('cost', players, (members) => {
      const saved = (members.length - 1) * savings[next++] + (members.length === size ? bonus : 0);
      return total(members.map((member) => alone[players.indexOf(member)])) - saved;
    });
  });

export const seeded = { seed: 20240816, numRuns: 80 };
