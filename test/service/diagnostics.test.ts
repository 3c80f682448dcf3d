import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { createProject } from '../support/project.js';
import { createTokenProject, eventually, serve, tokensWith } from './setup.js';

const CSS = 'a { color: #0a66c2 }';
const FINDING = 'Use var(--color-brand) instead of #0a66c2.';
const OFF_SYSTEM = [expect.stringContaining('is not a colour token')];

test('a finding has its exact place and its page, and goes when the file is closed', async () => {
  const client = await serve(createTokenProject());
  client.set('a.css', `\uFEFF/* 😀 */ ${CSS}\r\n/* \u2028 */ b { gap: 4px }`);
  await eventually(() => client.findings('a.css')).toHaveLength(2);

  const [first, second] = client.diagnostics('a.css');
  expect([first, second].map(({ range }) => client.textAt('a.css', range))).toEqual([
    '#0a66c2',
    '4px',
  ]);
  expect(first).toMatchObject({ code: 'design-token/colors', severity: 1, message: FINDING });
  expect(fs.readFileSync(new URL(first.codeDescription.href), 'utf8')).toContain(
    '# design-token/colors',
  );

  await client.notify('didClose', 'a.css');
  await eventually(() => client.findings('a.css')).toEqual([]);
});

test('an edit of the tokens, the config or a module that it imports shows with no help from the client', async () => {
  const project = createProject({
    'designlint.config.mjs': "import { tokens } from './names.mjs'; export default { tokens };",
    'names.mjs': "export const tokens = 'tokens/*.json';",
    'tokens/a.json': tokensWith('#ff0000'),
    'other.json': tokensWith('#00ff00'),
  });
  const client = await serve(project);
  const expectAfter = async (name, content, findings) => {
    project.write(name, content);
    await eventually(() => client.findings('a.css')).toEqual(findings);
  };
  client.set('a.css', CSS);
  await eventually(() => client.findings('a.css')).toEqual(OFF_SYSTEM);

  await expectAfter('tokens/b.json', tokensWith(), [FINDING]);
  await expectAfter('tokens/b.json', tokensWith('#ff0000'), OFF_SYSTEM);
  await expectAfter('.designlintignore', 'a.css', []);
  await expectAfter('.designlintignore', '', OFF_SYSTEM);
  project.write('other.json', tokensWith());
  await expectAfter('names.mjs', "export const tokens = 'other.json';", [FINDING]);
});

test('a broken config is one message, and heals; what it prints stays out of the protocol', async () => {
  const project = createProject({
    'designlint.config.mjs':
      "console.log('hello'); process.stdout.write('there'); export default { tokens: 'built/t.json' };",
  });
  const client = await serve(project);
  for (const name of ['a.css', 'b.css']) client.set(name, CSS);
  await eventually(() => client.findings('b.css')).toEqual([]);
  expect(client.messages).toEqual([
    expect.stringContaining('names built/t.json, which matches no file'),
  ]);

  project.write('built/t.json', tokensWith());
  await eventually(() => [client.findings('a.css'), client.findings('b.css')]).toEqual([
    [FINDING],
    [FINDING],
  ]);
  expect(client.messages).toHaveLength(1);
  expect(client.stderr).toContain('hello\nthere');
});

test('a config that ends its thread does not end the server', async () => {
  const project = createProject({
    'designlint.config.mjs': 'process.exit(1)',
    'tokens.json': tokensWith(),
  });
  const client = await serve(project);
  client.set('a.css', CSS);
  await eventually(() => client.messages).toEqual([expect.stringContaining('The engine stopped')]);

  project.write('designlint.config.mjs', "export default { tokens: 'tokens.json' }");
  client.set('a.css', CSS);
  await eventually(() => client.findings('a.css')).toEqual([FINDING]);
});

test('with no config there is no finding and no message, until one is written', async () => {
  const project = createProject({ 'tokens.json': tokensWith() });
  const client = await serve(project);
  client.set('a.css', CSS);
  await eventually(() => client.findings('a.css')).toEqual([]);
  expect(client.messages).toEqual([]);

  project.write('designlint.config.json', { tokens: 'tokens.json' });
  await eventually(() => client.findings('a.css')).toEqual([FINDING]);
});

test('a file that is opened with no folder finds the config in its subfolder, and its ignore files', async () => {
  const project = createProject({
    'web/designlint.config.json': { tokens: 'tokens.json' },
    'web/tokens.json': tokensWith(),
    'web/.gitignore': 'built',
  });
  const client = await serve(project, { cwd: tmpdir(), hasFolder: false });
  const names = ['web/built/a.css', 'web/node_modules/a/a.css', 'web/a.txt', 'web/src/a.css'];
  for (const name of names) client.set(name, CSS);
  await eventually(() => names.map(client.findings)).toEqual([[], [], [], [FINDING]]);
});

test('what the baseline accepts is neither shown nor fixed', async () => {
  const project = createTokenProject({ 'a.css': CSS });
  await project.run('--update-baseline');
  const client = await serve(project);
  const [{ edit }] = await client.actions('a.css', `${CSS} b { gap: 4px }`, ['source.fixAll']);
  expect(client.applied('a.css', edit.documentChanges[0].edits)).toBe(
    `${CSS} b { gap: var(--space-1) }`,
  );
  await eventually(() => client.findings('a.css')).toEqual(['Use var(--space-1) instead of 4px.']);
});

test('an unsaved token file is checked', async () => {
  const client = await serve(createTokenProject());
  client.set('tokens.json', '{\n  "a": { "$type": "color", "$value": "{b}" }\n}');
  await eventually(() => client.findings('tokens.json')).toEqual([
    expect.stringContaining('{b} names no token'),
  ]);
  expect(client.textAt('tokens.json', client.diagnostics('tokens.json')[0].range)).toBe('"a"');

  client.set('tokens.json', '{\n  "a": }');
  await eventually(() => client.diagnostics('tokens.json')).toMatchObject([
    { code: 'parse-error', range: { start: { line: 1 } } },
  ]);
});

test('a variable that another file has come to define is known after the save', async () => {
  const project = createTokenProject();
  const client = await serve(project);
  client.set('a.css', 'a { color: var(--color-own) }');
  await eventually(() => client.findings('a.css')).toHaveLength(1);

  client.set('b.css', ':root { --color-own: 1 }');
  project.write('b.css', ':root { --color-own: 1 }');
  await client.notify('didSave', 'b.css');
  await eventually(() => client.findings('a.css')).toEqual([]);
});

test('one command lists the problems of the whole project, as the command line does', async () => {
  const project = createTokenProject({
    'a.css': CSS,
    'inner/designlint.config.json': {
      tokens: '../tokens.json',
      rules: { 'design-token/spacing': 'warn' },
    },
    'inner/b.css': `${CSS} b { gap: 4px }`,
  });
  const client = await serve(project);
  const list = () =>
    client.request('workspace/executeCommand', { command: 'design-lint.listProblems' });
  await list();
  expect(
    ['a.css', 'inner/b.css'].flatMap((name) =>
      client.findings(name).map((message) => `${name}:1 ${message}`),
    ),
  ).toEqual(await project.findings());

  project.write('a.css', '');
  await list();
  expect(client.findings('a.css')).toEqual([]);
});

test.runIf(process.platform === 'linux')('an idle server does not wake', async () => {
  const project = createTokenProject({
    'inner/designlint.config.json': { tokens: '../tokens.json' },
  });
  const client = await serve(project);
  for (const name of ['a.css', 'inner/a.css']) client.set(name, CSS);
  await eventually(() => client.findings('inner/a.css')).toEqual([FINDING]);

  const wakings = () =>
    /^voluntary_ctxt_switches:\s+(\d+)/m.exec(
      fs.readFileSync(`/proc/${client.server.pid}/status`, 'utf8'),
    )[1];
  await eventually(async () => {
    const before = wakings();
    await setTimeout(1200);
    return wakings() - before;
  }).toBe(0);
});

test('a server takes no other flag', async () =>
  expect(await createProject().run('--lsp --fix')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('no other flag'),
  }));
