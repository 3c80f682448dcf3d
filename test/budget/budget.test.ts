import fs from 'node:fs';
import { expect, test } from 'vitest';
import { createProject } from '../support/project.js';
import { BUDGET } from './budget.js';

const numbered = (count, make) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => make(index + 1)));

const FILES = {
  'node_modules/.keep': '',
  'designlint.config.json': {
    tokens: 'tokens.json',
    themes: { dark: 'dark.json' },
    extends: ['recommended'],
    rules: { 'design-token/no-undefined': 'error', 'design-token/theme-contrast': 'error' },
  },
  'tokens.json': {
    space: { $type: 'dimension', ...numbered(20, (n) => [n, { $value: `${n * 4}px` }]) },
    color: {
      $type: 'color',
      ...numbered(1480, (n) => [n, { $value: `rgb(${n % 250} ${Math.floor(n / 250)} 200)` }]),
    },
  },
  'dark.json': { color: { 1: { $type: 'color', $value: '#eeeeee' } } },
  'src/clean.css': '.a { display: flex; gap: var(--space-2); color: var(--color-7); }',
  'src/raw.css': '.a { padding: 8px 13px; color: rgb(7 0 200); }',
  'src/raw.tsx': 'export const a = <p style={{ gap: 12 }} />;',
  'src/card/a.css': '.card { --card-gap: var(--space-2); }',
  'src/card/b.css': '.card { gap: var(--card-gap); color: var(--color-7); }',
  ...numbered(200, (n) => [`other/${n}.css`, '.b { gap: 8px; }']),
};

const RUNS = {
  version: ['--version', /^\d+\./],
  'a clean stylesheet': ['src/clean.css', /^$/],
  'a stylesheet and a script with findings': ['src/raw.css src/raw.tsx', /4 problems/],
  'a variable that a neighbour sets': ['src/card/b.css', /^$/],
};

/** Makes a process take the files for a minute old, so that it trusts their times. */
const LATER = 'const { now } = Date; Date.now = () => now() + 60_000;';

test.each(Object.entries(BUDGET))('the budget holds for %s', (name, budget) => {
  const project = createProject({ ...FILES, 'later.cjs': LATER });
  const [args, report] = RUNS[name];
  const run = (env) => project.spawn(args, { env: { ...process.env, ...env } });
  run({ NODE_OPTIONS: '--require ./later.cjs' });

  const { stdout } = run({
    NODE_OPTIONS: `--require ./later.cjs --import ${new URL('count.js', import.meta.url)}`,
    DESIGN_LINT_CACHE: 'read',
    COUNTS_FILE: project.path('counts.json'),
  });
  expect(stdout).toMatch(report);

  const counts = JSON.parse(fs.readFileSync(project.path('counts.json'), 'utf8'));
  for (const [measure, most] of Object.entries(budget)) {
    expect
      .soft(counts[measure], `${measure}, as test/budget/budget.ts limits it`)
      .toBeLessThanOrEqual(most);
    // A count of nothing would mean that the counting has broken.
    if (most > 0) expect.soft(counts[measure], measure).toBeGreaterThan(0);
  }
});
