import { basename, extname } from 'node:path';
import { InputError } from '../../src/input-error.js';
import type { Network } from '../../src/network/network.js';
import { readJsonFile } from '../../src/network/read-json.js';
import { readInputFile } from '../../src/read-input-file.js';
import { parseActuals, type Actual } from '../../src/settlement/actuals.js';
import { readTable, TABLE_LIMITS } from '../../src/tables/index.js';
import { describeTableProblem } from '../../src/tables/reading.js';
import type { TableOptions } from './table-options.js';
import { describeQuestion, tableSettings } from './table-settings.js';
import { printable } from './table.js';

/** Reads actual volumes from JSON or a table. A table without a carrier column is given as `CARRIER=FILE`. */
export async function readActuals(
  argument: string,
  network: Network,
  options: TableOptions = {},
): Promise<Actual[]> {
  const carrier = network.carriers.find(({ code }) => argument.startsWith(`${code}=`))?.code;
  const path = carrier === undefined ? argument : argument.slice(carrier.length + 1);
  if (extname(path).toLowerCase() === '.json') {
    return parseActuals(await readJsonFile(path)).filter(
      (actual) => actual.carrier === (carrier ?? actual.carrier),
    );
  }
  const carriers = network.carriers.map(({ code, name }) => ({
    code,
    name,
    refs: network.orders.filter((order) => order.carrier === code).map(({ ref }) => ref),
  }));
  const { records, problems, questions, warnings } = readTable(
    'actuals',
    { name: basename(path), content: await readInputFile(path, TABLE_LIMITS.fileSize) },
    {
      calendar: { periods: network.periods, periodHours: 24, timeZone: 'UTC' },
      terminals: [],
      carriers,
      carrier,
    },
    tableSettings(options),
  );
  const faults = [...problems.map(describeTableProblem), ...questions.map(describeQuestion)];
  if (problems.length > 0 && records.length === 0 && carrier === undefined) {
    faults.push(`if these are one carrier's orders, name it, as in ${network.carriers[0].code}=${path}`);
  }
  if (faults.length > 0) throw new InputError(faults.map((message) => ({ record: path, message })));
  for (const warning of warnings) console.error(`warning: ${path}: ${printable(warning)}`);
  return records.map(({ row, ...actual }) => actual);
}
