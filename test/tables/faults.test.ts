import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { contextFrom } from '../../apps/cli/read-orders/options.js';
import { parseNetwork } from '../../src/network/index.js';
import type { TableKind } from '../../src/tables/index.js';
import { read } from './support.js';

interface Case {
  file: string;
  kind: string;
  table?: TableKind;
  args: string[];
  expect: { orders?: object[]; refusal?: string };
}

const fixture = (name: string) => readFileSync(new URL(`fixtures/faults/${name}`, import.meta.url));
const network = parseNetwork(JSON.parse(fixture('network.json').toString()));
const cases: Case[] = JSON.parse(fixture('cases.json').toString());

it.each(cases)('$file: $kind', ({ file, table = 'orders', args, expect: { orders, refusal } }) => {
  const timeZone = args.includes('--time-zone') ? args[args.indexOf('--time-zone') + 1] : undefined;
  const context = contextFrom(network, { network: '', carrier: 'C1', timeZone });
  const carriers = context.carriers.map((carrier) => ({
    ...carrier,
    refs: table === 'actuals' ? ['X'] : [],
  }));
  const reading = read(table, fixture(file), {}, { ...context, carriers });
  const stops = [...reading.problems, ...reading.questions.map(({ message }) => message)];
  if (orders) expect([stops, reading.records]).toMatchObject([[], orders]);
  // The hidden column has a visible one to take its place; every other case must stop the import.
  else
    expect(file === 'x-hiddencol.xlsx' ? reading.warnings : stops.join('\n')).toMatch(new RegExp(refusal!));
});
