import fs from 'node:fs';
import { expect, test } from 'vitest';
import { filesUnder } from '../support/markdown.js';
import { createProject } from '../support/project.js';

const EXAMPLES = filesUnder('docs/plugins.md', 'Writing a stack');
const CONFIG = 'designlint.config.json';

const KIT = {
  'package.json': { name: 'shelf', dependencies: { '@acme/kit': '2' } },
  'node_modules/@acme/kit/package.json': { name: '@acme/kit', version: '2.1.0' },
  'node_modules/@acme/kit/theme.js': `
    require('fs').appendFileSync(__dirname + '/runs.txt', 'x');
    exports.defaults = { brand: '#0055ff', danger: '#cc2200' };`,
  'src/theme.ts': `import { createKit } from '@acme/kit';
    throw new Error('This is never run.');
    export const kit = createKit({ brand: '#8a2fb8' });`,
  'src/a.css': 'a { color: #8a2fb8; fill: var(--kit-danger); top: var(--kit-menu-offset) }',
  'src/b.tsx': `import { Button } from '@acme/kit';
    export const b = <><Button tone="#cc2200" /><Button tone="brand" /></>;`,
};

const createKit = (files = {}) => createProject({ ...EXAMPLES, ...KIT, ...files });

test('the stack in the docs reads a theme, and fixes spell its tokens', async () => {
  const project = createKit();
  expect(await project.findings('src')).toEqual([
    'src/a.css:1 Use var(--kit-brand) instead of #8a2fb8.',
    'src/b.tsx:2 Use "danger" instead of #cc2200.',
  ]);
  const { score } = JSON.parse((await project.run('report src --format json')).stdout);
  expect(score).toMatchObject({ tokens: 2, raw: 2 });
});

test("a library's code runs once, and again for another version", () => {
  const project = createKit();
  const runs = () => {
    project.spawn('src');
    return project.read('node_modules/@acme/kit/runs.txt').length;
  };
  expect([runs(), runs()]).toEqual([1, 1]);
  project.write('node_modules/@acme/kit/package.json', { name: '@acme/kit', version: '2.2.0' });
  expect(runs()).toBe(2);
});

test("a package of the workspace is the project's own code, and is not run", async () => {
  const project = createKit();
  fs.renameSync(project.path('node_modules/@acme/kit'), project.path('kit'));
  fs.symlinkSync(project.path('kit'), project.path('node_modules/@acme/kit'), 'dir');
  expect((await project.run('src')).stderr).toContain('Acme Kit is not installed');
  expect(fs.existsSync(project.path('kit/runs.txt'))).toBe(false);
});

test("the project's stylesheet overrides a library's token", async () => {
  const project = createKit({ 'own.css': ':root { --kit-danger: #aa0000 }' });
  const config = JSON.parse(EXAMPLES[CONFIG]);
  project.write(CONFIG, { ...config, tokens: [...config.tokens, 'own.css'] });
  const tokens = JSON.parse((await project.run('tokens --format json')).stdout);
  expect(tokens.map(({ variable, css }) => `${variable} ${css}`)).toEqual([
    '--kit-brand #8a2fb8',
    '--kit-danger #aa0000',
  ]);
});

test('variables that the code never reads are only suggested', async () => {
  const project = createKit({ 'src/a.css': 'a { color: #8a2fb8 }' });
  await project.run('--learn');
  expect(await project.findings('src/a.css')).toEqual([
    expect.stringContaining('The code reads none of these variables so far'),
  ]);
});

test.each([
  [{ library: 'mantin' }, 'unknown library "mantin". Did you mean "mantine"?'],
  [{ library: 'mui' }, 'the theme of MUI is not read as a library'],
  [{ library: 'mantine', theme: 'none.ts' }, 'none.ts, which matches no file'],
  [{ library: 'mantine', themes: [] }, '"theme"'],
])('the entry %j is refused', async (entry, message) => {
  const project = createProject({ [CONFIG]: { tokens: [entry] } });
  expect(await project.run('.')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(message),
  });
});

test('a library that throws is named, with the remedy', async () => {
  const project = createKit({
    'node_modules/@acme/kit/theme.js': "throw new Error('half installed');",
  });
  expect(await project.run('src')).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/theme of Acme Kit.*half installed.*Install your dependencies/),
  });
});

test('a plugin with a faulty stack is refused', async () => {
  const project = createKit({
    'acme-kit.ts': "export default { rules: [], stacks: [{ name: 'a' }] };",
  });
  expect((await project.run('src')).stderr).toContain('stacks must be an array of');
});
