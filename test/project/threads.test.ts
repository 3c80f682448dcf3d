import { expect, test } from 'vitest';
import { workersFor } from '../../src/project/linting/schedule.js';
import { createConfiguredProject } from '../support/project.js';

const SAMPLES = {
  css: '.a { padding: 8px; color: var(--color-own); }',
  scss: '.a { margin: 7px',
  tsx: 'export const a = <p style={{ color: "#fff" }} />;',
};

const PLUGIN = `import { appendFileSync } from 'node:fs';
import { isMainThread } from 'node:worker_threads';
export default { rules: [{
  name: 'spy/all',
  meta: { description: 'Reports every declaration' },
  create(context) {
    if (!isMainThread && process.env.WORKERS_DIE) process.exit(3);
    if (!isMainThread) appendFileSync('trace.txt', '.');
    return { Declaration: (node) => context.report({ node, message: node.property }) };
  },
}] };`;

/** It takes 400 files to start a thread. Most of them need not have anything in them. */
function largeProject() {
  const files = Array.from({ length: 140 }, (_, index) =>
    Object.entries(SAMPLES).map(([kind, text]) => [`src/${index}.${kind}`, index % 10 ? '' : text]),
  );
  return createConfiguredProject(
    { ...Object.fromEntries(files.flat()), 'spy.mjs': PLUGIN, 'trace.txt': '' },
    { plugins: ['./spy.mjs'], extends: ['recommended'], rules: { 'spy/all': 'warn' } },
  );
}

test('several threads give the report of one, with plugins and --rule, and also if one dies', () => {
  const project = largeProject();
  const args = 'src --format json --rule design-token/colors:warn --concurrency';
  const alone = project.spawn(`${args} 1`);
  expect(project.read('trace.txt')).toBe('');

  expect(project.spawn(`${args} 2`)).toEqual(alone);
  expect(project.read('trace.txt')).not.toBe('');

  expect(project.spawn(`${args} 2`, { env: { ...process.env, WORKERS_DIE: '1' } })).toEqual({
    ...alone,
    stderr: expect.stringContaining('A worker thread failed'),
  });
});

test.each([
  [399, 8, 0],
  [400, 8, 1],
  [900, 8, 2],
  [50_000, 8, 7],
  [50_000, 1, 0],
])('%i files with a concurrency of %i start %i more threads', (files, concurrency, workers) =>
  expect(workersFor(files, concurrency)).toBe(workers),
);
