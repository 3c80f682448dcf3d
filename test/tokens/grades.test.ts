import { expect, test } from 'vitest';
import { createProject } from '../support/project.js';

const color = ($value) => ({ $type: 'color', $value });

test('a token with no value is broken, and two that share a name are not', async () => {
  const project = createProject({
    'designlint.config.json': { tokens: 'tokens.json' },
    'tokens.json': { lost: color('{nowhere}'), 'a-b': color('#000'), a: { b: color('#fff') } },
  });
  const { stdout } = await project.run('--format json');
  expect(JSON.parse(stdout).flatMap(({ messages }) => messages)).toMatchObject([
    { severity: 2, grade: 'broken', message: expect.stringContaining('names no token') },
    { severity: 2, grade: 'choice', message: expect.stringContaining('both named --a-b') },
  ]);
});
