import type { Deadline } from '../clock.js';
import type { Master } from '../master/master.js';
import { vehicleRow } from '../master/rows.js';
import type { Simplex } from '../master/simplex.js';
import { FAMILY_COUNT, familyOf, termsOf } from './tallies.js';

/** One side of a split: a tally that stood at `value` is rounded up or down. */
export interface Decision {
  tally: number;
  value: number;
  up: boolean;
}

interface Candidate {
  tally: number;
  sides: Decision[];
  gains: number[];
  score: number;
}

/** Tallies tried out for each level that the node's subtree is expected to have, and at most. */
const TRIALS_PER_LEVEL = 2;
const MAX_TRIALS = 24;
const TRIAL_PIVOTS = 18;
/** A tally's place in the queue for a trial falls by this factor for each of its family that is ahead of it. */
const FAMILY_DISCOUNT = 0.6;
/** Subtrees expected to be shallower than this are not worth any trial. */
const MIN_LEVELS = 1.5;

function scoreOf(gains: number[], room: number): number {
  const [down, up] = gains.map((gain) => Math.max(Math.min(gain, room), 1e-3 * room));
  return down * up;
}

const distance = ({ value, up }: Decision): number =>
  up ? Math.ceil(value) - value : value - Math.floor(value);

/** Chooses tallies by their past gains, and tries out the best of them in proportion to what is at stake. */
export class Brancher {
  /** Gain in bound per unit of rounding, by tally and side. A family's own entry stands in for its untried tallies. */
  private readonly history = new Map<number, { total: number; times: number }>();

  private splits = 0;

  constructor(
    private readonly master: Master,
    private readonly simplex: Simplex,
  ) {}

  learn(decision: Decision, gain: number): void {
    for (const key of this.keysOf(decision)) {
      const { total, times } = this.history.get(key) ?? { total: 0, times: 0 };
      const perUnit = Math.max(0, gain) / Math.max(0.05, distance(decision));
      this.history.set(key, { total: total + perUnit, times: times + 1 });
    }
  }

  /** The tally to split on, with the gain expected on each side. `room` is the gain that would prune a side. */
  choose(
    fractional: Map<number, number>,
    room: number,
    deadline: Deadline,
  ): { tally: number; gains: number[] } {
    const ranked = [...fractional]
      .map(([tally, value]) => {
        const sides = [false, true].map((up) => ({ tally, value, up }));
        const gains = sides.map((side) => this.expectedGain(side, room));
        return { tally, sides, gains, score: scoreOf(gains, room) };
      })
      .sort((a, b) => b.score - a.score);
    const levels = room / Math.sqrt(ranked[0].score);
    const trials =
      this.splits++ < 8
        ? MAX_TRIALS
        : levels < MIN_LEVELS
          ? 0
          : Math.min(MAX_TRIALS, TRIALS_PER_LEVEL * levels);
    if (ranked.length === 1 || trials < 2) return ranked[0];

    const ahead = new Array<number>(FAMILY_COUNT).fill(0);
    for (const candidate of ranked) candidate.score *= FAMILY_DISCOUNT ** ahead[familyOf(candidate.tally)]++;
    const best = this.tryOut(ranked.sort((a, b) => b.score - a.score).slice(0, trials), room, deadline);
    return best;
  }

  private tryOut(candidates: Candidate[], room: number, deadline: Deadline): Candidate {
    const rows = candidates.map(({ tally }) => vehicleRow(-Infinity, Infinity, termsOf(this.master, tally)));
    const trial = this.simplex.trials(rows, TRIAL_PIVOTS, room);
    let best = { ...candidates[0], score: 0 };
    for (const [row, candidate] of candidates.entries()) {
      if (deadline.passed() || best.score >= room * room) break;
      const gains = candidate.sides.map((side) => {
        const gain = side.up
          ? trial(row, Math.ceil(side.value), Infinity)
          : trial(row, -Infinity, Math.floor(side.value));
        this.learn(side, Math.min(gain, room));
        return gain;
      });
      const score = scoreOf(gains, room);
      if (score > best.score) best = { ...candidate, gains, score };
    }
    return best;
  }

  private keysOf({ tally, up }: Decision): [own: number, family: number] {
    return [2 * tally + Number(up), 2 * (familyOf(tally) - FAMILY_COUNT) + Number(up)];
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
