import { suspectCoalitions, undecidedCoalitions, type RuleKey } from '../../sharing/index.js';
import type { SolveOptions } from '../../solver/solution.js';
import { maskOf, type Mask } from '../mask.js';
import { MAX_EXHAUSTIVE_CARRIERS } from '../roster.js';
import type { Search } from '../search.js';
import { allianceCosts, standingsOf } from '../standings.js';
import { isOpen } from './coalition-lists.js';

const SUSPECTS_PER_ROUND = 24;

export interface Question {
  mask: Mask;
  /** The bounds at which the coalition no longer keeps any verdict undecided. */
  stopWhen?: SolveOptions['stopWhen'];
}

/** The open coalitions that keep a verdict undecided, those of the first list of rules first. */
export function openQuestions(search: Search, ruleLists: RuleKey[][]): Question[] {
  const costs = allianceCosts(search, standingsOf(search));
  const questions = new Map<Mask, Question>();
  for (const rules of ruleLists) {
    for (const { members, stopWhen } of undecidedCoalitions(costs, rules)) {
      const mask = maskOf(search.carriers, members);
      if (!questions.has(mask) && isOpen(search, mask)) questions.set(mask, { mask, stopWhen });
    }
  }
  return [...questions.values()];
}

/** Where not every coalition is priced: unsolved groups that are likely to block the agreed rule. */
export function suspects(search: Search): Question[] {
  if (search.carriers.length <= MAX_EXHAUSTIVE_CARRIERS) return [];
  const costs = allianceCosts(search, standingsOf(search));
  return suspectCoalitions(costs, search.rule, SUSPECTS_PER_ROUND).map((members) => ({
    mask: maskOf(search.carriers, members),
  }));
}
