import { defineConfig } from 'vitest/config';

// The parsers take long to load and keep no state, so test files share them.
const shared = { isolate: false, testTimeout: 60_000, hookTimeout: 60_000 };

export default defineConfig({
  test: {
    // The main process only hands out files, so it needs no core of its own.
    maxWorkers: '100%',
    projects: [
      {
        test: {
          ...shared,
          name: 'node',
          include: ['test/**/*.test.ts'],
          exclude: ['test/browser/**', 'test/stacks/real/**'],
        },
      },
      { test: { ...shared, name: 'browser', include: ['test/browser/*.test.ts'] } },
      {
        test: {
          ...shared,
          name: 'stacks',
          include: ['test/stacks/real/*.test.ts'],
          // A first run installs the libraries.
          testTimeout: 300_000,
        },
      },
    ],
  },
});
