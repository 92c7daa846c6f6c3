import { InputError } from '../input-error.js';
import { sum, type Fraction } from './exact/fraction.js';
import { Grid } from './exact/grid.js';
import { figureOf, GAME_LIMITS, type Game } from './game.js';
import type { PerPlayer } from './sharing.js';

/** A coalition's savings over its members working alone, in steps of the game's grid. */
export interface Group {
  /** Bit i is set if `codes[i]` is a member. */
  mask: number;
  /** The same as a vector of zeros and ones. */
  indicator: bigint[];
  savings: bigint;
  /** The most it could save, going by its bound. */
  ceiling: bigint;
}

/**
 * The one form that rules and verdicts work on, whatever the game's kind: savings over working alone,
 * as whole numbers, with the players sorted by code so that the order of the input cannot matter.
 */
export class SavingsGame {
  readonly codes: string[];
  readonly grid: Grid;
  readonly whole: Group;
  /** Every known coalition but the whole, by rising mask. */
  readonly groups: Group[];
  /** Each player's own value, in the source's kind. */
  readonly alone: bigint[];
  /** Differences up to this come from the rounding of the figures given, not from the game. */
  readonly noise: bigint;
  private readonly bits: Map<string, number>;
  private readonly byMask = new Map<number, Group>();

  constructor(readonly source: Game) {
    if (source.players.length > GAME_LIMITS.sampledPlayers) {
      refuse([], `has ${source.players.length} players; the limit is ${GAME_LIMITS.sampledPlayers}`);
    }
    this.codes = source.players.toSorted();
    this.bits = new Map(this.codes.map((code, i) => [code, 1 << i]));
    const grid = (this.grid = new Grid(source.coalitions.map(({ value }) => value)));
    this.noise = grid.steps(Math.max(grid.largest * 1e-13, Math.min(grid.largest * 1e-9, 1e-4)));

    const given = new Map(source.coalitions.map((coalition) => [this.maskOf(coalition.members), coalition]));
    this.alone = this.codes.map((code, i) =>
      grid.steps((given.get(1 << i) ?? refuse([code], 'is missing')).value),
    );
    const sign = source.kind === 'cost' ? -1n : 1n;
    for (const [mask, { value, bound = value }] of [...given].sort(([a], [b]) => a - b)) {
      const indicator = this.codes.map((_, i) => (mask & (1 << i) ? 1n : 0n));
      const apart = sum(this.alone.filter((_, i) => mask & (1 << i)));
      const [savings, best] = [value, bound].map((amount) => sign * (grid.steps(amount) - apart));
      this.byMask.set(mask, { mask, indicator, savings, ceiling: best > savings ? best : savings });
    }
    this.whole = this.byMask.get(2 ** this.size - 1) ?? refuse(source.players, 'is missing');
    this.groups = [...this.byMask.values()].filter((group) => group !== this.whole && group.mask !== 0);
  }

  get size(): number {
    return this.codes.length;
  }

  get complete(): boolean {
    return this.groups.length === 2 ** this.size - 2;
  }

  /** In the order of `codes`; undefined for a savings game that does not give them. */
  get standAloneCosts(): number[] | undefined {
    const { kind, standAloneCosts } = this.source;
    if (kind === 'cost') return this.alone.map((cost) => this.grid.amount(cost));
    return standAloneCosts && this.codes.map((code) => figureOf(standAloneCosts, code));
  }

  /** In the joint plan, and in the order of `codes`; undefined if they are not given. */
  get vehicleCosts(): number[] | undefined {
    const given = this.source.coalitions.find(({ members }) => members.length === this.size)?.vehicleCosts;
    return given && this.codes.map((code) => figureOf(given, code));
  }

  group(mask: number): Group | undefined {
    return this.byMask.get(mask);
  }

  maskOf(members: readonly string[]): number {
    const bitOf = (code: string): number =>
      this.bits.get(code) ?? refuse(members, `names an unknown player, ${code}`);
    return members.reduce((mask, code) => mask | bitOf(code), 0);
  }

  /** In the source's order, for display. */
  membersOf(mask: number): string[] {
    return this.source.players.filter((player) => mask & this.bits.get(player)!);
  }

  /** Labels values that are in the order of `codes`. */
  perPlayer<Value>(values: readonly Value[]): PerPlayer<Value> {
    return Object.fromEntries(
      this.source.players.map((player) => [player, values[this.codes.indexOf(player)]]),
    );
  }

  /** The share, in the given kind, of the player who gets these savings. */
  share(player: number, { numerator, denominator }: Fraction, kind: Game['kind']): number {
    const own = kind === this.source.kind ? this.alone[player] * denominator : 0n;
    return this.grid.amount({ numerator: kind === 'cost' ? own - numerator : own + numerator, denominator });
  }

  shares(savings: readonly Fraction[], kind: Game['kind']): PerPlayer {
    return this.perPlayer(savings.map((own, player) => this.share(player, own, kind)));
  }
}

function refuse(members: readonly string[], message: string): never {
  const record = members.length > 0 ? `coalition ${JSON.stringify(members.join(','))}` : 'game';
  throw new InputError([{ record, message }]);
}

export function memberCount(mask: number): number {
  let count = 0;
  for (let rest = mask; rest !== 0; rest &= rest - 1) count++;
  return count;
}
