import { Option, type Command } from 'commander';
import type { GenerateOptions } from '../../../src/generate/index.js';
import { PAPER_SIZES } from '../../../src/generate/sizes.js';
import { wholeNumberParser } from '../options.js';
import { figures, formatTable } from '../table.js';

interface GenerateFlags extends GenerateOptions {
  output?: string;
}

export function registerGenerate(program: Command): void {
  const count = wholeNumberParser(0);
  program
    .command('generate')
    .summary('make a random network for trials and benchmarks')
    .description(
      'Make a random network by the recipe of Zhang, Huang and Wang (2024). The same options always give the same file.',
    )
    .addOption(
      new Option('--size <name>', "one of the paper's sizes").choices(Object.keys(PAPER_SIZES)).default('I1'),
    )
    .option('--carriers <count>', "carriers, in place of the size's", count)
    .option('--terminals <count>', "terminals, in place of the size's", count)
    .option('--periods <count>', "periods in the cycle, in place of the size's", count)
    .option('--orders <count>', "orders, in place of the size's", count)
    .option('--seed <number>', 'seed of the random draws', count, 1)
    .option('-o, --output <file>', 'write to a file instead of standard output')
    .option('--json', 'accepted as by the other commands: a network file is always JSON')
    .addHelpText(
      'after',
      () => `\nSizes:\n${sizesTable()}\n\nExample:\n  interline generate --size I4 --seed 7 -o i4.json`,
    )
    .action(generate);
}

async function generate({
  size,
  carriers,
  terminals,
  periods,
  orders,
  seed,
  output,
}: GenerateFlags): Promise<void> {
  const { generateNetwork } = await import('../../../src/generate/index.js');
  const { formatNetwork } = await import('../../../src/network/format.js');
  const text = formatNetwork(generateNetwork({ size, carriers, terminals, periods, orders, seed }));
  if (output === undefined) process.stdout.write(text);
  else await writeOutput(output, text);
}

async function writeOutput(path: string, text: string): Promise<void> {
  const { writeFile } = await import('node:fs/promises');
  const { InputError } = await import('../../../src/input-error.js');
  try {
    await writeFile(path, text);
  } catch (error) {
    const message = `cannot be written (${(error as Error).message})`;
    throw new InputError([{ record: `file ${JSON.stringify(path)}`, message }]);
  }
}

function sizesTable(): string {
  return formatTable(
    ['Size', ...['Carriers', 'Terminals', 'Periods', 'Orders'].map(figures)],
    Object.entries(PAPER_SIZES).map(([name, size]) => [
      name,
      size.carriers,
      size.terminals,
      size.periods,
      size.orders,
    ]),
  ).replace(/^/gm, '  ');
}
