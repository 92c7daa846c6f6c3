// `npm run bench:load`, after `npm run build`. It exits with 1 if a target is missed.
import { availableParallelism, cpus } from 'node:os';
import { Command } from 'commander';
import { wholeNumberParser } from '../../apps/cli/options.js';
import { printSections } from '../../apps/cli/output.js';
import { figures, formatFacts, formatTable } from '../../apps/cli/table.js';
import { measureLatency, type LatencyOptions } from './latency.js';
import { measureMemory } from './memory.js';
import { percentile, type Sample } from './traffic.js';

const TARGET_P95_MS = 200;
/** Memory is level if the last quarter of the solves uses at most this much more than the second. */
const TARGET_GROWTH = 1.1;
const SLOWEST_SHOWN = 8;

const options = new Command('npm run bench:load --')
  .option('--alliances <n>', 'alliances stored', wholeNumberParser(1), 50)
  .option('--orders <n>', 'orders stored in all', wholeNumberParser(1), 200_000)
  .option(
    '--clients <n>',
    'concurrent clients, two to an alliance; 0 skips this part',
    wholeNumberParser(0),
    20,
  )
  .option('--seconds <n>', 'how long they keep asking', wholeNumberParser(1), 30)
  .option('--pause <ms>', "a client's pause after each reply", wholeNumberParser(0), 0)
  .option('--solves <n>', 'solves in a row; fewer than 4 skips this part', wholeNumberParser(0), 200)
  .parse()
  .opts<LatencyOptions & { solves: number }>();

function verdict(met: boolean): string {
  if (!met) process.exitCode = 1;
  return met ? 'met' : 'MISSED';
}

function timeAt(samples: Sample[], fraction: number): number {
  return Math.round(
    percentile(
      samples.map(({ milliseconds }) => milliseconds),
      fraction,
    ),
  );
}

async function reportLatency(): Promise<string[]> {
  const { samples, storedOrders } = await measureLatency(options);
  const errors = samples.flatMap(({ name, error }) => (error ? `${name}: ${error}` : []));
  const queries = [...new Set(samples.map(({ name }) => name))]
    .map((name) => ({ name, own: samples.filter((sample) => sample.name === name) }))
    .sort((a, b) => timeAt(b.own, 0.95) - timeAt(a.own, 0.95));
  return [
    formatFacts([
      ['Stored', `${options.alliances} alliances, ${storedOrders} orders`],
      [
        'Requests',
        `${samples.length} of ${queries.length} kinds, ${Math.round(samples.length / options.seconds)} a second`,
      ],
      ['Errors', `${errors.length} (target 0: ${verdict(errors.length === 0)})`],
      ['Median', `${timeAt(samples, 0.5)} ms`],
      [
        '95th percentile',
        `${timeAt(samples, 0.95)} ms (target ${TARGET_P95_MS}: ${verdict(timeAt(samples, 0.95) < TARGET_P95_MS)})`,
      ],
      ['99th percentile', `${timeAt(samples, 0.99)} ms`],
    ]),
    formatTable(
      ['Slowest queries', figures('Median ms'), figures('95th ms')],
      queries
        .slice(0, SLOWEST_SHOWN)
        .map(({ name, own }) => [name, String(timeAt(own, 0.5)), String(timeAt(own, 0.95))]),
    ),
    ...new Set(errors),
  ];
}

async function reportMemory(): Promise<string[]> {
  const megabytes = await measureMemory(options.solves);
  const size = Math.floor(megabytes.length / 4);
  const quarters = [0, 1, 2, 3].map((quarter) =>
    percentile(megabytes.slice(quarter * size, (quarter + 1) * size), 0.5),
  );
  return [
    formatFacts([
      [`Median MB over ${options.solves} solves, by quarter`, quarters.map(Math.round).join(', ')],
      ['Level memory', verdict(quarters[3] <= quarters[1] * TARGET_GROWTH)],
    ]),
  ];
}

// Memory goes first, while this process holds nothing else.
const memory = options.solves >= 4 ? await reportMemory() : [];
const latency = options.clients > 0 ? await reportLatency() : [];
printSections([
  `${availableParallelism()} cores of ${cpus()[0].model}, Node.js ${process.version}`,
  ...latency,
  ...memory,
]);
