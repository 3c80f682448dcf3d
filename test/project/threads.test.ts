import { expect, test } from 'vitest';
import { createConfiguredProject } from '../support/project.js';

const SAMPLES = {
  css: '.a { padding: 8px; color: var(--color-own); }',
  scss: '.a { margin: 7px',
  tsx: 'export const a = <p style={{ color: "#fff" }} />;',
};

const plugin = (inWorker) => `import { appendFileSync } from 'node:fs';
import { isMainThread } from 'node:worker_threads';
export default { rules: [{
  name: 'spy/all',
  meta: { description: 'Reports every declaration' },
  create(context) {
    if (!isMainThread) { ${inWorker} }
    return { Declaration: (node) => context.report({ node, message: node.property }) };
  },
}] };`;

function largeProject(inWorker) {
  const files = Array.from({ length: 1000 }, (_, index) =>
    Object.entries(SAMPLES).map(([kind, text]) => [`src/${index}.${kind}`, text]),
  );
  return createConfiguredProject(
    { ...Object.fromEntries(files.flat()), 'spy.mjs': plugin(inWorker), 'trace.txt': '' },
    { plugins: ['./spy.mjs'], extends: ['recommended'], rules: { 'spy/all': 'warn' } },
  );
}

test('several threads give the report of one, plugins and --rule included', () => {
  const project = largeProject("appendFileSync('trace.txt', '.');");
  const args = 'src --format json --rule design-token/colors:warn --concurrency';
  const alone = project.spawn(`${args} 1`);
  expect(project.read('trace.txt')).toBe('');

  expect(project.spawn(`${args} 2`)).toEqual(alone);
  expect(project.read('trace.txt')).not.toBe('');
}, 60_000);

test('the main thread does the work of one that dies', () => {
  const project = largeProject('process.exit(3);');
  const { stdout, stderr } = project.spawn('src --concurrency 2');
  expect(stderr).toContain('A worker thread failed');
  expect(stdout).toBe(project.spawn('src --concurrency 1').stdout);
}, 60_000);
