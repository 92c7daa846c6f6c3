import { expect, test } from 'vitest';
import { parseGame } from '../../src/sharing/index.js';

const good = { kind: 'cost', players: ['A', 'B'], values: { A: 4, B: 5, 'A,B': 7 } };
const withValues = (values) => ({ ...good, values: { ...good.values, ...values } });

test('members may come in any order, with spaces, and the empty coalition may be listed', () => {
  expect(parseGame({ ...good, values: { '': 0, A: 4, B: 5, 'B , A': 7 } })).toEqual(parseGame(good));
});

test.each([
  [[], 'game: must be an object'],
  [{ ...good, kind: 'profit' }, 'field "kind": must be "cost" or "savings", not "profit"'],
  [{ ...good, player: [] }, 'field "player": unknown key'],
  [{ ...good, players: ['A', 'A'] }, 'lists "A" twice'],
  [{ ...good, players: ['A', 2] }, 'entry 2 must be a name in quotes, not 2'],
  [{ ...good, players: ['A,B'] }, 'must not contain a comma'],
  [{ ...good, players: [...'abcdefghijklmnopq'] }, 'has 17 entries; the limit is 16'],
  [{ ...good, values: { A: 4, B: 5 } }, 'coalition "A,B": is missing'],
  [{ ...good, players: [...'ABCDE'] }, 'lacks 28 of the 31 coalitions'],
  [withValues({ 'A,X': 1 }), 'coalition "A,X": "X" is not among the players (A, B)'],
  [withValues({ 'B,A': 8 }), 'coalition "B,A": is given twice, also as "A,B"'],
  [withValues({ 'A,A': 8 }), 'names a player twice'],
  [withValues({ A: '4,5' }), 'coalition "A": must be a number, not "4,5"'],
  [withValues({ A: 1e300 }), 'must lie within'],
  [{ ...good, vehicleCosts: { A: 1 } }, 'player "B", field "vehicleCosts": is missing'],
  [{ ...good, standAloneCosts: { A: 1, B: 1 } }, 'is for savings games'],
])('a bad game is refused with its cause (%#)', (game, message) => {
  expect(() => parseGame(game)).toThrow(message);
});
