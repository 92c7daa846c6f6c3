import type { Deadline } from '../clock.js';
import type { Master } from '../master/master.js';
import { vehicleRow } from '../master/rows.js';
import type { Simplex } from '../master/simplex.js';
import { count, tune } from '../tune.js';
import { FAMILY_COUNT, familyOf, termsOf } from './tallies.js';

/** One side of a split: a tally that stood at `value` is rounded up or down. */
export interface Decision {
  tally: number;
  value: number;
  up: boolean;
}

/** Tallies seen fewer times than this on either side are tried out before they are trusted. */
const RELIABLE_AFTER = tune('rel', 2);
const MAX_TRIALS = tune('trials', 6);
const TRIAL_ITERATIONS = tune('trialIters', 40);

const distance = ({ value, up }: Decision): number =>
  up ? Math.ceil(value) - value : value - Math.floor(value);

/** Reliability branching (Achterberg, Koch and Martin 2005) over tallies. */
export class Brancher {
  /** Gain in bound per unit of rounding, by tally and side. A family's own entry stands in for its untried tallies. */
  private readonly history = new Map<number, { total: number; times: number }>();

  constructor(
    private readonly master: Master,
    private readonly simplex: Simplex,
  ) {}

  learn(decision: Decision, gain: number): void {
    for (const key of this.keysOf(decision)) {
      const { total, times } = this.history.get(key) ?? { total: 0, times: 0 };
      this.history.set(key, {
        total: total + Math.max(0, gain) / Math.max(0.05, distance(decision)),
        times: times + 1,
      });
    }
  }

  /** The tally to split on, with the gain expected on each side. `room` is the gain that would prune a side. */
  choose(
    fractional: Map<number, number>,
    room: number,
    depth: number,
    deadline: Deadline,
  ): { tally: number; gains: number[] } {
    const { master } = this;
    const score = ({ gains }: { gains: number[] }): number =>
      Math.max(Math.min(gains[0], room), 1e-3 * room) * Math.max(Math.min(gains[1], room), 1e-3 * room);
    const ranked = [...fractional]
      .map(([tally, value]) => {
        const sides = [false, true].map((up) => ({ tally, value, up }));
        return { tally, sides, gains: sides.map((side) => this.expectedGain(side, room)) };
      })
      .sort((a, b) => score(b) - score(a));
    const shortlist = ranked.slice(0, depth < tune('topDepth', 4) ? 3 * MAX_TRIALS : MAX_TRIALS);
    const untrusted = shortlist.filter(({ sides }) =>
      sides.some((side) => this.timesSeen(side) < RELIABLE_AFTER),
    );
    if (ranked.length > 1 && untrusted.length > 0) {
      const rows = untrusted.map(({ tally }) => vehicleRow(-Infinity, Infinity, termsOf(master, tally)));
      const trial = this.simplex.trials(rows, TRIAL_ITERATIONS, room);
      for (const [row, candidate] of untrusted.entries()) {
        if (deadline.passed()) break;
        candidate.gains = candidate.sides.map((side) => {
          const gain = side.up
            ? trial(row, Math.ceil(side.value), Infinity)
            : trial(row, -Infinity, Math.floor(side.value));
          count('trials');
          this.learn(side, Math.min(gain, room));
          return gain;
        });
        if (Math.min(...candidate.gains) >= room) break;
      }
    }
    const best = shortlist.reduce((a, b) => (score(b) > score(a) ? b : a));
    count('fam' + familyOf(best.tally));
    return best;
  }

  private keysOf({ tally, up }: Decision): [own: number, family: number] {
    return [2 * tally + Number(up), 2 * (familyOf(tally) - FAMILY_COUNT) + Number(up)];
  }

  private timesSeen(decision: Decision): number {
    return this.history.get(this.keysOf(decision)[0])?.times ?? 0;
  }

  private expectedGain(decision: Decision, room: number): number {
    const [own, family] = this.keysOf(decision);
    const seen = this.history.get(own) ?? this.history.get(family);
    // An untried family is assumed to do well, the wider the better, so that it gets its trial.
    return distance(decision) * (seen ? seen.total / seen.times : room / (1 + familyOf(decision.tally)));
  }
}

export function applyDecision(master: Master, { tally, value, up }: Decision): void {
  const terms = termsOf(master, tally);
  if (up) master.branchings.push(vehicleRow(Math.ceil(value), Infinity, terms));
  else if (value > 1) master.branchings.push(vehicleRow(-Infinity, Math.floor(value), terms));
  else for (const move of terms.keys()) master.alive[move] = 0;
}
