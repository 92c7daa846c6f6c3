import { readNetworkFile, type Network, type Trip } from '../../../src/network/index.js';
import { readPlanFile } from '../../../src/network/read-json.js';
import { checkSchedule } from '../../../src/plan/index.js';
import { parseTrips } from '../../../src/settlement/parse-trips.js';
import { solve } from '../../../src/solver/index.js';
import {
  simulateWeeks,
  studyCollaboration,
  studyRobustness,
  type RobustnessOptions,
  type SimulationOptions,
  type StudyOptions,
} from '../../../src/studies/index.js';
import { checkSimulationOptions } from '../../../src/studies/simulation.js';
import { secondsLeft } from '../options.js';
import { printJson, printSections } from '../output.js';
import { startProgress } from '../progress.js';
import { formatCollaboration, formatRobustness, formatSimulation } from './format.js';

interface StudyFlags {
  timeLimit?: number;
  gap?: number;
  threads?: number;
  json?: boolean;
}

/** Of a simulation's time, the part that goes to finding a schedule when none is given. */
const SOLVE_SHARE = 0.6;

export function runCollaboration(path: string, flags: StudyFlags & { deviations?: number[] }): Promise<void> {
  return run(path, flags, 'solves', formatCollaboration, (network, options) =>
    studyCollaboration(network, { ...options, deviations: flags.deviations }),
  );
}

export function runRobustness(
  path: string,
  flags: StudyFlags & Pick<RobustnessOptions, 'over' | 'values'>,
): Promise<void> {
  return run(path, flags, 'solves', formatRobustness, (network, options) =>
    studyRobustness(network, { ...options, over: flags.over, values: flags.values }),
  );
}

export function runSimulation(
  path: string,
  {
    plan,
    weeks,
    seed,
    swing,
    ...flags
  }: StudyFlags & Pick<SimulationOptions, 'weeks' | 'seed' | 'swing'> & { plan?: string },
): Promise<void> {
  checkSimulationOptions({ weeks, seed });
  return run(path, flags, 'weeks', formatSimulation, async (network, options) => {
    const trips =
      plan === undefined ? await solveSchedule(network, options) : await readSchedule(plan, network);
    const timeLimit = secondsLeft(flags.timeLimit);
    return simulateWeeks(network, trips, { weeks, seed, swing, timeLimit, onProgress: options.onProgress });
  });
}

async function solveSchedule(network: Network, { timeLimit, gap, threads }: StudyOptions): Promise<Trip[]> {
  const { trips } = await solve(network, { timeLimit: timeLimit && timeLimit * SOLVE_SHARE, gap, threads });
  checkSchedule(network, trips);
  return trips;
}

async function readSchedule(path: string, network: Network): Promise<Trip[]> {
  const plan = (await readPlanFile(path)) as { trips?: unknown } | null;
  return parseTrips(network, plan?.trips, path);
}

async function run<Study>(
  path: string,
  { timeLimit, gap, threads, json }: StudyFlags,
  steps: string,
  format: (study: Study) => string[],
  compute: (network: Network, options: StudyOptions) => Promise<Study>,
): Promise<void> {
  const network = await readNetworkFile(path);
  const progress = startProgress('finding a schedule');
  const study = await compute(network, {
    timeLimit: secondsLeft(timeLimit),
    gap,
    threads,
    onProgress: ({ done, total }) => progress.update(`${done} of ${total} ${steps} done`),
  }).finally(() => progress.stop());
  if (json) printJson(study);
  else printSections(format(study));
}
