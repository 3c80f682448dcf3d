import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

// The parsers take long to load and keep no state, so test files share them.
const shared = { isolate: false, testTimeout: 60_000, hookTimeout: 60_000 };

export default defineConfig({
  test: {
    // Many tests wait for a server or a watcher, so there is one worker more than cores.
    maxWorkers: availableParallelism() + 1,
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
