import type { Problem } from '../model/problem.js';
import { visitedOnce } from './arc-flows.js';

/** Lanes of which an order need take at most one, once: those out of a terminal, or those into it. */
export interface Gate {
  lanes: number[];
  /** If set, this is known only of orders bound for that terminal. */
  onlyTo?: number;
}

/** Gate 2i leaves terminal i, and gate 2i + 1 enters it. */
export function gatesOf(problem: Problem): Gate[] {
  const gates: Gate[] = visitedOnce(problem).flatMap((once, terminal) => {
    const onlyTo = once ? undefined : terminal;
    return [
      { lanes: [], onlyTo },
      { lanes: [], onlyTo },
    ];
  });
  problem.lanes.forEach((lane, index) => {
    for (const gate of gatesOfLane(lane)) gates[gate].lanes.push(index);
  });
  return gates;
}

export function gatesOfLane({ from, to }: { from: number; to: number }): number[] {
  return [2 * from, 2 * to + 1];
}

export function passesOnce(problem: Problem, gate: Gate, order: number): boolean {
  return gate.onlyTo === undefined || gate.onlyTo === problem.orders[order].to;
}
