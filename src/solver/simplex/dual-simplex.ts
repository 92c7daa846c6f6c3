import type { Deadline } from '../clock.js';
import type { Basis, Outcome, SparseProgram } from '../linear-program.js';
import { factorise, isStale, MAX_UPDATES, updateCount } from './basis-factor.js';
import { dualPivot, progress } from './dual-pivot.js';
import * as tableau from './tableau.js';
import { workspace } from './workspace.js';

const { columns, cost, lower, upper, value, reducedCost, direction } = workspace;

/** Paths that differ only in when they leave cost the same, and would stall the method unless told apart. */
const PERTURBATIONS = [1e-5, 1e-7, 1e-9];

/**
 * A dual simplex for the tree's many small re-solves, where a call into HiGHS costs far more than the pivots do.
 * Nothing rests on its word: bounds are proven from its duals, infeasibility by a certificate, and an LP that it
 * fails on goes to HiGHS.
 */
export class DualSimplex {
  /** How many pivots all solves have made, trials aside. */
  pivots = 0;
  private program!: SparseProgram;
  private seed = 1;

  /**
   * Columns must be bounded by 0 and a finite number. A basis of the wrong size or rank is repaired. `weights` are
   * as `weights()` gave them for a similar LP, with 0 for a new variable.
   */
  load(program: SparseProgram, basis: Basis, weights?: Float64Array): void {
    this.program = program;
    tableau.load(program, basis, weights);
    this.restoreCosts();
    tableau.computeValues();
  }

  /** Stops short, with duals but no feasible point, once the objective is sure to pass `cutoff`. */
  solve(deadline: Deadline, cutoff = Infinity): Outcome | 'cut off' {
    for (const size of PERTURBATIONS) {
      this.perturb(size);
      const outcome = this.pivotToEnd(deadline, cutoff);
      if (outcome !== 'optimal' && outcome !== 'cut off') return outcome;
      const moved = this.restoreCosts();
      tableau.computeValues();
      if (outcome === 'cut off' || (moved === 0 && dualPivot() === 'optimal')) return outcome;
    }
    return 'failed';
  }

  /** From an optimal basis: a function that tells what bounding one basic row adds, in a few pivots, to the objective. */
  trials(pivots: number, enough: number): (row: number, lower: number, upper: number) => number {
    this.perturb(PERTURBATIONS[0]);
    const goBack = tableau.checkpoint();
    return (row, least, most) => {
      const variable = columns.count + row;
      lower[variable] = Math.max(least, lower[variable]);
      upper[variable] = Math.min(most, upper[variable]);
      progress.gain = 0;
      let end = dualPivot();
      let done = 1;
      for (; end === 'pivoted' && done < Math.min(pivots, MAX_UPDATES) && progress.gain < enough; done++)
        end = dualPivot();
      goBack();
      return end === 'infeasible' ? Infinity : progress.gain;
    };
  }

  /** Both are views that the next `load` overwrites. */
  point(): { values: Float64Array; rowDuals: Float64Array } {
    return {
      values: value.subarray(0, columns.count),
      rowDuals: reducedCost.subarray(columns.count, tableau.variableCount()),
    };
  }

  /** The steepest-edge weights by variable, which save a third of the pivots if kept. A view, like `point`'s. */
  weights(): Float64Array {
    return workspace.weight;
  }

  basis(): Basis {
    return tableau.basis();
  }

  private pivotToEnd(deadline: Deadline, cutoff: number): Outcome | 'cut off' {
    progress.gain = tableau.objective() - cutoff;
    for (let pivots = 0; pivots < 1000 + 10 * tableau.variableCount(); pivots++) {
      const end = dualPivot();
      this.pivots++;
      if (end === 'optimal' || end === 'infeasible') return end;
      if (progress.gain > 0) return 'cut off';
      if (end === 'unstable' && updateCount() === 0) break;
      if (end === 'pivoted' && !isStale()) continue;
      if (deadline.passed()) return 'stopped';
      factorise();
      tableau.computeDuals();
      tableau.computeValues();
    }
    return 'failed';
  }

  private restoreCosts(): number {
    cost.set(this.program.cost);
    cost.fill(0, this.program.cost.length, tableau.variableCount());
    return tableau.computeDuals();
  }

  private perturb(size: number): void {
    for (let variable = 0, end = tableau.variableCount(); variable < end; variable++) {
      this.seed = (Math.imul(this.seed, 1664525) + 1013904223) | 0;
      const shift = direction[variable] * size * (1 + this.seed / 2 ** 32);
      cost[variable] += shift;
      reducedCost[variable] += shift;
    }
  }
}
