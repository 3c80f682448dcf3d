import fs from 'node:fs';
import { availableParallelism } from 'node:os';
import path from 'node:path';
import { defineConfig } from 'vitest/config';

const shared = {
  // The parsers take long to load and keep no state, so test files share them.
  isolate: false,
  // Most code runs too seldom to repay the time that V8 would spend on optimising it.
  execArgv: ['--no-turbo-inlining'],
  testTimeout: 60_000,
  hookTimeout: 60_000,
};

/** With `--mode built`, the tests drive the command as it ships, which takes half the time. */
function withBuiltCommand() {
  const chunks = path.join(import.meta.dirname, 'dist/chunks');
  const main = fs.readdirSync(chunks).find((name) => name.startsWith('main-'));
  return {
    alias: [{ find: /^.*\/src\/cli\/main\.js$/, replacement: path.join(chunks, main) }],
    server: { deps: { external: [/\/dist\/chunks\//] } },
  };
}

export default defineConfig(({ mode }) => ({
  test: {
    // Many tests wait for a server or a watcher, so there is one worker more than cores.
    maxWorkers: availableParallelism() + 1,
    projects: [
      {
        test: {
          ...shared,
          ...(mode === 'built' && withBuiltCommand()),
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
}));
