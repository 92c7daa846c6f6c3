import { SHORTEST_SOLVE } from '../allot.js';
import type { Search } from '../search.js';
import type { Means, Wave } from '../task.js';
import { isUnpriced } from './coalition-lists.js';
import { isProvable } from './estimates.js';
import * as exact from './exact.js';
import { polishAll, proveGroups } from './polish.js';
import { catchUp, catchUpAlone, likelyBlockers, opening, survey } from './survey.js';
import { filedApart, type Phase } from './tasks.js';

/** The opening phases come once, and the round's again and again. */
interface Programme {
  opening: Phase[];
  round: Phase[];
}

const PROOF_ROUND = [exact.verdict, exact.aloneAgain, exact.jointAgain, exact.solveRest];
const FIRST_PASS = [opening, catchUpAlone, survey, catchUp, catchUp];

const SMALL: Programme = {
  opening: [exact.firstAlone, exact.firstJoint, exact.surveyIfMany, exact.solveGroups],
  round: [exact.catchUpOnParts, ...PROOF_ROUND],
};
const LARGE: Programme = {
  opening: [...FIRST_PASS, oncePriced(likelyBlockers), oncePriced(likelyBlockers)],
  round: [catchUp, oncePriced(proveGroups), oncePriced(polishAll)],
};
const LARGE_WITHOUT_LIMIT: Programme = { opening: FIRST_PASS, round: PROOF_ROUND };
const MAX_ROUNDS = 20;

/** The scheduling policy: the wave after number `previous` (−1 at first), or none if the search is over. */
export function nextWave(search: Search, previous: number, means: Means): Wave | undefined {
  if (means.secondsLeft < SHORTEST_SOLVE) return undefined;
  const { opening, round } = programmeFor(search, means);
  for (let number = previous + 1; number < opening.length + MAX_ROUNDS * round.length; number++) {
    const index = number - opening.length;
    const phase = opening[number] ?? round[index % round.length];
    const wave = phase(search, means, Math.floor(index / round.length));
    if (wave && wave.tasks.length > 0) return { number, ...wave, tasks: filedApart(search, wave.tasks) };
  }
  return undefined;
}

function programmeFor(search: Search, { secondsLeft }: Means): Programme {
  if (search.carriers.length === 1 || isProvable(search, search.whole)) return SMALL;
  return secondsLeft < Infinity ? LARGE : LARGE_WITHOUT_LIMIT;
}

function oncePriced(phase: Phase): Phase {
  return (search, means, round) =>
    search.roster.masks.some((mask) => isUnpriced(search, mask)) ? undefined : phase(search, means, round);
}
