import { Option, type Command } from 'commander';
import type { SettledOrder, VolumeStatus } from '../../../src/settlement/index.js';
import { RULES, type RuleKey } from '../../../src/sharing/sharing.js';
import { jsonOption } from '../options.js';
import { printJson, printSections } from '../output.js';
import { formatAccounts } from '../print-accounts.js';
import { formatSharing } from '../print-sharing.js';
import { currencyOption } from '../sharing-options.js';
import { addTableOptions, type TableOptions } from '../table-options.js';
import { formatFacts } from '../table.js';

interface Options extends TableOptions {
  rule?: RuleKey;
  currency?: string;
  json?: boolean;
}

const EXAMPLE = `
Example:
  interline plan examples/network.json --time-limit 30 --json > plan.json
  interline settle examples/network.json plan.json SCH=examples/actuals.csv

A table needs an order and a volume column, and a carrier column unless it is given as CARRIER=FILE.
JSON is a list such as [{"carrier": "C1", "ref": "O1", "volume": 12}].
A cancelled order has volume 0; an order that is not listed counts at its planned volume.
The rule and the currency are the plan's, unless you name others.`;

export function registerSettle(program: Command): void {
  const command = program
    .command('settle')
    .description('route actual volumes on a planned schedule, and work out who pays whom')
    .argument('<network>', 'the network file that was planned')
    .argument('<plan>', 'the output of "interline plan --json"')
    .argument('<actuals...>', 'the actual volumes: workbooks, CSV or JSON files')
    .addOption(new Option('--rule <rule>', 'the sharing rule').choices(RULES))
    .addOption(currencyOption())
    .addOption(jsonOption());
  addTableOptions(command).addHelpText('after', EXAMPLE).action(settleFiles);
}

async function settleFiles(
  networkPath: string,
  planPath: string,
  actualsFiles: string[],
  options: Options,
): Promise<void> {
  const { readNetworkFile } = await import('../../../src/network/read-file.js');
  const { readPlanFile } = await import('../../../src/network/read-json.js');
  const { isProvisionalPlan, parseSchedules, settle } = await import('../../../src/settlement/index.js');
  const { readActuals } = await import('../read-actuals.js');
  const { formatProvisional } = await import('../print-provisional.js');
  const network = await readNetworkFile(networkPath);
  const plan = (await readPlanFile(planPath)) as { rule?: unknown; money?: { currency?: unknown } };
  const schedules = parseSchedules(network, plan);
  const actuals = (await Promise.all(actualsFiles.map((file) => readActuals(file, network, options)))).flat();
  const plannedCurrency = plan.money?.currency;
  const provisional = isProvisionalPlan(plan);

  const { orders, loadPlan, coalitions, sharing, accounts } = await settle(network, schedules, actuals, {
    rule: options.rule ?? RULES.find((rule) => rule === plan.rule),
    currency: options.currency ?? (typeof plannedCurrency === 'string' ? plannedCurrency : undefined),
    provisional,
  });
  const warning = provisional && formatProvisional(network);
  if (options.json) {
    if (warning) console.error(`warning: ${warning}`);
    printJson({ provisional, ...sharing, money: accounts, coalitions, orders, loadPlan });
  } else {
    const money = formatAccounts(accounts, { title: 'Settlement', provisional });
    printSections([warning, formatVolumes(orders), formatSharing(sharing), money]);
  }
}

const STATUS_LABELS: [VolumeStatus, string][] = [
  ['AS_PLANNED', 'Orders within the planned range'],
  ['ABOVE_PLAN', 'Above it'],
  ['BELOW_PLAN', 'Below it'],
  ['CANCELLED', 'Cancelled'],
  ['ASSUMED', 'Not given, so taken as planned'],
];

function formatVolumes(orders: SettledOrder[]): string {
  return formatFacts([
    ...STATUS_LABELS.map(([status, label]): [string, number] => [
      label,
      orders.filter((order) => order.status === status).length,
    ]),
    ['Outsourced in part or whole', orders.filter((order) => order.outsourced > 0).length],
  ]);
}
