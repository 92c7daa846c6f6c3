import { planAlliance } from '../../src/coalitions/index.js';
import { generateNetwork, type PaperSize } from '../../src/generate/index.js';
import { budgetOf, type Network } from '../../src/network/index.js';
import { RULES, type Core, type RuleKey, type Verdict } from '../../src/sharing/index.js';
import { solve, type Solution } from '../../src/solver/index.js';
import {
  studyCollaboration,
  studyRobustness,
  type CollaborationPoint,
  type RobustnessPoint,
} from '../../src/studies/index.js';

export interface Trial {
  size: PaperSize;
  seed: number;
  timeLimit: number;
}

export interface Measurement extends Trial {
  /** Processor time, which is less than wall time on a busy machine. */
  processorSeconds: number;
  collaboration: CollaborationPoint[];
  overDeviation: RobustnessPoint[];
  overBudget: RobustnessPoint[];
  game: {
    savings: number;
    widestGap: number;
    core: Pick<Core, 'empty' | 'proven'>;
    verdicts: Record<RuleKey, Verdict | null>;
  };
}

export interface Experiment {
  command: string;
  machine: string;
  threads: number;
  measurements: Measurement[];
}

const BUDGETS = [0, 1, 2, 4, 6, 8, 16];

/** Runs every experiment on one generated network. What one leaves of its time goes to the next. */
export async function measure(trial: Trial, threads: number): Promise<Measurement> {
  const network = generateNetwork({ size: trial.size, seed: trial.seed });
  const usageBefore = process.cpuUsage();
  const started = performance.now();
  const seconds = (): number => (performance.now() - started) / 1000;
  const solutions = new Map<string, Solution>();
  const until = (part: number): { timeLimit: number; threads: number; solver: typeof solve } => ({
    timeLimit: Math.max(0, part * trial.timeLimit - seconds()),
    threads,
    solver: remembering(solutions),
  });

  const collaboration = await studyCollaboration(network, until(0.45));
  const overDeviation = await studyRobustness(network, until(0.55));
  const overBudget = await studyRobustness(network, { ...until(0.88), over: 'budget', values: BUDGETS });
  const members = network.carriers.map(({ code }) => code);
  const { coalitions, sharing } = await planAlliance(network, {
    timeLimit: until(1).timeLimit,
    threads,
    warmStarts: [{ members, trips: solutions.get(keyOf(network))!.trips }],
  });

  const usage = process.cpuUsage(usageBefore);
  return {
    ...trial,
    processorSeconds: (usage.user + usage.system) / 1e6,
    collaboration: collaboration.points,
    overDeviation: overDeviation.points,
    overBudget: overBudget.points,
    game: {
      savings: sharing.savings,
      widestGap: Math.max(...coalitions.map(({ cost, lowerBound }) => 1 - lowerBound / cost)),
      core: { empty: sharing.core.empty, proven: sharing.core.proven },
      verdicts: Object.fromEntries(
        RULES.map((rule) => [rule, sharing.allocations[rule].verdict]),
      ) as Measurement['game']['verdicts'],
    },
  };
}

/** The studies ask for many of the same solves. A repeat starts from the earlier plan and floor. */
function remembering(solutions: Map<string, Solution>): typeof solve {
  return async (network, options = {}) => {
    const earlier = solutions.get(keyOf(network));
    if (earlier?.status === 'OPTIMAL') return earlier;
    const solution = await solve(network, {
      ...options,
      warmStarts: [...(earlier ? [earlier.trips] : []), ...(options.warmStarts ?? [])],
      knownLowerBound: Math.max(earlier?.lowerBound ?? 0, options.knownLowerBound ?? 0),
    });
    solutions.set(keyOf(network), solution);
    return solution;
  };
}

/** Tells apart the variants of one network. With a budget of 0, deviations make no difference. */
function keyOf(network: Network): string {
  const budget = budgetOf(network);
  const deviations = budget > 0 ? network.orders.map((order) => order.deviation) : [];
  return JSON.stringify([network.carriers.map(({ code }) => code), budget, deviations]);
}
