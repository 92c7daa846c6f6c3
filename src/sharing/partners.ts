import { subgame, type Game } from './game.js';
import { betterPartition } from './partition.js';
import { applyRule } from './rules/apply-rule.js';
import { SavingsGame } from './savings-game.js';
import type { Contribution, Partners, PerPlayer, RuleKey } from './sharing.js';

export function partnersOf(game: SavingsGame, rule: RuleKey, kind: Game['kind']): Partners {
  const contributions = game.source.players.flatMap((player): Contribution[] => {
    const others = game.group(game.whole.mask ^ game.maskOf([player]));
    if (!others) return [];
    return [
      {
        player,
        savingsWithout: game.grid.amount(others.savings),
        adds: game.grid.amount(game.whole.savings - others.savings),
        sharesWithout: sharesAmong(game, game.membersOf(others.mask), rule, kind),
      },
    ];
  });
  return { contributions, betterPartition: betterPartition(game) };
}

function sharesAmong(
  game: SavingsGame,
  members: string[],
  rule: RuleKey,
  kind: Game['kind'],
): PerPlayer | null {
  const smaller = new SavingsGame(subgame(game.source, members));
  // The coalitions sampled for the whole alliance are no sample of a smaller one.
  if (!smaller.complete && rule !== 'equal' && rule !== 'proportional' && rule !== 'investment') return null;
  if (rule === 'investment' && !smaller.vehicleCosts && game.vehicleCosts) return null;
  const outcome = applyRule(smaller, rule);
  return 'reason' in outcome ? null : smaller.shares(outcome.savings, kind);
}
