import { defineConfig } from 'vitest/config';

const shared = {
  // Two copies of graphql, one CommonJS and one ESM, refuse each other's schemas.
  alias: [{ find: /^graphql$/, replacement: 'graphql/index.js' }],
  // Files that share a process also share its loaded modules and solver threads, which take seconds to start.
  isolate: false,
  testTimeout: 300_000,
  hookTimeout: 300_000,
};

export default defineConfig({
  test: {
    maxWorkers: 2,
    projects: [
      {
        test: {
          ...shared,
          name: 'library',
          include: ['test/**/*.test.ts'],
          exclude: ['test/{api,system,e2e}/**'],
        },
      },
      {
        test: {
          ...shared,
          name: 'api',
          include: ['test/{api,system}/**/*.test.ts'],
          globalSetup: ['test/support/postgres-setup.ts'],
        },
      },
    ],
  },
});
