import { quotient, type Fraction } from './exact/fraction.js';
import { memberCount, type Group, type SavingsGame } from './savings-game.js';
import type { Stability } from './sharing.js';

/** A group does not leave for this much a member. */
const CENT = 0.01;

/** How one coalition fares under a split, in money. */
export interface Temptation {
  group: Group;
  /** What it is proven to gain by leaving; negative if its best known plan is worse than its shares. */
  gain: number;
  /** What it would gain if it reached its bound. */
  possibleGain: number;
  tolerance: number;
}

/** The whole alliance is among them: until its own plan is proven, it could gain from a better one. */
export function temptations(game: SavingsGame, savings: readonly Fraction[]): Temptation[] {
  const step = game.grid.amount(1n);
  const shares = savings.map(({ numerator, denominator }) => quotient(numerator, denominator));
  return [...game.groups, game.whole].map((group) => {
    const received = shares.reduce((total, share, i) => (group.mask & (1 << i) ? total + share : total), 0);
    const gain = game.grid.amount(group.savings - BigInt(Math.round(received)));
    return {
      group,
      gain,
      possibleGain:
        group.ceiling > group.savings ? gain + game.grid.amount(group.ceiling - group.savings) : gain,
      tolerance: memberCount(group.mask) * (CENT + 2 * step),
    };
  });
}

export function stabilityOf(game: SavingsGame, savings: readonly Fraction[]): Stability {
  const all = temptations(game, savings);
  const blocking = all
    .filter(({ gain, tolerance }) => gain > tolerance)
    .sort((a, b) => b.gain - a.gain)
    .map(({ group, gain }) => ({ members: game.membersOf(group.mask), gain }));
  const open = all.filter(({ possibleGain, tolerance }) => possibleGain > tolerance);
  const maxGain = open.reduce((most, { possibleGain }) => Math.max(most, possibleGain), 0);
  if (blocking.length > 0) return { verdict: 'UNSTABLE', blocking, maxGain };
  return { verdict: game.complete && open.length === 0 ? 'STABLE' : 'UNDECIDED', blocking, maxGain };
}
