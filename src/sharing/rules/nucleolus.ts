import { fraction } from '../exact/fraction.js';
import { levelComplaints } from '../exact/level.js';
import { atLeast } from '../exact/simplex.js';
import { oncePerGame } from '../once-per-game.js';
import type { SavingsGame } from '../savings-game.js';
import type { Outcome } from './outcome.js';

/** Of the splits that leave nobody worse off than alone, the one that treats the worst-treated groups best. */
export const nucleolus = oncePerGame(levelExcesses);

function levelExcesses(game: SavingsGame): Outcome {
  const total = game.whole.savings;
  if (total < -game.noise) {
    return {
      reason:
        'There is no imputation: together the members do worse than each on its own, ' +
        'so every split leaves someone worse off than alone.',
    };
  }
  if (total <= 0n) return { savings: game.codes.map(() => fraction(total, BigInt(game.size))) };
  const savings = levelComplaints({
    size: game.size,
    total,
    conditions: game.codes.map((_, i) => atLeast(game.group(1 << i)!.indicator, fraction(0n))),
    tiers: [game.groups.map((group) => ({ coefficients: group.indicator, claim: group.savings }))],
  });
  return { savings, estimated: !game.complete };
}
