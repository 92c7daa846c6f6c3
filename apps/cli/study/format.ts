import type {
  CollaborationStudy,
  ProvenCost,
  Reduction,
  RobustnessStudy,
  SimulationStudy,
} from '../../../src/studies/index.js';
import { formatAmount, formatPercent } from '../amounts.js';
import { figures, formatFacts, formatTable } from '../table.js';

const BAR_WIDTH = 40;
const CENT = 0.01;
const GAP_NOTE =
  'Costs are for the worst case. A gap is how far a cost may lie above the exact figure;\n' +
  'the proven range is where the difference would lie if every solve were exact.';

const costCells = ({ cost, gap }: ProvenCost): string[] => [formatAmount(cost), formatPercent(gap)];
const reductionCells = ({ amount, rate, low, high }: Reduction): string[] => [
  formatAmount(amount),
  formatPercent(rate, 1),
  high - low < CENT ? formatAmount(amount) : `${formatAmount(low)} to ${formatAmount(high)}`,
];

export function formatCollaboration({ points }: CollaborationStudy): string[] {
  return [
    'Savings from planning together, by deviation as a multiple of the volume',
    formatTable(
      ['Deviation', 'Budget', 'Alone', 'Gap', 'Together', 'Gap', 'Saved', 'Rate', 'Proven range'].map(
        figures,
      ),
      points.map(({ deviation, budget, alone, together, savings }) => [
        deviation,
        budget,
        ...costCells(alone),
        ...costCells(together),
        ...reductionCells(savings),
      ]),
    ),
    'Where the saving comes from (a negative figure is a cost that rises)',
    formatTable(
      ['Deviation', 'Vehicles', 'Handling', 'Outsourcing'].map(figures),
      points.map(({ deviation, alone, together }) => [
        deviation,
        ...(['vehicles', 'handling', 'outsourcing'] as const).map((part) =>
          formatAmount(alone[part] - together[part]),
        ),
      ]),
    ),
    GAP_NOTE,
  ];
}

export function formatRobustness({ over, nominalPlan, points }: RobustnessStudy): string[] {
  const leading = over === 'budget' ? ['Budget'] : ['Deviation', 'Budget'];
  return [
    `The robust plan against the plan for nominal volumes, by ${over}`,
    formatTable(
      [...leading, 'Nominal plan', 'Gap', 'Robust plan', 'Gap', 'Advantage', 'Rate', 'Proven range'].map(
        figures,
      ),
      points.map(({ value, budget, nominal, robust, advantage }) => [
        ...(over === 'budget' ? [budget] : [value, budget]),
        ...costCells(nominal),
        ...costCells(robust),
        ...reductionCells(advantage),
      ]),
    ),
    `At nominal volumes the nominal plan costs ${withGap(nominalPlan)}.\n${GAP_NOTE}`,
  ];
}

export function formatSimulation(study: SimulationStudy): string[] {
  const { costs, weeks, weeksAsked } = study;
  const tallest = Math.max(...costs.histogram.map((bin) => bin.weeks));
  return [
    formatFacts([
      ['Weeks', weeks < weeksAsked ? `${weeks} of ${weeksAsked}, when time ran out` : weeks],
      ['Draws', `${study.swing}, seed ${study.seed}`],
      ['Vehicles', formatAmount(study.vehicleCost)],
      ['At nominal volumes', formatAmount(study.nominalCost)],
      ['Mean', `${formatAmount(costs.mean)} (standard error ${formatAmount(costs.standardError)})`],
      ['Median', formatAmount(costs.median)],
      ['9 weeks in 10', `${formatAmount(costs.p5)} to ${formatAmount(costs.p95)}`],
      ['Dearest week', formatAmount(costs.max)],
      ['Planned worst case', withGap(study.worstCase)],
      [
        'Weeks above it',
        `${study.weeksAboveWorstCase} (${formatPercent(study.weeksAboveWorstCase / weeks, 1)})`,
      ],
    ]),
    formatTable(
      [...['Cost from', 'To', 'Weeks'].map(figures), ''],
      costs.histogram.map((bin) => [
        formatAmount(bin.from),
        formatAmount(bin.to),
        bin.weeks,
        '#'.repeat(Math.ceil((BAR_WIDTH * bin.weeks) / tallest)),
      ]),
    ),
  ];
}

function withGap({ cost, gap }: ProvenCost): string {
  return `${formatAmount(cost)} (gap ${formatPercent(gap)})`;
}
