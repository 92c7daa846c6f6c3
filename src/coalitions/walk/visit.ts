import type { Mask } from '../mask.js';
import type { Outcome, Schedule } from '../record.js';
import type { EarlierPlan } from '../warm-starts.js';

/** Where a walk finds the plans that it starts from. */
export interface PlanSource {
  /** For a coalition whose record in the search does not hold its schedule. */
  stored(mask: Mask): Promise<Schedule | undefined>;
  /** An earlier search's plan for the coalition most like this one. */
  earlier(members: string[]): Promise<EarlierPlan | undefined>;
}

export interface WalkOptions {
  timeLimit: number;
  signal?: AbortSignal;
  plans: PlanSource;
  onOutcomes: (outcomes: Outcome[]) => void;
  /** Hears a stop that crashed or failed the plan check. The walk goes on unless this throws. */
  onFault: (mask: Mask, error: unknown) => void;
  /** Hears the joint plan's bounds while a stop works on them. */
  onJoint?: (bounds: { cost: number; lowerBound: number }) => void;
}

/** One stop's part of the walk's time, and when the whole walk must end. */
export interface Visit extends WalkOptions {
  seconds: number;
  endsAt: number;
}
