// The installed package in the real programs that it serves.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js';
import { EVENTS } from '../../test/support/agent-events.js';
import { createFolder } from './folder.js';

export const HOSTS = ['eslint@10', 'stylelint@17', 'oxlint@1'];

const RAW = '/* 😀 */ a { color: #0a66c2 }\r\n';
const FIXED = '/* 😀 */ a { color: var(--color-brand) }\r\n';
const inScript = (css) => `import { css } from 'lit';\nexport default css\`${css}\`;\n`;

/** A project below the folder in which the package and the hosts are installed. */
function createProject(installed, name, files) {
  const project = createFolder(path.join(installed, name), {
    'designlint.config.json': { tokens: 'tokens.json' },
    'tokens.json': { color: { brand: { $type: 'color', $value: '#0a66c2' } } },
    ...files,
  });
  fs.symlinkSync(path.join(installed, 'node_modules'), path.join(project.root, 'node_modules'));
  return { ...project, read: (file) => fs.readFileSync(path.join(project.root, file), 'utf8') };
}

export async function checkNeovim(installed) {
  const project = createProject(installed, 'neovim', { 'a.css': RAW });
  const script = path.join(import.meta.dirname, 'neovim.lua');
  const args = ['--headless', '--clean', '-n', 'a.css', '-c', `luafile ${script}`, '-c', 'qall!'];
  const seen = JSON.parse(await project.run('nvim', args));

  assert.deepEqual(
    [seen.marked, seen.completion, project.read('a.css')],
    ['#0a66c2', '--color-brand', FIXED],
  );
  assert.match(seen.hover, /#0a66c2/);
  assert.match(seen.afterEdit, /--color-brand/);
  console.log('Neovim gets findings, fixes, hovers and completions.');
}

export async function checkLinters(installed) {
  const component = (css) => `<template><p /></template>\n<script>\n${inScript(css)}</script>\n`;
  const project = createProject(installed, 'linters', {
    'eslint.config.js':
      "import designLint from 'design-lint/eslint';\nexport default [designLint.configs.recommended];",
    '.stylelintrc.json': { extends: ['design-lint/stylelint'] },
    '.oxlintrc.json': {
      jsPlugins: ['design-lint/eslint'],
      rules: { 'design-lint/errors': 'error' },
    },
    'a.js': inScript(RAW),
    'a.css': RAW,
    'b.js': inScript(RAW),
    'b.vue': component(RAW),
  });
  await project.run('node_modules/.bin/eslint', ['a.js', '--fix', '--concurrency', '2']);
  await project.run('node_modules/.bin/stylelint', ['a.css', '--fix']);
  await project.run('node_modules/.bin/oxlint', ['b.js', 'b.vue', '--fix']);

  assert.deepEqual(['a.js', 'a.css', 'b.js', 'b.vue'].map(project.read), [
    inScript(FIXED),
    FIXED,
    inScript(FIXED),
    component(FIXED),
  ]);
  console.log('ESLint, Stylelint and Oxlint apply its fixes.');
}

export function checkAgentHook(installed) {
  const edit = { before: 'a { color: red }', from: 'a { color: red }', to: 'a { color: #0a66c2 }' };
  const project = createProject(installed, 'hook', { 'a.css': edit.to });
  const bin = path.join(installed, 'node_modules/.bin/design-lint');
  const feed = (input) => spawnSync(bin, ['--agent-hook'], { input, encoding: 'utf8' });
  const advice =
    'design-lint found 1 problem with design tokens in this edit:\na.css:1 Use var(--color-brand) instead of #0a66c2.';

  for (const { make, reply } of Object.values(EVENTS)) {
    const { status, stdout, stderr } = feed(JSON.stringify(make(project.root, 'a.css', edit)));
    assert.deepEqual([status, JSON.parse(stdout), stderr], [0, reply(advice), '']);
  }
  const { status, stdout, stderr } = feed('nonsense');
  assert.deepEqual([status, stdout], [0, '']);
  assert.match(stderr, /^warning: [^\n]*nothing was checked\.\n$/);
  console.log("The hook answers each agent's event.");
}

export async function checkMcp(installed) {
  const project = createProject(installed, 'mcp', {});
  const client = new Client({ name: 'check', version: '1' });
  await client.connect(
    new StdioClientTransport({
      command: path.join(installed, 'node_modules/.bin/design-lint'),
      args: ['--mcp'],
    }),
  );
  try {
    const { tools } = await client.listTools();
    assert.deepEqual(
      tools.map(({ name }) => name),
      ['lint', 'find_token', 'search_tokens', 'plan_migration', 'explain_token'],
    );
    const { content } = await client.callTool({
      name: 'lint',
      arguments: { file: path.join(project.root, 'a.css'), text: RAW, fix: true },
    });
    assert.equal(JSON.parse(content[0].text).fixedText, FIXED);
  } finally {
    await client.close();
  }
  console.log("The MCP SDK's client gets its tools.");
}
