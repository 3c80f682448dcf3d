import fs from 'node:fs';
import { expect, test } from 'vitest';
import { CONFIG, createSetup } from './support.js';

const LITERALS = { 'src/a.css': 'a { color: #1d3557; padding: 8px }' };
const BULMA = { 'package.json': { name: 'shelf', dependencies: { bulma: '1' } } };
const inFiles = (extension, text) =>
  Object.fromEntries(['b', 'c', 'd'].map((name) => [`src/${name}.${extension}`, text]));
const STRAY_VARIABLES = inFiles(
  'css',
  'a { color: var(--ink); fill: var(--paper); gap: var(--gap) }',
);
const STRAY_MEMBERS = inFiles('ts', 'use(token.colorText, token.colorBorder, token.paddingLG);');

test.each([
  ['a library has the theme', BULMA, 'the theme of Bulma'],
  ['the code reads variables from elsewhere', STRAY_VARIABLES, '--ink in src/b.css'],
  ['the code reads a theme from elsewhere', STRAY_MEMBERS, 'token.colorText in src/b.ts'],
])('init invents no rival set where %s', async (_, files, sign) => {
  const project = createSetup({ ...LITERALS, ...files });
  expect(await project.run('init --yes')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(sign),
  });
  expect(fs.readdirSync(project.root).sort()).toEqual(['package.json', 'src']);
  expect((await project.run('--check-setup')).code).toBe(1);
  expect((await project.run('init --yes --starter')).code).toBe(0);
});

test.each([
  [':root { --space-2: 8px }', 'contradicted package.json:4'],
  [':root { --color-brand: #1d3557 }', 'no evidence package.json:4'],
])('a library that is not read is named beside the tokens %s: %s', async (css, answer) => {
  const project = createSetup({ ...LITERALS, ...BULMA, 'src/tokens.css': css });
  expect((await project.run('init --yes')).stdout).toMatch(/Doubts:\n.*Bulma.* not read/);
  expect(await project.answers('libraries')).toEqual([answer]);
});

test('a library whose stylesheet is among the tokens is read', async () => {
  const project = createSetup({
    'package.json': { name: 'shelf', dependencies: { bulma: '1' } },
    'node_modules/bulma/all.css': ':root { --bulma-primary: #0d6efd }',
    [CONFIG]: { tokens: 'node_modules/bulma/all.css' },
  });
  expect(await project.answers('libraries')).toEqual(['holds package.json:4']);
});

test.each([
  ['--brand: red', STRAY_VARIABLES, 'contradicted src/b.css:1'],
  ['--brand: red', STRAY_MEMBERS, 'contradicted src/b.ts:1'],
  ['--ink: red; --paper: white; --gap: 4px', STRAY_VARIABLES, 'holds src/b.css:1'],
  [
    '--brand: red',
    inFiles('css', 'a { --x: 1; --y: 2; top: var(--x); left: var(--y); gap: var(--tw-gap) }'),
    'no evidence',
  ],
])('how much the tokens %s explain, case %#', async (declarations, files, answer) => {
  const project = createSetup({
    ...files,
    [CONFIG]: { tokens: 'tokens.css' },
    'tokens.css': `:root { ${declarations} }`,
  });
  expect(await project.answers('tokens-explain-code')).toEqual([answer]);
});
