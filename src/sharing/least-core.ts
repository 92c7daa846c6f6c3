import { exceeds, fraction, negated, plus, type Fraction } from './exact/fraction.js';
import { atLeast, exactly, minimise, type Inequality } from './exact/simplex.js';
import { oncePerGame } from './once-per-game.js';
import type { SavingsGame } from './savings-game.js';

/** What each group can claim: the savings of its best plan, or all that its floor leaves possible. */
export type Claim = 'savings' | 'ceiling';

const onPlans = oncePerGame((game) => leastShortfall(game, 'savings'));
const onFloors = oncePerGame((game) =>
  game.groups.some(({ savings, ceiling }) => ceiling > savings)
    ? leastShortfall(game, 'ceiling')
    : onPlans(game),
);

/** The smallest ε for which some split gives every known proper coalition its claim less ε. */
export function leastCoreEpsilon(game: SavingsGame, claim: Claim): Fraction {
  return claim === 'savings' ? onPlans(game) : onFloors(game);
}

/** The conditions of the core or, if that is empty, of the least core. */
export function coreConditions(game: SavingsGame, claim: Claim): Inequality[] {
  const epsilon = leastCoreEpsilon(game, claim);
  const concession = epsilon.numerator > 0n ? epsilon : fraction(0n);
  return game.groups.map((group) => atLeast(group.indicator, plus(negated(concession), group[claim])));
}

/** Whether some split meets the claims of all proper coalitions. That cannot be known of a sample. */
export function canMeetClaims(game: SavingsGame, claim: Claim): boolean {
  return game.complete && !exceeds(leastCoreEpsilon(game, claim), game.noise);
}

function leastShortfall(game: SavingsGame, claim: Claim): Fraction {
  if (game.size === 1) return fraction(0n);
  const { whole, groups } = game;
  return minimise(
    [...game.codes.map(() => 0n), 1n],
    [
      ...exactly([...whole.indicator, 0n], fraction(whole.savings)),
      ...groups.map((group) => atLeast([...group.indicator, 1n], fraction(group[claim]))),
    ],
  ).value;
}
