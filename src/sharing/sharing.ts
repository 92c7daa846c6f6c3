export const RULES = [
  'equal',
  'investment',
  'proportional',
  'shapley',
  'nucleolus',
  'equalProfit',
  'provenStable',
] as const;
export type RuleKey = (typeof RULES)[number];
export const DEFAULT_RULE: RuleKey = 'nucleolus';

export type Verdict = 'STABLE' | 'UNSTABLE' | 'UNDECIDED';

/** One figure for each player, by its code. */
export type PerPlayer<Value = number> = Record<string, Value>;

export interface SharingOptions {
  /** The rule that the alliance has agreed on; the nucleolus by default. */
  rule?: RuleKey;
}

/** A group that would do better on its own, and by how much. */
export interface BlockingGroup {
  members: string[];
  gain: number;
}

/** The group nearest to leaving, of those that the bounds do not rule out. */
export interface ClosestGroup {
  members: string[];
  /** How much less it is charged than its best known plan costs. */
  margin: number;
  /** What it would gain by leaving, were its cost as low as its floor. */
  possibleGain: number;
}

/** Whether a group would leave. The whole alliance is not one that can. */
export interface Stability {
  verdict: Verdict;
  /** The groups proven to gain by leaving, largest gain first. */
  blocking: BlockingGroup[];
  /** The most that any group with known figures could gain, were its cost as low as its floor. */
  maxGain: number;
  /** Only where the verdict is undecided. */
  closest?: ClosestGroup;
}

export interface Split extends Stability {
  shares: PerPlayer;
  /** Whether the shares themselves rest on a sample of the coalitions. */
  estimated: boolean;
  /** 95% confidence intervals of sampled Shapley values. */
  intervals?: PerPlayer<Range>;
  /** What the reader should know about how the rule was applied. */
  note?: string;
}

/** A rule that has no answer for this game. */
export interface NoSplit {
  shares: null;
  verdict: null;
  blocking: [];
  reason: string;
}

export type Allocation = Split | NoSplit;

export interface Range {
  min: number;
  max: number;
}

/** The splits that no group can improve on, going by each coalition's `cost`. */
export interface Core {
  empty: boolean;
  /** Whether `empty` holds whatever the unproven or missing coalitions turn out to cost. */
  proven: boolean;
  /** The least gain that some group is always left with; negative where every group can do strictly better inside. */
  leastCoreEpsilon: number;
  /** The least outside money that makes the core non-empty. */
  subsidy: number;
  /** Each player's lowest and highest share within the core; null if the core is empty or coalitions are missing. */
  ranges: PerPlayer<Range> | null;
}

/** The alliance with and without one player. Read one way it leaves; read the other, it joins. */
export interface Contribution {
  player: string;
  /** What the others save among themselves. */
  savingsWithout: number;
  /** The alliance's savings less `savingsWithout`. */
  adds: number;
  /** The others' shares without this player, under the agreed rule; null where that cannot be worked out. */
  sharesWithout: PerPlayer | null;
}

export interface Partition {
  groups: { members: string[]; savings: number }[];
  savings: number;
  /** How much more this saves than the whole alliance does. */
  gain: number;
}

export interface Partners {
  contributions: Contribution[];
  /** The best division into sub-alliances, or null if none beats the whole. */
  betterPartition: Partition | null;
}

export interface Sharing {
  /** What shares and ranges are: each player's part of the cost, or of the savings. */
  kind: 'cost' | 'savings';
  players: string[];
  /** The agreed rule. */
  rule: RuleKey;
  /** True if some coalitions have no figures. No split is then called stable. */
  estimated: boolean;
  /** How many coalitions have figures, of 2ⁿ − 1. */
  coalitionsKnown: number;
  /** What the whole alliance saves over everybody working alone. It may be negative. */
  savings: number;
  /** The most that a better joint plan could add to the savings; 0 once it is proven. No verdict depends on it. */
  jointGap: number;
  /** Null for a savings game that does not give them. */
  standAloneCosts: PerPlayer | null;
  allocations: Record<RuleKey, Allocation>;
  /** The rules that are stable where the agreed one is not. */
  stableAlternatives: RuleKey[];
  core: Core;
  partners: Partners;
}
