import { InvalidArgumentError, Option, type Command } from 'commander';
import { wholeNumberParser } from './options.js';

export interface TableOptions {
  map?: [field: string, column: string][];
  answer?: [key: string, answer: string][];
  unitFactor?: string;
  sumLines?: boolean;
  sheet?: string;
  headerRow?: number;
  encoding?: string;
  decimalMark?: 'point' | 'comma' | '.' | ',';
}

/** The options with which any table is corrected, and its questions are answered. */
export function addTableOptions(command: Command): Command {
  return command
    .optionsGroup('The table:')
    .option(
      '--map <field=column>',
      'read a field from this header or column letter, or with "field=" from none (repeatable)',
      pair,
    )
    .option(
      '--answer <key=answer>',
      'answer a question about the table, as its message shows (repeatable)',
      pair,
    )
    .option('--unit-factor <factor>', 'multiply quantities by this, such as 0.001 or 1/750')
    .option('--sum-lines', 'add up rows with the same reference, even exact copies')
    .option('--no-sum-lines', 'treat a repeated reference as a problem')
    .option('--sheet <name>', "a sheet's name or position (default: the one that fits best)")
    .option(
      '--header-row <row>',
      'the row with the headers, or 0 for none (default: found)',
      wholeNumberParser(0),
    )
    .option('--encoding <name>', 'such as utf-8 or windows-1254 (default: detected)')
    .addOption(
      new Option('--decimal-mark <mark>', 'for numbers such as 1,250').choices(['point', 'comma', '.', ',']),
    );
}

export function pair(text: string, earlier: [string, string][] = []): [string, string][] {
  const at = text.indexOf('=');
  if (at < 1) throw new InvalidArgumentError('It must be two names joined by "=".');
  return [...earlier, [text.slice(0, at).trim(), text.slice(at + 1).trim()]];
}
