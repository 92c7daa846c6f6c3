import type { Network } from '../../../src/network/network.js';
import { splitIntoLoops } from '../../../src/plan/loops.js';
import type { Loop, Plan, Totals } from '../../../src/plan/plan.js';
import type { Solution } from '../../../src/solver/solution.js';
import { formatAmount, formatPercent } from '../amounts.js';
import { figures, formatFacts, formatTable } from '../table.js';
import { NO_TIME_FOR_LOADS } from './loading.js';
import { formatLoadPlan } from './print-loads.js';

/** A schedule for people: what is proven of it, the vehicle loops, and its costs once freight is routed. */
export function planSections(
  network: Network,
  solution: Solution,
  plan: Plan | null,
  loads = false,
): string[] {
  const loops = plan?.loops ?? splitIntoLoops(network, solution.trips);
  return [
    formatSummary(network, solution),
    formatLoops(loops),
    plan ? formatTotals(plan) : NO_TIME_FOR_LOADS,
    ...(plan && loads ? formatLoadPlan('nominal volumes', plan.nominal) : []),
    ...(plan && loads && plan.surging.length > 0 ? formatLoadPlan('the worst case', plan.worstCase) : []),
  ];
}

function formatSummary(network: Network, { status, cost, lowerBound, gap, budget }: Solution): string {
  const uncertain = network.orders.filter(({ deviation }) => deviation > 0).length;
  return formatFacts([
    ...(network.name ? [['Network', network.name] as [string, string]] : []),
    ['Carriers', network.carriers.map(({ code }) => code).join(', ')],
    [
      'Status',
      status === 'OPTIMAL' ? 'OPTIMAL (proven within the gap)' : 'TIME_LIMIT (the best plan found so far)',
    ],
    ['Worst-case cost', formatAmount(cost)],
    ['Lower bound', `${formatAmount(lowerBound)} (gap ${formatPercent(gap)})`],
    ['Budget', `${budget} of ${uncertain} uncertain orders may surge at once`],
  ]);
}

function formatLoops(loops: Loop[]): string {
  if (loops.length === 0) return 'No vehicle drives: every order is outsourced.';
  const rows = loops.map((loop) => [
    loop.carrier,
    loop.vehicleType,
    loop.copies * loop.cycles,
    loop.cycles,
    formatRoute(loop),
  ]);
  const table = formatTable(['Carrier', 'Type', figures('Vehicles'), figures('Cycles'), 'Route'], rows);
  return `Vehicle loops ("A -2-> B" leaves A in period 2; a vehicle stands until its next departure)\n${table}`;
}

function formatRoute({ moves }: Loop): string {
  const drives = moves.filter(({ from, to }) => from !== to);
  if (drives.length === 0) return `stands at ${moves[0].from}`;
  return drives[0].from + drives.map(({ period, to }) => ` -${period}-> ${to}`).join('');
}

function formatTotals({ nominal, worstCase }: Plan): string {
  const row = (label: string, figure: (totals: Totals) => string): string[] => [
    label,
    figure(nominal.totals),
    figure(worstCase.totals),
  ];
  return formatTable(
    ['One cycle', figures('Nominal volumes'), figures('Worst case found')],
    [
      row('Vehicles', ({ costs }) => formatAmount(costs.vehicles)),
      row('Handling and storage', ({ costs }) => formatAmount(costs.handling)),
      row('Outsourcing', ({ costs }) => formatAmount(costs.outsourcing)),
      row('Total cost', ({ costs }) => formatAmount(costs.total)),
      row('Volume', ({ volume }) => formatAmount(volume)),
      row('Volume outsourced', ({ outsourced }) => formatAmount(outsourced)),
      row('Fill rate', ({ fillRate }) => (fillRate === null ? '-' : formatPercent(fillRate, 0))),
      ['Handovers', nominal.handovers.length, worstCase.handovers.length],
    ],
  );
}
