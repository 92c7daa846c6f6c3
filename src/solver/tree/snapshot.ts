import { FreightCopy, type PathColumn } from '../master/freight-copy.js';
import type { Master } from '../master/master.js';
import type { Row } from '../master/rows.js';
import { sumOf } from '../model/collections.js';

/** A master's rows, columns and basis, to take up again later or in another thread. Rows and paths are shared. */
export interface Snapshot {
  /** By move: its status, + 8 if it is alive. */
  moves: Uint8Array;
  branchings: Row[];
  ruleStates: Uint8Array;
  worstFreightStatus: number;
  copies: {
    volumes: Float64Array;
    paths: PathColumn[];
    rows: Row[];
    states: Uint8Array;
    statuses: Int8Array;
    weight: number;
    idle: number;
  }[];
  bytes: number;
}

type Stateful = Pick<Row, 'status' | 'idle'>;

function packStates(first: Stateful[], second: Stateful[]): Uint8Array {
  const states = new Uint8Array(first.length + second.length);
  let next = 0;
  for (const items of [first, second])
    for (const item of items) states[next++] = item.status + 8 * Math.min(item.idle, 31);
  return states;
}

function unpackStates(first: Stateful[], second: Stateful[], states: Uint8Array): void {
  let next = 0;
  for (const items of [first, second]) {
    for (const item of items) {
      item.status = states[next] & 7;
      item.idle = states[next++] >> 3;
    }
  }
}

export function takeSnapshot(master: Master): Snapshot {
  const copies = master.copies.map(({ volumes, paths, rows, statuses, weight, idle }) => ({
    volumes,
    paths: paths.slice(),
    rows: rows.slice(),
    states: packStates(paths, rows),
    statuses: statuses.slice(),
    weight,
    idle,
  }));
  return {
    moves: master.alive.map((alive, move) => master.moveStatus[move] + 8 * alive),
    branchings: master.branchings.slice(),
    ruleStates: packStates(master.rules, master.branchings),
    worstFreightStatus: master.worstFreightStatus,
    copies,
    // A reference and a state for each row and path, and as much again for those that only this node holds.
    bytes: master.alive.length + 30 * sumOf(copies, (copy) => copy.states.length),
  };
}

/** The caller must call `aliveChanged` afterwards. */
export function restoreSnapshot(master: Master, snapshot: Snapshot): void {
  for (const move of master.moves) {
    master.alive[move] = snapshot.moves[move] >> 3;
    master.moveStatus[move] = snapshot.moves[move] & 7;
  }
  master.branchings = snapshot.branchings.slice();
  unpackStates(master.rules, master.branchings, snapshot.ruleStates);
  master.worstFreightStatus = snapshot.worstFreightStatus;
  master.copies = snapshot.copies.map(({ volumes, paths, rows, states, statuses, weight, idle }) => {
    unpackStates(paths, rows, states);
    const kept = { paths: paths.slice(), rows: rows.slice(), statuses: statuses.slice(), weight, idle };
    return Object.assign(new FreightCopy(master.problem, volumes), kept);
  });
}
