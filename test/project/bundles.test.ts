import { expect, test } from 'vitest';
import { createConfiguredProject, createProject } from '../support/project.js';

const STYLED = "document.body.style.gap='8px';";
const DENSE = 'var a=b(c);'.repeat(10_000) + STYLED;
const SPACIOUS = 'run(first, second);\n'.repeat(6000) + STYLED;
const WARNING = 'a.js is a bundle, so it is not checked.';

test.each([
  ['minified code after a banner', `#!/usr/bin/env node\n/* eslint-disable */\n${DENSE}`],
  ['webpack', `/******/ (() => { // webpackBootstrap\n${SPACIOUS}`],
  ['esbuild', `"use strict";\nvar __create = Object.create;\n${SPACIOUS}`],
])('a bundle is not parsed, and the run says so: %s', async (_, text) => {
  const project = createConfiguredProject({ 'a.js': `${text} ) no longer valid (` });
  expect(await project.run('a.js --format json')).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/"messages":\s*\[\]/),
    stderr: expect.stringContaining(WARNING),
  });
  expect((await project.run('--explain a.js:1')).stdout).toContain('It is a bundle.');
});

test.each([
  ['a long source', SPACIOUS, {}],
  ['a source with a picture in it', `const a = '${'QUJD'.repeat(30_000)}';\n${STYLED}`, {}],
  ['a small dense script', DENSE.slice(-5002), {}],
  ['a bundle that the config calls a source', DENSE, { platforms: { web: ['a.js'] } }],
])('%s is linted', async (_, text, config) => {
  const project = createConfiguredProject({ 'a.js': text }, config);
  expect(await project.findings('a.js')).toEqual([expect.stringContaining('--space-2')]);
});

test('init leaves a bundle out', async () => {
  const project = createProject({
    'theme.css': ':root { --gap-s: 4px; --gap-m: 8px; --gap-l: 16px; --ink: #111; --paper: #fff }',
    'a.css': 'a { gap: var(--gap-m); color: var(--ink) }',
    'public/app.js': `/******/ (() => { // webpackBootstrap\n${SPACIOUS}})();`,
  });
  await project.run('init --yes');
  expect(JSON.parse(project.read('designlint.config.json')).ignoreFiles).toEqual(['public/app.js']);
});
