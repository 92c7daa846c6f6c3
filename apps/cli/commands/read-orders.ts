import { Option, type Command } from 'commander';
import { jsonOption, numberParser } from '../options.js';
import type { ReadOrdersOptions } from '../read-orders/options.js';
import { addTableOptions, pair } from '../table-options.js';

const EXAMPLES = `
Fields for --map: ref, carrier, from, to, ready, readyTime, due, dueTime, volume, deviation, outsourceCost,
timeZone, unit, currency, cancelled.

Examples:
  interline read-orders examples/orders.csv --network examples/network.json --carrier SCH
  interline read-orders export.xlsx --network n.json --carrier C1 --map volume=Weight --unit-factor 1/750`;

export function registerReadOrders(program: Command): void {
  const command = program
    .command('read-orders')
    .description("read a carrier's orders from a workbook, or a CSV or TSV file")
    .argument('<file>', 'the table of orders')
    .requiredOption('--network <file>', 'the network file that gives the terminals and the cycle')
    .requiredOption('--carrier <code>', 'whose orders they are')
    .addOption(jsonOption())
    .option('--skip-bad-rows', 'read the good rows, and list the others as warnings');
  addTableOptions(command)
    .option('--alias <text=terminal>', 'read a spelling as this terminal (repeatable)', pair)
    .addOption(new Option('--date-order <order>', 'for dates such as 03/04').choices(['dmy', 'mdy']))
    .option(
      '--layouts <file>',
      'remember the mapping and the answers in this file, for tables with the same headers',
    )
    .optionsGroup('The calendar, for weekdays and dates:')
    .option(
      '--period-hours <hours>',
      'the length of a period (default: 24)',
      numberParser('from 0.25 to 168', (hours) => hours >= 0.25 && hours <= 168),
    )
    .option(
      '--cycle-start <start>',
      'when period 1 begins: a weekday or a date, with or without a time (default: Monday)',
    )
    .option(
      '--time-zone <zone>',
      'into which times with an offset are converted, such as Europe/Berlin (default: UTC)',
    )
    .optionsGroup('Defaults, for orders that give none:')
    .option('--default-deviation <share>', 'as a share of the volume, such as 20% or 0.2 (default: 0)')
    .option(
      '--default-outsource-cost <cost>',
      "per unit (default: the median of the carrier's orders in the network)",
    )
    .addHelpText('after', EXAMPLES)
    .action(async (file: string, options: ReadOrdersOptions) => {
      const { readOrders } = await import('../read-orders/read-orders.js');
      await readOrders(file, options);
    });
}
