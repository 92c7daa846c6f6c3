import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { defineConfig } from '@playwright/test';
import { DEV_PORT } from './test/e2e/support/server.js';

/** Without one on this machine, Playwright falls back on the browser it can install itself. */
function findChromium(): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable']
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find((path) => existsSync(path));
}

// From source, a page is compiled when it is first asked for.
const patience = DEV_PORT ? 4 : 1;

export default defineConfig({
  testDir: 'test/e2e',
  outputDir: join('test-results', DEV_PORT ?? 'built'),
  // The server and its solver need the other core.
  workers: 1,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  timeout: 180_000 * patience,
  expect: { timeout: 20_000 * patience },
  use: {
    locale: 'en-GB',
    timezoneId: 'Europe/Berlin',
    viewport: { width: 1280, height: 800 },
    contextOptions: { reducedMotion: 'reduce' },
    actionTimeout: 30_000 * patience,
    screenshot: 'only-on-failure',
    launchOptions: {
      executablePath: process.env.INTERLINE_CHROMIUM ?? findChromium(),
      args: ['--disable-quic'],
    },
  },
});
