import { quotient, type Fraction } from './exact/fraction.js';
import { memberCount, type Group, type SavingsGame } from './savings-game.js';
import type { ClosestGroup, Stability } from './sharing.js';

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

/** Of the proper coalitions only: a better plan for the whole alliance is no reason for anybody to leave it. */
export function temptations(game: SavingsGame, savings: readonly Fraction[]): Temptation[] {
  const step = game.grid.amount(1n);
  const shares = savings.map(({ numerator, denominator }) => quotient(numerator, denominator));
  return game.groups.map((group) => {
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

export function blocks({ gain, tolerance }: Temptation): boolean {
  return gain > tolerance;
}

export function mightBlock({ possibleGain, tolerance }: Temptation): boolean {
  return possibleGain > tolerance;
}

export function stabilityOf(game: SavingsGame, savings: readonly Fraction[]): Stability {
  const all = temptations(game, savings);
  const blocking = all
    .filter(blocks)
    .sort((a, b) => b.gain - a.gain)
    .map(({ group, gain }) => ({ members: game.membersOf(group.mask), gain }));
  const open = all.filter(mightBlock);
  const maxGain = open.reduce((most, { possibleGain }) => Math.max(most, possibleGain), 0);
  if (blocking.length > 0) return { verdict: 'UNSTABLE', blocking, maxGain };
  if (game.complete && open.length === 0) return { verdict: 'STABLE', blocking, maxGain };
  // A sample is undecided even if every group in it is ruled out.
  return { verdict: 'UNDECIDED', blocking, maxGain, closest: closestOf(game, open.length > 0 ? open : all) };
}

/** The nucleolus gives several groups the least margin. Of those, the one that could gain most is named. */
function closestOf(game: SavingsGame, candidates: readonly Temptation[]): ClosestGroup {
  const nearest = candidates.reduce((most, { gain }) => Math.max(most, gain), -Infinity);
  const closest = candidates
    .filter(({ gain, tolerance }) => gain >= nearest - tolerance)
    .reduce((best, next) => (next.possibleGain > best.possibleGain ? next : best));
  return {
    members: game.membersOf(closest.group.mask),
    margin: Math.max(0, -closest.gain),
    possibleGain: mightBlock(closest) ? closest.possibleGain : 0,
  };
}
