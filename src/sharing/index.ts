export { allocate, shareSavings } from './allocate.js';
export {
  GAME_LIMITS,
  type AllianceCosts,
  type CoalitionCost,
  type CoalitionValue,
  type Game,
} from './game.js';
export { accountsOf, type Account, type Accounts, type CarrierOutlay } from './money/accounts.js';
export { minorUnitDigits } from './money/currency.js';
export type { Transfer } from './money/transfers.js';
export { parseGame } from './parse-game.js';
export { essentialCoalitions, sampleCoalitions } from './sampling.js';
export {
  DEFAULT_RULE,
  RULES,
  type Allocation,
  type BlockingGroup,
  type ClosestGroup,
  type Contribution,
  type Core,
  type NoSplit,
  type Partition,
  type Partners,
  type PerPlayer,
  type Range,
  type RuleKey,
  type Sharing,
  type SharingOptions,
  type Split,
  type Stability,
  type Verdict,
} from './sharing.js';
export { suspectCoalitions } from './suspects.js';
export { undecidedCoalitions, type UndecidedCoalition } from './undecided.js';
