import { Option, type Command } from 'commander';
import { METHODS } from '../../../src/solver/solution.js';
import { parseList } from '../options.js';
import { withPlanningOptions } from '../planning/options.js';
import type { SolveFileOptions } from '../planning/solve-file.js';

export function registerSolve(program: Command): void {
  const command = program
    .command('solve')
    .description('find the cheapest robust schedule for a network, with a proven bound')
    .addOption(
      new Option('--members <codes>', 'plan for these carriers only, such as C1,C2').argParser(parseList),
    )
    .addOption(
      new Option('--method <method>', "the default method, or one of the paper's two as a baseline")
        .choices(METHODS)
        .default('auto'),
    );
  withPlanningOptions(command).action(async (path: string, options: SolveFileOptions) => {
    const { solveFile } = await import('../planning/solve-file.js');
    await solveFile(path, options);
  });
}
