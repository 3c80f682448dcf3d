import { expect, test } from 'vitest';
import { createConfiguredProject } from '../support/project.js';

const rules = (separator) => `.a{gap:8px;color:var(--color-brand)}${separator}`.repeat(3000);

test('a page with a whole application minified into it is skipped, and says so', async () => {
  const project = createConfiguredProject({ 'index.html': `<style>${rules('')}</style>` });
  const { code, stderr } = await project.run('');
  expect([code, stderr]).toEqual([0, expect.stringContaining('index.html is a bundle')]);
});

test('a page of that size that people have written is linted', async () => {
  const project = createConfiguredProject({ 'index.html': `<style>${rules('\n')}</style>` });
  expect(await project.findings()).toHaveLength(3000);
});
