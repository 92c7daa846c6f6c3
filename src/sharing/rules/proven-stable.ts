import { commonDenominator, type Fraction } from '../exact/fraction.js';
import { levelComplaints, type Complaint } from '../exact/level.js';
import { canMeetClaims, coreConditions } from '../least-core.js';
import type { SavingsGame } from '../savings-game.js';
import { stabilityOf } from '../stability.js';
import { nucleolus } from './nucleolus.js';
import type { Outcome } from './outcome.js';

const NOTES = {
  moved: 'The nucleolus is not proven stable, so this is the nearest split that is.',
  none: 'No split is proven stable on these figures, so this is the nucleolus.',
  sampled: 'A sample of the groups cannot prove any split stable, so this is the nucleolus.',
};

/**
 * The nucleolus, moved as little as it takes to charge no group more than its floor: the largest change in a share
 * is least, then the second largest, and so on, which makes the split unique.
 */
export function provenStable(game: SavingsGame): Outcome {
  const start = nucleolus(game);
  // Without an imputation somebody is charged more than it pays alone, so no split is stable either.
  if ('reason' in start) return start;
  if (!game.complete) return { ...start, note: NOTES.sampled };
  if (stabilityOf(game, start.savings).verdict === 'STABLE') return start;
  if (!canMeetClaims(game, 'ceiling')) return { ...start, note: NOTES.none };
  const savings = levelComplaints({
    size: game.size,
    total: game.whole.savings,
    conditions: coreConditions(game, 'ceiling'),
    tiers: [changesFrom(start.savings)],
  });
  return { savings, note: NOTES.moved };
}

/** Each share's fall and its rise, all scaled alike to whole numbers. */
function changesFrom(start: readonly Fraction[]): Complaint[] {
  const scale = commonDenominator(start);
  return start.flatMap(({ numerator, denominator }, player) =>
    [scale, -scale].map((rate) => ({
      coefficients: start.map((_, i) => (i === player ? rate : 0n)),
      claim: (rate / denominator) * numerator,
    })),
  );
}
