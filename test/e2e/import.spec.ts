import { readFileSync } from 'node:fs';
import { examplePath } from '../network/example.js';
import { expect, expectAccessible, test } from './support/index.js';

const TABLE = [
  'Auftrag;Von;Nach;Bereit;Fällig;Masse',
  'N-1;Köln;LIEGE;Mo 08:00;Do;1,500',
  'N-2;Gent;Lille;Mo;Mi;750',
  'N-3;Lille;Antwerp;Di;Fr;viel',
  'N-4;Antwerp;Lille;Mi;Fr;3000',
].join('\r\n');

test('a carrier uploads a table with two bad rows into an imported network', async ({
  coordinator,
  join,
}) => {
  await coordinator.page.goto('/alliances/import');
  await coordinator.page.getByLabel('Choose a network file').setInputFiles(examplePath('network.json'));
  await expect(coordinator.page.getByLabel('Name')).toHaveValue(/^Scheldt to Rhine/);
  await expectAccessible(coordinator.page);
  await coordinator.page.getByRole('button', { name: 'Import network' }).click();
  await coordinator.page.waitForURL(/alliances\/[\da-f-]{36}$/);

  const allianceId = coordinator.page.url().split('/').at(-1);
  const { alliance } = await coordinator.graphql(
    'query ($allianceId: ID!) { alliance(id: $allianceId) { carriers { id } rounds { nodes { id } } } }',
    { allianceId },
  );
  const { invitationCreate } = await coordinator.graphql(
    'mutation ($input: InvitationCreateInput!) { invitationCreate(input: $input) { issued { token } } }',
    { input: { allianceId, carrierId: alliance.carriers[0].id } },
  );
  const { page } = await join(invitationCreate.issued.token);
  await page.goto(`/alliances/${allianceId}/rounds/${alliance.rounds.nodes[0].id}/orders`);

  const dialog = page.getByRole('dialog');
  await page.getByRole('button', { name: 'Import' }).click();
  const file = { name: 'week.csv', mimeType: 'text/csv', buffer: Buffer.from(TABLE, 'latin1') };
  await dialog.getByLabel('Choose a file').setInputFiles(file);
  await dialog.getByLabel('Volume', { exact: true }).selectOption('Masse');
  await dialog.getByRole('button', { name: 'Point: 1,250.50' }).click();
  await dialog.getByLabel('Outsourcing cost per unit').fill('70');
  await page.keyboard.press('Enter');
  await dialog.getByLabel('Unit factor').fill('1/750');
  await page.keyboard.press('Enter');

  const problems = dialog.getByRole('table', { name: 'Problems' }).locator('tbody tr');
  await expect(problems).toHaveText([/3.*Von.*Gent.*did you mean Ghent/, /4.*Masse.*viel.*is not a number/]);
  await expect(dialog.getByRole('row', { name: 'N-1' })).toContainText(/Köln.*Liège.*Tue.*Mo 08:00.*Thu/);
  await expect(dialog.getByText('multiplied by the unit factor')).toBeVisible();
  await expectAccessible(page);
  await dialog.getByRole('button', { name: 'Import 2 orders, skip 2 rows' }).click();
  await expect(dialog).toBeHidden();
  await expect(page.getByRole('row', { name: 'N-4' })).toBeVisible();
  await expect(page.getByRole('row', { name: 'N-2' })).toBeHidden();

  // The mended table, pasted: the mapping is remembered, and nothing comes in twice.
  await page.getByRole('button', { name: 'Import' }).click();
  await dialog
    .getByLabel('Or paste cells')
    .fill(TABLE.replaceAll(';', '\t').replace('viel', '1500').replace('1,500', '1500'));
  await dialog.getByRole('button', { name: 'Read pasted cells' }).click();
  await expect(dialog.getByText('Mapping remembered')).toBeVisible();
  await dialog.getByLabel('Outsourcing cost per unit').fill('70');
  await page.keyboard.press('Enter');
  await dialog.getByRole('button', { name: 'Use Ghent' }).click();
  await dialog.getByRole('button', { name: 'Import 4 orders', exact: true }).click();
  await expect(page.getByText('Imported: 2 new, 0 changed, 2 unchanged')).toBeVisible();

  // What the reader does not know is asked once. A cancelled order is deleted.
  const paste = async (...rows: string[]) => {
    await page.getByRole('button', { name: 'Import' }).click();
    await dialog
      .getByLabel('Or paste cells')
      .fill(['Ref;From;To;Ready;Due;Qty;UOM;Spot rate (total);Status', ...rows].join('\n'));
    await dialog.getByRole('button', { name: 'Read pasted cells' }).click();
  };
  const held = 'N-5;Köln (DE);Lille;Mon;Wed;80;CTN;300;On hold';
  await paste(
    held,
    'N-6;Ghent;Lille;Mon;Wed;3;PAL;150;Booked',
    'N-4;Antwerp;Lille;Wed;Fri;4;PAL;280;Cancelled',
  );
  await dialog.getByRole('button', { name: 'It stands: import it' }).click();
  await dialog.getByRole('button', { name: 'The price of the whole row' }).click();
  await dialog.getByLabel('Multiply by').fill('1/40');
  await page.keyboard.press('Enter');
  await expect(dialog.getByRole('row', { name: 'N-5' })).toContainText(/2.*150/);
  await expectAccessible(page);
  await dialog.getByRole('button', { name: 'Import 2 orders, delete 1' }).click();
  await expect(page.getByRole('row', { name: 'N-4' })).toBeHidden();
  await paste(held);
  await expect(dialog.getByLabel('What does “On hold” mean?')).toHaveValue('live');
  await expect(dialog.getByRole('button', { name: 'Import 1 order', exact: true })).toBeEnabled();
  await page.keyboard.press('Escape');

  await page.getByRole('button', { name: 'Download' }).click();
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('menuitem', { name: 'Orders (CSV)' }).click(),
  ]);
  const exported = readFileSync(await download.path(), 'utf8');
  expect(exported).toContain('N-1,CGN,LGG,2,4,2,0,70');
  expect(exported).not.toContain('K-210');
});
