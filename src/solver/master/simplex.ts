import type { Deadline } from '../clock.js';
import { AT_LOWER, AT_UPPER, BASIC, LinearProgram, type Basis, type Outcome } from '../linear-program.js';
import { DualSimplex } from '../simplex/dual-simplex.js';
import { unlessTooLarge } from '../simplex/sparse-vectors.js';
import { Assembler, storeSolution, type Assembly } from './assemble.js';
import type { Master } from './master.js';
import type { Row } from './rows.js';

/** Solves the master to a vertex, from the statuses that its rows and columns carry. */
export class Simplex {
  private readonly assembler: Assembler;
  private readonly dual = new DualSimplex();

  constructor(private readonly master: Master) {
    this.assembler = new Assembler(master);
  }

  solve(deadline: Deadline): Outcome {
    const assembly = this.assembler.assemble();
    const outcome = unlessTooLarge(() => this.load(assembly).solve(deadline)) ?? 'failed';
    if (outcome === 'optimal') this.store(assembly, this.dual);
    return outcome === 'failed' ? this.solveWithHighs(assembly, deadline) : outcome;
  }

  /**
   * For strong branching: a function that estimates what bounding one of `rows` adds to the objective, up to
   * `enough`. It sees only the paths in hand, so it proves nothing.
   */
  trials(rows: Row[], pivots: number, enough: number): (row: number, lower: number, upper: number) => number {
    const trial = unlessTooLarge(() => this.load(this.assembler.assemble(rows)).trials(pivots, enough));
    return (row, lower, upper) => unlessTooLarge(() => trial?.(row, lower, upper)) ?? 0;
  }

  private solveWithHighs(assembly: Assembly, deadline: Deadline): Outcome {
    const program = new LinearProgram({ presolve: 'off' });
    try {
      program.load(assembly.program);
      const outcome = program.solve(deadline.secondsLeft());
      if (outcome === 'optimal') this.store(assembly, program);
      return outcome;
    } finally {
      program.dispose();
    }
  }

  private store(assembly: Assembly, solver: DualSimplex | LinearProgram): void {
    const { values, rowDuals } = solver.point();
    storeSolution(this.master, assembly, values, rowDuals);
    this.storeBasis(assembly, solver.basis());
  }

  private load(assembly: Assembly): DualSimplex {
    const { master } = this;
    const colStatus = new Int32Array(assembly.program.cost.length).fill(master.worstFreightStatus);
    const rowStatus = new Int32Array(assembly.program.rowLower.length);
    assembly.moves.forEach((move, column) => (colStatus[column] = master.moveStatus[move]));
    assembly.rows.forEach((row, index) => (rowStatus[index] = row.status));
    let next = assembly.rows.length;
    for (const copy of master.copies) {
      for (const path of copy.paths) colStatus[path.column] = path.status;
      const statuses = assembly.hasWorstFreight ? copy.statuses : copy.statuses.subarray(0, -1);
      rowStatus.set(statuses, next);
      next += statuses.length;
    }
    this.dual.load(assembly.program, { colStatus, rowStatus });
    return this.dual;
  }

  private storeBasis({ moves, rows, hasWorstFreight }: Assembly, { colStatus, rowStatus }: Basis): void {
    const { master } = this;
    moves.forEach((move, column) => {
      master.moveStatus[move] =
        master.alive[move] || colStatus[column] === BASIC ? colStatus[column] : AT_LOWER;
    });
    rows.forEach((row, index) => (row.status = rowStatus[index]));
    let next = rows.length;
    for (const copy of master.copies) {
      for (const path of copy.paths) path.status = colStatus[path.column];
      copy.statuses[copy.volumes.length] = AT_UPPER;
      copy.statuses.set(rowStatus.subarray(next, (next += copy.volumes.length + Number(hasWorstFreight))));
    }
    master.worstFreightStatus = hasWorstFreight ? colStatus.at(-1)! : BASIC;
  }
}
