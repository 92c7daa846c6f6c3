import { fraction } from '../exact/fraction.js';
import { memberCount, type SavingsGame } from '../savings-game.js';
import type { Outcome } from './outcome.js';
import { sampledShapley } from './sampled-shapley.js';

/** What each player adds on joining, averaged over every order in which the alliance could have formed. */
export function shapley(game: SavingsGame): Outcome {
  if (!game.complete) return sampledShapley(game);
  const { size } = game;
  const factorials = [1n];
  for (let k = 1; k <= size; k++) factorials.push(factorials[k - 1] * BigInt(k));

  const totals = game.codes.map(() => 0n);
  for (const { mask, savings } of [...game.groups, game.whole]) {
    const members = memberCount(mask);
    // The orders in which a given member completes this group, and in which a given outsider comes next.
    const asLast = savings * factorials[members - 1] * factorials[size - members];
    const asNext = members < size ? savings * factorials[members] * factorials[size - members - 1] : 0n;
    for (let i = 0; i < size; i++) totals[i] += mask & (1 << i) ? asLast : -asNext;
  }
  return { savings: totals.map((total) => fraction(total, factorials[size])) };
}
