import fs from 'node:fs';
import { expect, test } from 'vitest';
import { createProject } from '../support/project.js';

const CACHE = 'node_modules/.cache/design-lint';
const config = (value, lead = '') =>
  `import { defineConfig } from 'design-lint';\n${lead}\nexport default defineConfig({ tokens: { colors: { a: ${value} as string } } });`;

function projectWith(text, files = {}) {
  const project = createProject({
    'designlint.config.ts': text,
    'a.css': '.a { color: red; }',
    ...files,
  });
  project.installSelf();
  return project;
}

test('is transpiled once for each content, and again if the copy is damaged', () => {
  const project = projectWith(config("'red'"));
  expect(project.spawn('a.css').code).toBe(0);

  const [copy] = fs.readdirSync(project.path(CACHE));
  project.write(`${CACHE}/${copy}`, '');
  expect(project.spawn('a.css').code).toBe(0);

  project.write('designlint.config.ts', config("'blue'"));
  expect(project.spawn('a.css').code).toBe(1);
});

test('loads where no cache can be written', () => {
  const project = projectWith(config("'red'"), { 'node_modules/.cache': 'a file, not a folder' });
  expect(project.spawn('a.css')).toEqual({ code: 0, stdout: '', stderr: '' });
});

test('follows the modules that it imports', () => {
  const project = projectWith(config('value', "import { value } from './value.ts';"), {
    'value.ts': "export const value = 'red';",
  });
  expect(project.spawn('a.css').code).toBe(0);
  project.write('value.ts', "export const value = 'blue';");
  expect(project.spawn('a.css').code).toBe(1);
});
