import { coreOf } from './core.js';
import { costGame, type AllianceCosts, type Game } from './game.js';
import { partnersOf } from './partners.js';
import { applyRule } from './rules/apply-rule.js';
import { SavingsGame } from './savings-game.js';
import {
  DEFAULT_RULE,
  RULES,
  type Allocation,
  type RuleKey,
  type Sharing,
  type SharingOptions,
} from './sharing.js';
import { stabilityOf } from './stability.js';

/** Every rule's split of a game, with verdicts, the core and partner selection. Shares are in the game's own kind. */
export function allocate(game: Game, { rule = DEFAULT_RULE }: SharingOptions = {}): Sharing {
  return analyse(new SavingsGame(game), rule, game.kind);
}

/** The same for an alliance's solved coalitions. Shares are savings. */
export function shareSavings(costs: AllianceCosts, { rule = DEFAULT_RULE }: SharingOptions = {}): Sharing {
  return analyse(new SavingsGame(costGame(costs)), rule, 'savings');
}

function analyse(game: SavingsGame, rule: RuleKey, kind: Game['kind']): Sharing {
  const allocations = Object.fromEntries(
    RULES.map((key) => [key, allocationOf(game, key, kind)]),
  ) as Sharing['allocations'];
  const stable = RULES.filter((key) => allocations[key].verdict === 'STABLE');
  const { standAloneCosts } = game;
  return {
    kind,
    players: game.source.players,
    rule,
    estimated: !game.complete,
    coalitionsKnown: game.groups.length + 1,
    savings: game.grid.amount(game.whole.savings),
    jointGap: game.grid.amount(game.whole.ceiling - game.whole.savings),
    standAloneCosts: standAloneCosts ? game.perPlayer(standAloneCosts) : null,
    allocations,
    stableAlternatives: stable.includes(rule) ? [] : stable,
    core: coreOf(game, kind),
    partners: partnersOf(game, rule, kind),
  };
}

function allocationOf(game: SavingsGame, rule: RuleKey, kind: Game['kind']): Allocation {
  const outcome = applyRule(game, rule);
  if ('reason' in outcome) return { shares: null, verdict: null, blocking: [], reason: outcome.reason };
  const { savings, margins, note, estimated = false } = outcome;
  const intervals = margins?.map((margin, player) => {
    const share = game.share(player, savings[player], kind);
    return { min: share - margin, max: share + margin };
  });
  return {
    shares: game.shares(savings, kind),
    ...stabilityOf(game, savings),
    estimated,
    ...(intervals && { intervals: game.perPlayer(intervals) }),
    ...(note && { note }),
  };
}
