import type { PerPlayer } from './sharing.js';

export const GAME_LIMITS = {
  /** Players of a game that lists all its coalitions. */
  players: 16,
  /** Carriers of an alliance whose coalitions are sampled. */
  sampledPlayers: 30,
  amount: 1e15,
} as const;

export interface CoalitionValue {
  members: string[];
  /** What the coalition is known to achieve: a cost or a saving, by the game's kind. */
  value: number;
  /** The best it could conceivably achieve, where `value` is not proven to be that. */
  bound?: number;
  /** Each member's vehicle cost in this coalition's plan, for the investment rule. */
  vehicleCosts?: PerPlayer;
}

/** A cooperative game. Every single player and the whole alliance must be among the coalitions. */
export interface Game {
  kind: 'cost' | 'savings';
  players: string[];
  coalitions: CoalitionValue[];
  /** For savings games only: in a cost game these are the single players' values. */
  standAloneCosts?: PerPlayer;
}

/** What a solve has proven about one coalition. */
export interface CoalitionCost {
  members: string[];
  cost: number;
  lowerBound: number;
  /** Each member's vehicle cost in this coalition's plan. The investment rule needs the whole alliance's. */
  vehicleCosts?: PerPlayer;
}

/** The solved coalitions of an alliance: every single carrier, the whole, and any of the others. */
export interface AllianceCosts {
  carriers: string[];
  coalitions: CoalitionCost[];
  /** A coalition solved to this relative gap counts as exact. */
  gap?: number;
}

export function costGame({ carriers, coalitions, gap = 0 }: AllianceCosts): Game {
  return {
    kind: 'cost',
    players: carriers,
    coalitions: coalitions.map(({ members, cost, lowerBound, vehicleCosts }) => ({
      members,
      value: cost,
      // The slack keeps a solve that stopped exactly on the gap from being rounded out of it.
      bound: cost - lowerBound <= gap * cost * (1 + 1e-9) ? cost : lowerBound,
      vehicleCosts,
    })),
  };
}

/** The game among some of the players. */
export function subgame(game: Game, players: readonly string[]): Game {
  const kept = new Set(players);
  return {
    ...game,
    players: game.players.filter((player) => kept.has(player)),
    coalitions: game.coalitions.filter(({ members }) => members.every((member) => kept.has(member))),
  };
}

/** A player's entry, safe for codes such as `constructor`. */
export function figureOf(figures: PerPlayer | undefined, player: string): number {
  return figures !== undefined && Object.hasOwn(figures, player) ? figures[player] : 0;
}
