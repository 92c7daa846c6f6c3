import { costGame, type AllianceCosts } from './game.js';
import { applyRule } from './rules/apply-rule.js';
import { memberCount, SavingsGame } from './savings-game.js';
import type { RuleKey } from './sharing.js';
import { temptations } from './stability.js';

const FITTING_SWEEPS = 60;
const STARTS_FROM_KNOWN_GROUPS = 30;

/**
 * Unsolved coalitions that look most likely to block a rule's split, for alliances too large to solve them all.
 * This only chooses what to solve next: no verdict rests on its guesses.
 */
export function suspectCoalitions(costs: AllianceCosts, rule: RuleKey, count: number): string[][] {
  const game = new SavingsGame(costGame(costs));
  const outcome = applyRule(game, rule);
  if (game.complete || 'reason' in outcome) return [];
  const shares = outcome.savings.map((savings) => game.grid.amount(savings));
  const synergy = fitPairSynergies(game);
  const guesses = new Map<number, number>();

  function guessedGain(mask: number): number {
    if (!guesses.has(mask)) {
      const members = indicesOf(mask, game.size);
      guesses.set(mask, synergyWithin(members, synergy) - members.reduce((total, i) => total + shares[i], 0));
    }
    return guesses.get(mask)!;
  }

  const byGuess = (masks: number[]): number[] => masks.toSorted((a, b) => guessedGain(b) - guessedGain(a));
  const unsolved = (masks: number[]): number[] => masks.filter((mask) => !game.group(mask));
  const neighbours = (from: number): number[] =>
    game.codes.map((_, i) => from ^ (1 << i)).filter((mask) => memberCount(mask) > 1);

  /** Takes in or drops one member at a time, for as long as that raises the guess. */
  function climb(from: number): void {
    const [best] = byGuess([from, ...neighbours(from)]);
    if (best !== from) climb(best);
  }

  const mostTempted = temptations(game, outcome.savings)
    .sort((a, b) => b.gain - a.gain)
    .slice(0, STARTS_FROM_KNOWN_GROUPS)
    .map(({ group }) => group.mask);
  mostTempted.forEach(climb);
  game.codes.forEach((_, i) => game.codes.slice(0, i).forEach((_, j) => climb((1 << i) | (1 << j))));

  // Half of the choices trust real figures over the guess: the most tempted groups, each less one member.
  const trimmed = mostTempted.flatMap((from) =>
    byGuess(unsolved(neighbours(from).filter((mask) => mask < from))),
  );
  const chosen = new Set([...trimmed.slice(0, count / 2), ...byGuess(unsolved([...guesses.keys()]))]);
  return [...chosen].slice(0, count).map((mask) => game.membersOf(mask));
}

/** Explains each known coalition's savings as a sum over its pairs, by Kaczmarz's method. Entry [i][j] has j < i. */
function fitPairSynergies(game: SavingsGame): number[][] {
  const synergy = game.codes.map((_, i) => new Array<number>(i).fill(0));
  const known = [...game.groups, game.whole]
    .map(({ mask, savings }) => ({ members: indicesOf(mask, game.size), savings: game.grid.amount(savings) }))
    .filter(({ members }) => members.length > 1)
    .sort((a, b) => b.members.length - a.members.length);
  for (let sweep = 0; sweep < FITTING_SWEEPS; sweep++) {
    for (const { members, savings } of known) {
      const pairs = (members.length * (members.length - 1)) / 2;
      const correction = (savings - synergyWithin(members, synergy)) / pairs;
      for (const i of members) for (const j of members) if (j < i) synergy[i][j] += correction;
    }
  }
  return synergy;
}

function synergyWithin(members: number[], synergy: number[][]): number {
  let total = 0;
  for (const i of members) for (const j of members) if (j < i) total += synergy[i][j];
  return total;
}

function indicesOf(mask: number, size: number): number[] {
  return Array.from({ length: size }, (_, i) => i).filter((i) => mask & (1 << i));
}
