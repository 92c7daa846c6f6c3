import { InputError, type Problem } from '../input-error.js';
import { GAME_LIMITS, type CoalitionValue, type Game } from './game.js';
import type { PerPlayer } from './sharing.js';

const KEYS = ['format', 'name', 'kind', 'players', 'values', 'standAloneCosts', 'vehicleCosts'];
const MISSING_NAMED = 10;
const quote = JSON.stringify;

/** Validates the parsed JSON of a game file. Throws `InputError`, with every problem found. */
export function parseGame(data: unknown): Game {
  if (!isObject(data)) {
    throw new InputError([
      { record: 'game', message: 'must be an object with "kind", "players" and "values"' },
    ]);
  }
  const problems = shapeProblems(data);
  if (problems.length > 0) throw new InputError(problems);

  const kind = data.kind as Game['kind'];
  const players = (data.players as string[]).map((player) => player.trim());
  const coalitions = readCoalitions(data.values as Record<string, unknown>, players, problems);
  const standAloneCosts = readCosts(data, 'standAloneCosts', players, problems);
  const vehicleCosts = readCosts(data, 'vehicleCosts', players, problems);
  if (problems.length > 0) throw new InputError(problems);
  coalitions.find(({ members }) => members.length === players.length)!.vehicleCosts = vehicleCosts;
  return { kind, players, coalitions, standAloneCosts };
}

function shapeProblems(data: Record<string, unknown>): Problem[] {
  const { format = 1, kind, players, values } = data;
  const problems: Problem[] = [];
  const report = (field: string, message: string): number =>
    problems.push({ record: 'game', field, message });
  for (const key of Object.keys(data)) if (!KEYS.includes(key)) report(key, 'unknown key');
  if (format !== 1) report('format', 'must be 1, the only format this release reads');
  if (kind !== 'cost' && kind !== 'savings') report('kind', mustBe('"cost" or "savings"', kind));
  if (kind === 'cost' && data.standAloneCosts !== undefined) {
    report('standAloneCosts', "is for savings games; in a cost game they are the single players' values");
  }
  if (!isObject(values)) report('values', mustBe('an object such as {"A": 4, "B": 5, "A,B": 7}', values));
  for (const message of playerProblems(players)) report('players', message);
  return problems;
}

function playerProblems(players: unknown): string[] {
  if (!Array.isArray(players) || players.length === 0)
    return [mustBe('a list of at least one name', players)];
  if (players.length > GAME_LIMITS.players)
    return [`has ${players.length} entries; the limit is ${GAME_LIMITS.players}`];
  const names = players.map((player: unknown) => (typeof player === 'string' ? player.trim() : player));
  return names.flatMap((name, i) => {
    if (typeof name !== 'string' || name === '')
      return [`entry ${i + 1} ${mustBe('a name in quotes', name)}`];
    if (name.includes(',')) return [`${quote(name)} must not contain a comma, which separates members`];
    return names.indexOf(name) < i ? [`lists ${quote(name)} twice`] : [];
  });
}

/** Members may be given in any order, with spaces around the commas. */
function readCoalitions(
  values: Record<string, unknown>,
  players: string[],
  problems: Problem[],
): CoalitionValue[] {
  const membersOf = (mask: number): string[] => players.filter((_, i) => mask & (1 << i));
  const report = (key: string, message: string): number =>
    problems.push({ record: `coalition ${quote(key)}`, message });
  const keys = new Map<number, string>();
  for (const [key, value] of Object.entries(values)) {
    if (key.trim() === '' && value === 0) continue;
    const members = key.split(',').map((member) => member.trim());
    const stranger = members.find((member) => !players.includes(member));
    const mask = members.reduce((bits, member) => bits | (1 << players.indexOf(member)), 0);
    if (stranger !== undefined)
      report(key, `${quote(stranger)} is not among the players (${players.join(', ')})`);
    else if (new Set(members).size < members.length) report(key, 'names a player twice');
    else if (keys.has(mask)) report(key, `is given twice, also as ${quote(keys.get(mask))}`);
    else keys.set(mask, key);
    if (!isAmount(value)) report(key, amountProblem(value));
  }

  const needed = 2 ** players.length - 1;
  const missing = Array.from({ length: needed }, (_, i) => i + 1).filter((mask) => !keys.has(mask));
  for (const mask of missing.slice(0, MISSING_NAMED))
    report(membersOf(mask).join(','), 'is missing from "values"');
  if (missing.length > MISSING_NAMED) {
    problems.push({
      record: 'game',
      field: 'values',
      message: `lacks ${missing.length} of the ${needed} coalitions`,
    });
  }
  return [...keys].map(([mask, key]) => ({ members: membersOf(mask), value: values[key] as number }));
}

function readCosts(
  data: Record<string, unknown>,
  field: string,
  players: string[],
  problems: Problem[],
): PerPlayer | undefined {
  const costs = data[field];
  if (costs === undefined) return undefined;
  if (!isObject(costs)) {
    problems.push({
      record: 'game',
      field,
      message: mustBe('an object with a number for each player', costs),
    });
    return undefined;
  }
  for (const player of new Set([...players, ...Object.keys(costs)])) {
    const cost = Object.hasOwn(costs, player) ? costs[player] : undefined;
    const report = (message: string): number =>
      problems.push({ record: `player ${quote(player)}`, field, message });
    if (!players.includes(player)) report('is not among the players');
    else if (!isAmount(cost)) report(amountProblem(cost));
    else if (cost < 0) report(mustBe('at least 0', cost));
  }
  return costs as PerPlayer;
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function isAmount(value: unknown): value is number {
  return typeof value === 'number' && Math.abs(value) <= GAME_LIMITS.amount;
}

function amountProblem(value: unknown): string {
  if (typeof value !== 'number') return mustBe('a number', value);
  return `must lie within ±${GAME_LIMITS.amount.toExponential()}, not ${value}`;
}

function mustBe(expected: string, given: unknown): string {
  return given === undefined
    ? `is missing; it must be ${expected}`
    : `must be ${expected}, not ${quote(given).slice(0, 60)}`;
}
