import type { Fraction } from '../exact/fraction.js';

/** Each player's savings over working alone, in grid steps and in the order of the game's codes. */
export interface Division {
  savings: Fraction[];
  estimated?: boolean;
  /** Half-widths of 95% confidence intervals, as amounts. */
  margins?: number[];
  note?: string;
}

/** What a rule makes of a game: a division, or the reason why there is none. */
export type Outcome = Division | { reason: string };
