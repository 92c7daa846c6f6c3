import { expect, type Locator, type Page } from '@playwright/test';

export const button = (within: Page | Locator, name: string | RegExp) =>
  within.getByRole('button', { name, exact: true });
export const link = (within: Page | Locator, name: string | RegExp) =>
  within.getByRole('link', { name, exact: true });
export const heading = (page: Page, name: string | RegExp) =>
  page.getByRole('heading', { name, exact: true });

/** Follows a link of the sidebar. */
export async function goTo(page: Page, name: string) {
  const target = link(page.getByRole('navigation', { name: 'Main' }), name);
  await target.click();
  await expect(target).toHaveAttribute('aria-current', 'page');
}

/** Types into fields, by their labels. */
export async function fill(within: Page | Locator, values: Record<string, string>) {
  for (const [label, value] of Object.entries(values))
    await within.getByLabel(label, { exact: true }).fill(value);
}

/** Fills in the open dialog, sends it, and waits for it to close. */
export async function submitDialog(page: Page, values: Record<string, string>, submit: string) {
  const dialog = page.getByRole('dialog');
  await fill(dialog, values);
  await button(dialog, submit).click();
  await expect(dialog).toBeHidden();
}
