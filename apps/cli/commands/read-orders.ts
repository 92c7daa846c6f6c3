import { InvalidArgumentError, Option, type Command } from 'commander';
import { jsonOption, numberParser, wholeNumberParser } from '../options.js';
import type { ReadOrdersOptions } from '../read-orders/options.js';

const EXAMPLES = `
Fields for --map: ref, carrier, from, to, ready, readyTime, due, dueTime, volume, deviation, outsourceCost.

Examples:
  interline read-orders examples/orders.csv --network examples/network.json --carrier SCH
  interline read-orders export.xlsx --network n.json --carrier C1 --map volume=Weight --unit-factor 1/750`;

export function registerReadOrders(program: Command): void {
  program
    .command('read-orders')
    .description("read a carrier's orders from a CSV, TSV or xlsx file")
    .argument('<file>', 'the table of orders')
    .requiredOption('--network <file>', 'the network file that gives the terminals and the cycle')
    .requiredOption('--carrier <code>', 'whose orders they are')
    .addOption(jsonOption())
    .option('--skip-bad-rows', 'read the good rows, and list the others as warnings')
    .optionsGroup('The table:')
    .option(
      '--map <field=column>',
      'read a field from this header or column letter, or with "field=" from none (repeatable)',
      pair,
    )
    .option('--alias <text=terminal>', 'read a spelling as this terminal (repeatable)', pair)
    .option('--unit-factor <factor>', 'multiply volumes and deviations by this, such as 0.001 or 1/750')
    .option('--sum-lines', 'add up rows with the same reference, even exact copies')
    .option('--no-sum-lines', 'treat a repeated reference as a problem')
    .option('--sheet <name>', "a sheet's name or position (default: the one that holds orders)")
    .option(
      '--header-row <row>',
      'the row with the headers, or 0 for none (default: found)',
      wholeNumberParser(0),
    )
    .option('--encoding <name>', 'such as utf-8 or windows-1254 (default: detected)')
    .addOption(
      new Option('--decimal-mark <mark>', 'for numbers such as 1,250').choices(['point', 'comma', '.', ',']),
    )
    .addOption(new Option('--date-order <order>', 'for dates such as 03/04').choices(['dmy', 'mdy']))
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

function pair(text: string, earlier: [string, string][] = []): [string, string][] {
  const at = text.indexOf('=');
  if (at < 1) throw new InvalidArgumentError('It must be two names joined by "=".');
  return [...earlier, [text.slice(0, at).trim(), text.slice(at + 1).trim()]];
}
