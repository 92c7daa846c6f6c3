import { fraction, negated, plus, type Fraction } from './exact/fraction.js';
import { atLeast, exactly, minimise } from './exact/simplex.js';
import type { Game } from './game.js';
import type { SavingsGame } from './savings-game.js';
import type { Core, Range } from './sharing.js';

/** The smallest ε for which some split gives every known proper coalition its savings less ε. */
export function leastCoreEpsilon(game: SavingsGame): Fraction {
  if (game.size === 1) return fraction(0n);
  const { whole, groups } = game;
  return minimise(
    [...game.codes.map(() => 0n), 1n],
    [
      ...exactly([...whole.indicator, 0n], fraction(whole.savings)),
      ...groups.map((group) => atLeast([...group.indicator, 1n], fraction(group.savings))),
    ],
  ).value;
}

export function coreOf(game: SavingsGame, kind: Game['kind']): Core {
  const { whole, grid } = game;
  const epsilon = leastCoreEpsilon(game);
  const needed = neededToSatisfy(game, 'savings');
  const empty = exceeds(needed, whole.savings + game.noise);
  const proven = empty
    ? exceeds(needed, whole.ceiling + game.noise)
    : game.complete && !exceeds(neededToSatisfy(game, 'ceiling'), whole.savings + game.noise);
  // An ε within the noise is reported as zero, but the ranges must still allow for it.
  const concession = epsilon.numerator > 0n ? epsilon : fraction(0n);
  return {
    empty,
    proven,
    leastCoreEpsilon: !empty && epsilon.numerator > 0n ? 0 : grid.amount(epsilon),
    subsidy: empty ? grid.amount(plus(needed, -whole.savings)) : 0,
    ranges: empty || !game.complete ? null : game.perPlayer(shareRanges(game, concession, kind)),
  };
}

/** The least total savings out of which every proper coalition can be given its figure. */
function neededToSatisfy(game: SavingsGame, figure: 'savings' | 'ceiling'): Fraction {
  if (game.size === 1) return fraction(0n);
  const claims = game.groups.map((group) => atLeast(group.indicator, fraction(group[figure])));
  return minimise(game.whole.indicator, claims).value;
}

function exceeds({ numerator, denominator }: Fraction, limit: bigint): boolean {
  return numerator > limit * denominator;
}

function shareRanges(game: SavingsGame, concession: Fraction, kind: Game['kind']): Range[] {
  const rows = [
    ...exactly(game.whole.indicator, fraction(game.whole.savings)),
    ...game.groups.map((group) => atLeast(group.indicator, plus(negated(concession), group.savings))),
  ];
  return game.codes.map((_, player) => {
    const ends = [1n, -1n].map((sign) => {
      const objective = game.codes.map((_, i) => (i === player ? sign : 0n));
      return game.share(player, minimise(objective, rows).point[player], kind);
    });
    return { min: Math.min(...ends), max: Math.max(...ends) };
  });
}
