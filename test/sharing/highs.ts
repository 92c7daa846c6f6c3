import { expect } from 'vitest';
import { LinearProgram } from '../../src/solver/linear-program.js';

export type Row = [lower: number, upper: number, terms: Record<string, number>];

/** Minimises over free variables that are named by the objective and the rows. */
export function least(objective: Record<string, number>, rows: Row[]) {
  const program = new LinearProgram();
  const names = [...new Set([objective, ...rows.map((row) => row[2])].flatMap(Object.keys))];
  for (const name of names) program.addColumn({ cost: objective[name] ?? 0, lower: -Infinity });
  for (const [lower, upper, terms] of rows) {
    program.addRow(
      lower,
      upper,
      Object.entries(terms).map(([name, rate]) => [names.indexOf(name), rate] as const),
    );
  }
  expect(program.solve()).toBe('optimal');
  const value = program.objective();
  program.dispose();
  return value;
}

export const ones = (members) => Object.fromEntries(members.map((member) => [member, 1]));
