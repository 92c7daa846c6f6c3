import { costGame, type AllianceCosts } from './game.js';
import { applyRule } from './rules/apply-rule.js';
import { SavingsGame } from './savings-game.js';
import { RULES, type RuleKey } from './sharing.js';
import { temptations } from './stability.js';

/** A coalition whose bounds lie either side of what its members are charged. */
export interface UndecidedCoalition {
  members: string[];
  possibleGain: number;
  /** Reaching either figure settles whether it blocks, at the present shares. */
  stopWhen: { costAtMost: number; lowerBoundAtLeast: number };
}

/**
 * The coalitions on which more solving could decide the verdict of one of these rules, by falling possible gain.
 * Empty once each rule is decided. Shares move with the costs, so ask again after each solve.
 */
export function undecidedCoalitions(
  costs: AllianceCosts,
  rules: readonly RuleKey[] = RULES,
): UndecidedCoalition[] {
  const game = new SavingsGame(costGame(costs));
  const costOf = new Map(costs.coalitions.map(({ members, cost }) => [game.maskOf(members), cost]));
  const found = new Map<number, UndecidedCoalition>();
  for (const rule of rules) {
    const outcome = applyRule(game, rule);
    if ('reason' in outcome) continue;
    const all = temptations(game, outcome.savings);
    if (all.some(({ gain, tolerance }) => gain > tolerance)) continue;
    for (const { group, gain, possibleGain, tolerance } of all) {
      if (possibleGain <= Math.max(tolerance, found.get(group.mask)?.possibleGain ?? 0)) continue;
      const charged = costOf.get(group.mask)! + gain;
      const stopWhen = { costAtMost: charged - 2 * tolerance, lowerBoundAtLeast: charged - tolerance / 2 };
      found.set(group.mask, { members: game.membersOf(group.mask), possibleGain, stopWhen });
    }
  }
  return [...found.values()].sort((a, b) => b.possibleGain - a.possibleGain);
}
