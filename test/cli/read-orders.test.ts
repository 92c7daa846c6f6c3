import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { exampleNetwork, examplePath } from '../network/example.js';
import { BUILT, runToEnd } from '../support/interline-process.js';

const folder = mkdtempSync(join(tmpdir(), 'interline-orders-'));
afterAll(() => rmSync(folder, { recursive: true }));

const readOrders = (file: string, ...options: string[]) =>
  runToEnd(
    [...BUILT, 'read-orders', file, '--network', examplePath('network.json'), '--carrier', 'SCH', ...options],
    {},
  );

function saved(...rows: string[]) {
  writeFileSync(join(folder, 'orders.csv'), rows.join('\n'));
  return join(folder, 'orders.csv');
}

test('gives the orders as a network file has them, with no options', async () => {
  const { orders, warnings } = JSON.parse((await readOrders(examplePath('orders-tms.csv'), '--json')).stdout);
  expect(orders).toEqual(exampleNetwork().orders.filter(({ carrier }) => carrier === 'SCH'));
  expect(warnings).toContain('Columns left unused: "Pos.".');
});

test('exits with 2 and every problem, or reads the good rows on request', async () => {
  const bad = Array.from({ length: 60 }, (_, i) => `B${i},GNT,Atlantis,1,2,3`);
  const file = saved('Ref,From,To,Ready,Due,Qty', 'A,GNT,LIL,Mon,Tue,3', ...bad);
  const refused = await readOrders(file, '--json');
  expect(refused).toMatchObject({ code: 2, stdout: '' });
  expect(refused.stderr).toContain('row 62, column "To": "Atlantis" is not a known terminal');

  const { code, stdout } = await readOrders(file, '--skip-bad-rows');
  expect(code).toBe(0);
  expect(stdout).toMatch(/^A +GNT +LIL +1 \(Mon\)/m);
  expect(stdout).toContain('the default applies: 62 per unit');
});

test('names the option that answers a question, and applies its options', async () => {
  const file = saved('Ref;From;To;Ready;Due;Mass', 'A;Gand;LIL;03/03/2027;03/04/2027 23:30Z;1,500');
  const options = ['--map', 'volume=Mass', '--alias', 'Gand=GNT', '--json'];
  expect((await readOrders(file, ...options)).stderr).toMatch(/--date-order[^]*--decimal-mark/);

  const more =
    '--date-order mdy --decimal-mark point --unit-factor 1/750 --cycle-start 2027-03-02 --time-zone Europe/Brussels --default-deviation 25% --default-outsource-cost 70';
  const { orders } = JSON.parse((await readOrders(file, ...options, ...more.split(' '))).stdout);
  expect(orders).toMatchObject([
    { from: 'GNT', ready: 2, due: 3, volume: 2, deviation: 0.5, outsourceCost: 70 },
  ]);
});

test('remembers answers in a file of layouts, and overwrites no other file', async () => {
  const file = saved('Ref;From;To;Ready;Due;Qty;Status', 'A;GNT;LIL;1;2;3;On hold');
  const options = ['--json', '--layouts', join(folder, 'layouts.json')];
  expect((await readOrders(file, ...options)).stderr).toContain("give --answer 'status:on hold=live'");
  await readOrders(file, ...options, '--answer', 'status:on hold=live');
  expect(JSON.parse((await readOrders(file, ...options)).stdout).orders).toMatchObject([{ ref: 'A' }]);
  writeFileSync(join(folder, 'layouts.json'), '{}');
  expect(await readOrders(file, ...options)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('not a file of layouts'),
  });
});
