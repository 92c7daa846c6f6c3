import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { network } from '../settlement/two-carriers.js';
import { BUILT, runToEnd } from '../support/interline-process.js';

const folder = mkdtempSync(join(tmpdir(), 'interline-sharing-'));
afterAll(() => rmSync(folder, { recursive: true }));

function saved(name: string, text: string) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

const interline = (...args: string[]) => runToEnd([...BUILT, ...args], {});

test("allocate gives the figures of the manual's worked example, as costs", async () => {
  const { allocations, core } = JSON.parse(
    (await interline('allocate', 'examples/game.json', '--json')).stdout,
  );
  const savings = Object.entries<any>(allocations).map(([rule, { shares, verdict }]) => [
    rule,
    [6000 - shares.North, 4000 - shares.Central, 2000 - shares.Coast].map(Math.round),
    verdict,
  ]);
  expect(savings).toEqual([
    ['equal', [1000, 1000, 1000], 'UNSTABLE'],
    ['investment', [1500, 900, 600], 'UNSTABLE'],
    ['proportional', [1500, 1000, 500], 'UNSTABLE'],
    ['shapley', [1450, 1300, 250], 'STABLE'],
    ['nucleolus', [1575, 1275, 150], 'STABLE'],
    ['equalProfit', [1620, 1080, 300], 'STABLE'],
    ['provenStable', [1575, 1275, 150], 'STABLE'],
  ]);
  expect(allocations.equal.blocking).toEqual([{ members: ['North', 'Central'], gain: 700 }]);
  expect(core).toMatchObject({
    empty: false,
    leastCoreEpsilon: -150,
    subsidy: 0,
    ranges: { Coast: { min: 1700, max: 2000 } },
  });
});

test('allocate says in words when another rule would be stable', async () => {
  const { stdout } = await interline('allocate', 'examples/game.json', '--rule', 'equal');
  expect(stdout).toMatch(/equal, is UNSTABLE.*Stable instead: shapley, nucleolus, equalProfit/);
  expect(stdout).toMatch(/equal +North, Central +700\.00/);
});

test('a bad game exits with 2 and names the coalition', async () => {
  const game = saved(
    'game.json',
    JSON.stringify({ kind: 'cost', players: ['A', 'B'], values: { A: 4, B: 5 } }),
  );
  expect(await interline('allocate', game, '--json')).toMatchObject({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining('coalition "A,B": is missing'),
  });
});

test("settle takes plan's output, its rule and currency, and each carrier's own file", async () => {
  const file = saved('network.json', JSON.stringify(network));
  const planned = await interline('plan', file, '--rule', 'shapley', '--currency', 'JPY', '--json');
  const plan = saved('plan.json', planned.stdout);
  const north = saved('north.csv', 'Order;Actual\nO1;12,5\n');
  const south = saved('south.json', JSON.stringify([{ carrier: 'South', ref: 'O1', volume: 6 }]));

  const { money, orders, provisional } = JSON.parse(
    (await interline('settle', file, plan, `North=${north}`, south, '--json')).stdout,
  );
  expect(orders.map(({ volume }) => volume)).toEqual([12.5, 6]);
  expect(provisional).toBe(false);
  expect(money).toMatchObject({
    rule: 'shapley',
    currency: 'JPY',
    transfers: [{ from: 'South', to: 'North', amount: 66 }],
  });
  const doubtful = [
    'settle',
    file,
    plan,
    `North=${saved('status.csv', 'Order;Actual;Status\nO1;5;Storno Kunde\n')}`,
  ];
  expect((await interline(...doubtful)).stderr).toContain("'status:storno kunde=cancelled'");
  const answered = await interline(...doubtful, '--answer', 'status:storno kunde=cancelled', '--json');
  expect(JSON.parse(answered.stdout).orders[0].volume).toBe(0);
  const rough = saved('rough.json', JSON.stringify({ ...JSON.parse(planned.stdout), provisional: true }));
  expect((await interline('settle', file, rough, south)).stdout).toMatch(
    /^PROVISIONAL: [^]*PROVISIONAL\. Settlement[^]*Who pays whom[^]*South +North +66\n/,
  );
  expect(await interline('settle', file, plan, north)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('North='),
  });
});
