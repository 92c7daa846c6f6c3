import { expect, test } from './support/index.js';

test('the explorer reads the schema and runs a query as the person who is signed in', async ({
  coordinator: { page },
}) => {
  await page.goto('/graphql');
  await page.getByRole('button', { name: /^Execute query/ }).click();
  await expect(page.getByRole('region', { name: 'Result Window' })).toContainText('Alliance office');
  await page.getByRole('button', { name: 'Show Documentation Explorer' }).click();
  await expect(page.getByRole('link', { name: 'Mutation', exact: true })).toBeVisible();
});
