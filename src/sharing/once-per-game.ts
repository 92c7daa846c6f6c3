import type { SavingsGame } from './savings-game.js';

/** Keeps the answer for as long as the game lives, since several rules and figures rest on the same programs. */
export function oncePerGame<Answer>(compute: (game: SavingsGame) => Answer): (game: SavingsGame) => Answer {
  const answers = new WeakMap<SavingsGame, Answer>();
  return (game) => {
    if (!answers.has(game)) answers.set(game, compute(game));
    return answers.get(game)!;
  };
}
