import { exceeds, fraction, plus, type Fraction } from './exact/fraction.js';
import { atLeast, exactly, minimise } from './exact/simplex.js';
import type { Game } from './game.js';
import { canMeetClaims, coreConditions, leastCoreEpsilon } from './least-core.js';
import type { SavingsGame } from './savings-game.js';
import type { Core, Range } from './sharing.js';

export function coreOf(game: SavingsGame, kind: Game['kind']): Core {
  const { whole, grid } = game;
  const epsilon = leastCoreEpsilon(game, 'savings');
  const needed = neededToSatisfy(game);
  const empty = exceeds(needed, whole.savings + game.noise);
  // A cheaper joint plan can fill an empty core but never empty one, so its floor matters in that case only.
  const proven = empty ? exceeds(needed, whole.ceiling + game.noise) : canMeetClaims(game, 'ceiling');
  return {
    empty,
    proven,
    leastCoreEpsilon: !empty && epsilon.numerator > 0n ? 0 : grid.amount(epsilon),
    subsidy: empty ? grid.amount(plus(needed, -whole.savings)) : 0,
    ranges: empty || !game.complete ? null : game.perPlayer(shareRanges(game, kind)),
  };
}

/** The least total savings out of which every proper coalition can be given its own. */
function neededToSatisfy(game: SavingsGame): Fraction {
  if (game.size === 1) return fraction(0n);
  const claims = game.groups.map((group) => atLeast(group.indicator, fraction(group.savings)));
  return minimise(game.whole.indicator, claims).value;
}

function shareRanges(game: SavingsGame, kind: Game['kind']): Range[] {
  const rows = [
    ...exactly(game.whole.indicator, fraction(game.whole.savings)),
    ...coreConditions(game, 'savings'),
  ];
  return game.codes.map((_, player) => {
    const ends = [1n, -1n].map((sign) => {
      const objective = game.codes.map((_, i) => (i === player ? sign : 0n));
      return game.share(player, minimise(objective, rows).point[player], kind);
    });
    return { min: Math.min(...ends), max: Math.max(...ends) };
  });
}
