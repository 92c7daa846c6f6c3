import { Option, type Command } from 'commander';
import {
  gapOption,
  jsonOption,
  numberParser,
  parseList,
  threadsOption,
  timeLimitOption,
  wholeNumberParser,
} from '../options.js';

const parseNumber = numberParser('a list of numbers from 0, such as 0,0.5,1', (value) => value >= 0);
const parseNumbers = (text: string): number[] => parseList(text).map(parseNumber);
const actions = (): Promise<typeof import('../study/actions.js')> => import('../study/actions.js');

export function registerStudy(program: Command): void {
  const study = program
    .command('study')
    .summary('ask what-if questions of a network')
    .description('Ask what-if questions of a network. Every cost comes with its proven gap.');

  const addStudy = (name: string, description: string): Command =>
    study.command(name).description(description).argument('<network>', 'a network file');

  addStudy('collaboration', 'what planning together saves, as the deviation of every order grows')
    .option(
      '--deviations <list>',
      'deviations as multiples of the volume (default: 0 to 1.5 in steps of 0.25)',
      parseNumbers,
    )
    .action(async (path, flags) => (await actions()).runCollaboration(path, flags));

  addStudy('robustness', 'the robust plan against the plan for nominal volumes, each in its worst case')
    .addOption(
      new Option('--over <what>', 'what grows').choices(['deviation', 'budget']).default('deviation'),
    )
    .option(
      '--values <list>',
      'deviations as multiples of the volume, or budgets (default: 0 to 1.5, or from no order to all)',
      parseNumbers,
    )
    .action(async (path, flags) => (await actions()).runRobustness(path, flags));

  addStudy('simulation', 'the costs of random weeks on a fixed schedule')
    .option(
      '--plan <file>',
      'the schedule, as printed by solve --json or plan --json (default: solve the network)',
    )
    .option('--weeks <count>', 'how many cycles to draw (default: 500)', wholeNumberParser(1))
    .option('--seed <number>', 'seed of the random draws', wholeNumberParser(0), 1)
    .addOption(
      new Option('--swing <kind>', 'draw each volume within ± its deviation, or only upward')
        .choices(['symmetric', 'upward'])
        .default('symmetric'),
    )
    .action(async (path, flags) => (await actions()).runSimulation(path, flags));

  for (const command of study.commands) {
    for (const option of [timeLimitOption(), gapOption(), threadsOption(), jsonOption()])
      command.addOption(option);
  }
}
