import type { SavingsGame } from '../savings-game.js';
import type { RuleKey } from '../sharing.js';
import { equalProfit } from './equal-profit.js';
import { nucleolus } from './nucleolus.js';
import type { Outcome } from './outcome.js';
import { equal, investment, proportional } from './pro-rata.js';
import { provenStable } from './proven-stable.js';
import { shapley } from './shapley.js';

const BY_KEY = { equal, investment, proportional, shapley, nucleolus, equalProfit, provenStable };

export function applyRule(game: SavingsGame, rule: RuleKey): Outcome {
  return BY_KEY[rule](game);
}
