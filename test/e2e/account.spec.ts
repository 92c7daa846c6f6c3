import { expect, expectAccessible, newCredentials, test } from './support/index.js';

test('a coordinator sets up, changes their password and signs in again', async ({
  page,
  newPage,
  server,
  faults,
}) => {
  const { email, password } = newCredentials('coordinator');
  const link = await server.setupLink();
  await page.goto(link);
  await page.getByLabel('Name').fill('Alliance office');
  await page.getByLabel('Email').fill(email);
  await page.getByLabel('Password').fill('short');
  await page.getByRole('button', { name: 'Create account' }).click();
  await expect(page.getByText('Use at least 8 characters.')).toBeVisible();
  await expectAccessible(page);
  await page.getByLabel('Password').fill(password);
  await page.getByRole('button', { name: 'Create account' }).click();
  await expect(page).not.toHaveURL(/setup|sign-in/);

  await page.goto('/account');
  await page.getByLabel('Current password').fill(password);
  await page.getByLabel('New password').fill('a second password');
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Change password' }).click();
  await expect(page.getByText('Password changed').first()).toBeVisible();
  await page.reload();
  await expect(page.getByText(`You sign in as ${email}`)).toBeVisible();

  const other = await newPage();
  await other.goto(link);
  await expect(other.getByText('This link has been used')).toBeVisible();
  await other.goto('/forgot-password');
  await expect(other.getByText('This installation sends no mail')).toBeVisible();
  await other.goto('/account');
  await other.getByLabel('Email').fill(email);
  await other.getByLabel('Password').fill(password);
  await other.getByRole('button', { name: 'Sign in' }).click();
  await expect(other.getByText('The email or the password is wrong.')).toBeVisible();
  await expectAccessible(other);
  await other.getByLabel('Password').fill('a second password');
  await other.getByRole('button', { name: 'Sign in' }).click();
  await expect(other).toHaveURL('/account');

  // The browser itself reports the refused sign-in.
  expect(faults.splice(0)).toEqual([expect.stringMatching(/401.*callback\/credentials/)]);
});
