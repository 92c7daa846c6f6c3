import { costGame, type AllianceCosts } from './game.js';
import { canMeetClaims } from './least-core.js';
import { missingProof } from './missing-proof.js';
import { applyRule } from './rules/apply-rule.js';
import { SavingsGame } from './savings-game.js';
import { RULES, type RuleKey } from './sharing.js';
import { blocks, mightBlock, temptations, type Temptation } from './stability.js';

/** A proper coalition whose bounds lie either side of what its members are charged. */
export interface UndecidedCoalition {
  members: string[];
  possibleGain: number;
  /** Reaching either figure settles whether it blocks, at the present shares. */
  stopWhen: { costAtMost: number; lowerBoundAtLeast: number };
}

/** A group, and how far above its charge its floor should end up; below it, where the verdict tolerates that. */
type Question = Temptation & { clearance: number };

/**
 * The coalitions on which more solving could decide the verdict of one of these rules, by falling possible gain.
 * Empty once each rule is decided. Shares move with the costs, so ask again after each solve.
 *
 * For `provenStable` these are the groups whose floors keep a proven-stable split from existing: one does once they
 * all reach `lowerBoundAtLeast`. Asked about by itself, it lists those with most of their gap to close first.
 */
export function undecidedCoalitions(
  costs: AllianceCosts,
  rules: readonly RuleKey[] = RULES,
): UndecidedCoalition[] {
  const game = new SavingsGame(costGame(costs));
  const costOf = new Map(costs.coalitions.map(({ members, cost }) => [game.maskOf(members), cost]));
  const found = new Map<number, UndecidedCoalition>();
  for (const { group, gain, possibleGain, tolerance, clearance } of rules.flatMap((rule) =>
    questionsOf(game, rule),
  )) {
    if (possibleGain <= (found.get(group.mask)?.possibleGain ?? 0)) continue;
    const cost = costOf.get(group.mask)!;
    const charged = cost + gain;
    const stopWhen = {
      costAtMost: charged - 2 * tolerance,
      lowerBoundAtLeast: Math.min(charged + clearance, cost),
    };
    found.set(group.mask, { members: game.membersOf(group.mask), possibleGain, stopWhen });
  }
  const listed = [...found.values()];
  const inOwnOrder = game.complete && rules.every((rule) => rule === 'provenStable');
  return inOwnOrder ? listed : listed.sort((a, b) => b.possibleGain - a.possibleGain);
}

function questionsOf(game: SavingsGame, rule: RuleKey): Question[] {
  if (rule === 'provenStable' && canMeetClaims(game, 'ceiling')) return [];
  const outcome = applyRule(game, rule);
  if ('reason' in outcome) return [];
  const all = temptations(game, outcome.savings);
  if (all.some(blocks) || !all.some(mightBlock)) return [];
  if (rule === 'provenStable' && canMeetClaims(game, 'savings')) {
    return missingProof(game).map((open) => ({ ...open, clearance: open.tolerance / 2 }));
  }
  return all.filter(mightBlock).map((open) => ({ ...open, clearance: -open.tolerance / 2 }));
}
