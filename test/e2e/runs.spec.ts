import { expect, expectAccessible, type Person, test } from './support/index.js';

const TERMINALS = 10;
const CARRIERS = ['North', 'South', 'Candidate'];

/** An alliance with far too many orders to be proven while the test watches. */
async function hardRound(coordinator: Person) {
  const settings = { name: 'Runs', periods: 5, periodHours: 24, startTime: '00:00', freightUnit: 'pallets' };
  const allianceId = (await coordinator.mutate('allianceCreate', settings, 'alliance { id }')).alliance.id;
  const roundId = (await coordinator.mutate('roundCreate', { allianceId }, 'round { id }')).round.id;
  const terminals: string[] = [];
  for (let index = 0; index < TERMINALS; index++) {
    const place = {
      name: `Depot ${index + 1}`,
      lat: 50 + (index % 3) * 0.8,
      lon: 7 + ((index * 7) % 10) * 0.35,
    };
    terminals.push(
      (await coordinator.mutate('terminalCreate', { allianceId, ...place }, 'terminal { id }')).terminal.id,
    );
  }
  const carrierIds: string[] = [];
  for (const [shift, name] of CARRIERS.entries()) {
    const carrierId = (await coordinator.mutate('carrierCreate', { allianceId, name }, 'carrier { id }'))
      .carrier.id;
    carrierIds.push(carrierId);
    await coordinator.mutate('serviceAreaUpdate', { carrierId, add: terminals });
    await coordinator.mutate('vehicleTypeCreate', { carrierId, name: 'truck', capacity: 33 });
    const orders = Array.from({ length: 40 }, (_, index) => ({
      ref: `${name}-${index}`,
      from: terminals[(index + shift) % TERMINALS],
      to: terminals[(index + shift + 1 + ((index * 5 + shift) % (TERMINALS - 1))) % TERMINALS],
      ready: 1 + (index % 3),
      due: 3 + (index % 3),
      volume: 4 + (index % 9),
      deviation: 2 + (index % 4),
      outsourceCost: 150,
    }));
    await coordinator.mutate('ordersSave', { roundId, carrierId, orders });
  }
  const { issued } = await coordinator.mutate(
    'invitationCreate',
    { allianceId, carrierId: carrierIds[0] },
    'issued { url }',
  );
  return { round: `/alliances/${allianceId}/rounds/${roundId}`, invitation: issued.url };
}

test('a run is started, watched, stopped, published and answered', async ({ coordinator, join }) => {
  const { round, invitation } = await hardRound(coordinator);
  const { page } = coordinator;
  const dialog = page.getByRole('dialog');

  await test.step('caution is chosen in words, with Γ one click away', async () => {
    await page.goto(`${round}/runs`);
    await expect(page.getByText('No runs yet')).toBeVisible();
    await page.getByRole('button', { name: 'New run' }).click();
    await expect(dialog).toContainText('Not marked ready: ');
    await dialog.getByRole('checkbox', { name: /Candidate/ }).uncheck();
    await dialog.getByRole('radio', { name: /Everything at once/ }).check();
    await expect(dialog).toContainText('any 80 of the 80 uncertain orders');
    await dialog.getByText('Set Γ yourself').click();
    await dialog.getByLabel('Orders that may surge at once').fill('12');
    await expect(dialog).toContainText('any 12 of the 80 uncertain orders');
    await expect(dialog.getByLabel('Time limit').locator('option:checked')).toContainText('(suggested)');
    await dialog.getByLabel('Time limit').selectOption('10');
    await expect(dialog).toContainText('much less than the suggested');
    await dialog.getByLabel('Time limit').selectOption('300');
    await dialog.getByText('Advanced').click();
    await dialog.getByLabel('Seed').fill('42');
    await expectAccessible(page);
    await dialog.getByRole('button', { name: 'Start run' }).click();
  });

  await test.step('the run is live until it is stopped', async () => {
    await expect(page.getByRole('figure')).toContainText('Proven floor', { timeout: 60_000 });
    await expect(page.getByText(/^\d of 3$/)).toBeVisible();
    await expectAccessible(page);
    await page.getByRole('button', { name: 'Stop and keep the best' }).click();
    await expect(page.getByText('Stopped early')).toBeVisible({ timeout: 120_000 });
    await expect(page.getByRole('table', { name: 'Coalitions' }).getByRole('row')).toHaveCount(4);
    await expect(page.getByText('12 orders may surge at once')).toBeVisible();
    await expect(page.getByRole('main')).toContainText('Seed42');
  });

  await test.step('it is published', async () => {
    await page.getByRole('button', { name: 'Publish' }).click();
    await expect(dialog).toContainText('Not in this plan: Candidate.');
    await dialog.getByRole('button', { name: 'Publish to carriers' }).click();
    await expect(page.getByText('0 of 2 carriers have accepted.')).toBeVisible();
    await expectAccessible(page);
  });

  await test.step('a carrier objects, and then accepts', async () => {
    const carrier = (await join(invitation)).page;
    await carrier.goto(`${page.url()}/share`);
    await carrier.getByRole('button', { name: 'Object' }).click();
    await carrier.getByLabel('What should change?').fill('No departures on <b>Friday</b>, please.');
    await carrier.getByRole('button', { name: 'Send objection' }).click();
    await expect(carrier.getByText('You objected to this plan')).toBeVisible();
    await page.reload();
    await expect(page.getByRole('row', { name: /North Objects/ })).toContainText('<b>Friday</b>');

    await carrier.getByRole('button', { name: 'Accept' }).click();
    await expect(carrier.getByText('You accepted this plan')).toBeVisible();
    await page.reload();
    await expect(page.getByText('1 of 2 carriers have accepted.')).toBeVisible();
  });
});
