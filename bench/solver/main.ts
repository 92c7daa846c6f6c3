// Times the default method beside the paper's two: `npm run bench -- --help`.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Command, Option } from 'commander';
import { PAPER_SIZES, type PaperSize } from '../../src/generate/index.js';
import { METHODS, type Method } from '../../src/solver/index.js';
import { buildCommandLine, describeMachine } from '../command.js';
import { casesAt, generatedCases } from './cases.js';
import { measure, type Settings } from './measure.js';
import { formatRow, HEADER, summarise, type Result } from './report.js';

interface Options extends Settings {
  generate: PaperSize[];
  seeds: number;
  methods: Method[];
  jobs: number;
}

const command = new Command('npm run bench --')
  .argument('[networks...]', 'network files or folders; without any, networks are generated')
  .addOption(
    new Option('--generate <sizes...>', 'sizes to generate')
      .choices(Object.keys(PAPER_SIZES))
      .default(['I1']),
  )
  .option('--seeds <count>', 'generated networks of each size', Number, 3)
  .addOption(new Option('--methods <methods...>', 'methods to run').choices(METHODS).default(METHODS))
  .option('--time-limit <seconds>', 'for each command', Number, 60)
  .option('--threads <count>', 'for each command; by default all cores', Number)
  .option('--jobs <count>', 'commands at once; keep jobs × threads within the cores', Number, 1)
  .parse();
const options = command.opts<Options>();

buildCommandLine();
const scratch = mkdtempSync(join(tmpdir(), 'interline-bench-'));
try {
  const cases =
    command.args.length > 0
      ? casesAt(command.args)
      : generatedCases(options.generate, options.seeds, scratch);
  const queue = cases.flatMap((item) => options.methods.map((method) => ({ ...item, method })));
  const results: Result[] = [];
  console.log(`${describeMachine()}\n\n${HEADER}`);
  const work = async (): Promise<void> => {
    for (let next = queue.shift(); next; next = queue.shift()) {
      results.push({ ...next, ...(await measure(next.file, next.method, options)) });
      console.log(formatRow(results.at(-1)!));
    }
  };
  await Promise.all(Array.from({ length: options.jobs }, work));
  console.log(`\n${summarise(results, options.timeLimit).join('\n')}`);
} finally {
  rmSync(scratch, { recursive: true });
}
