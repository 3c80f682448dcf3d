import fs from 'node:fs';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js';
import { expect, onTestFinished, test } from 'vitest';
import { BIN, createProject } from '../support/project.js';
import { createTokenProject, tokensWith } from './setup.js';

/** The server starts far from the project, as it does in most hosts. */
async function connect(project) {
  const client = new Client({ name: 'test', version: '1' });
  const faults = [];
  client.onerror = (error) => faults.push(error.message);
  await client.connect(
    new StdioClientTransport({
      command: process.execPath,
      args: [BIN, '--mcp'],
      cwd: createProject().root,
      stderr: 'ignore',
    }),
  );
  onTestFinished(async () => {
    await client.close();
    expect(faults).toEqual([]);
  });
  return async (name, { file = 'a.css', ...rest }) => {
    const { content, isError } = await client.callTool({
      name,
      arguments: { file: project.path(file), ...rest },
    });
    return isError ? { error: content[0].text } : JSON.parse(content[0].text);
  };
}

test('it loads a talkative TypeScript config, fixes a text, and writes no file', async () => {
  const project = createProject({
    'designlint.config.ts':
      "console.log('hello'); export default { tokens: 'tokens.json' as string };",
    'tokens.json': tokensWith(),
    'node_modules/.keep': '',
    'a.css': 'a { color: #0a66c2; gap: 7px }',
  });
  const contents = () =>
    fs.readdirSync(project.root, { recursive: true }).concat(project.read('a.css'));
  const before = contents();
  const call = await connect(project);

  expect(await call('lint', { fix: true })).toMatchObject({
    total: 1,
    findings: [
      {
        line: 1,
        rule: 'design-token/spacing',
        suggestions: ['Use var(--space-2).', 'Use var(--space-1).'],
      },
    ],
    fixedText: 'a { color: var(--color-brand); gap: 7px }',
  });
  expect(contents()).toEqual(before);

  project.write('tokens.json', tokensWith('#ff0000'));
  expect((await call('lint', { text: 'a { color: red }' })).findings).toMatchObject([
    { fixable: true },
  ]);
});

test('it finds, searches and explains tokens', async () => {
  const call = await connect(createTokenProject());
  const find = async (property, value, selector) =>
    (await call('find_token', { property, value, selector })).values.map(({ match, tokens }) =>
      [match, ...tokens.map(({ write }) => write)].join(' '),
    );

  expect(await find('margin', '-8px 24px 5px 400px')).toEqual([
    'meant calc(-1 * var(--space-2))',
    'equal var(--gutter-a) var(--gutter-b)',
    'near var(--space-1) var(--space-2)',
    'none',
  ]);
  expect(await find('padding', '20px', '.card')).toEqual(['meant var(--card-padding)']);
  expect(await find('backgroundColor', 'white')).toEqual(['meant var(--color-background-default)']);

  expect((await call('search_tokens', { file: '.', query: 'blue' })).tokens).toEqual([
    { id: 'color.brand', write: 'var(--color-brand)', value: '#0a66c2' },
  ]);
  expect(await call('explain_token', { token: 'var(--color-background-default)' })).toMatchObject({
    values: { default: '#ffffff', dark: '#000000' },
    source: expect.stringMatching(/tokens\.json:\d+:\d+$/),
  });
  expect((await call('explain_token', { token: 'color.bran' })).error).toContain('"color.brand"');
});

test('long answers are paged', async () => {
  const call = await connect(createTokenProject());
  const text = 'a { gap: 4px }\n'.repeat(30);
  const first = await call('lint', { text });
  const second = await call('lint', { text, offset: first.nextOffset });
  expect([first.total, first.findings.length, second.findings[0].line, second.nextOffset]).toEqual([
    30,
    25,
    26,
    undefined,
  ]);
});

test('it reads nothing outside a project, and says what it does not check', async () => {
  const outside = createProject({ 'secret.css': 'a { color: red }' });
  const project = createTokenProject({ '.designlintignore': 'old.css', '.env': 'A=1' });
  fs.symlinkSync(outside.path('secret.css'), project.path('link.css'));
  const call = await connect(project);

  expect(
    (await call('lint', { file: `../${outside.root.split('/').at(-1)}/secret.css` })).error,
  ).toContain('No designlint config');
  expect((await call('lint', { file: 'link.css' })).error).toContain('leads out of its project');
  expect((await call('lint', { file: '.env' })).error).toContain('is not checked');
  expect((await call('lint', { file: 'old.css', text: '' })).error).toContain('is not checked');
  expect((await call('lint', { offset: -1 })).error).toContain('offset');
});

test('it offers the plan of a migration, and writes no file', async () => {
  const project = createProject({
    'designlint.config.json': { tokens: 't.css' },
    't.css': ':root { --text-quiet: #595959 }',
    'a.css': 'a { color: #666 } b { color: #666; fill: #f0f }',
  });
  const call = await connect(project);
  expect(await call('plan_migration', { file: '.' })).toMatchObject({
    version: 1,
    total: 2,
    groups: [
      { literal: '#666', property: 'color', places: 2, candidates: ['text-quiet'], answer: null },
      { literal: '#f0f', candidates: [] },
    ],
  });
  expect(fs.readdirSync(project.root)).toHaveLength(3);
});
