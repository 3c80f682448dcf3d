import fs from 'node:fs';
import { expect, test } from 'vitest';
import { initLinter } from '../../src/entry/index.js';
import { SETUP_CHECKS } from '../../src/safety/verdicts.js';
import { CONFIG, createSetup, HABITS } from './support.js';

const FILES = {
  [CONFIG]: { tokens: 'tokens.css' },
  'tokens.css': ':root { --space-4: 1rem; --space-8: 2rem }',
  'page.css': 'a { margin: 32px }',
};
const CONTRADICTED = { ...FILES, 'base.css': 'html { font-size: 20px }' };

test('--check-setup gives every check a verdict, and writes nothing', async () => {
  const project = createSetup(FILES);
  const { code, stdout, stderr } = await project.run('--check-setup --format json');
  expect([code, stderr]).toEqual([0, '']);
  expect(JSON.parse(stdout).map(({ check }) => check)).toEqual(SETUP_CHECKS);
  expect(fs.existsSync(project.path(HABITS))).toBe(false);
});

test('it fails on a contradiction, and gives the place and the remedy', async () => {
  const project = createSetup(CONTRADICTED);
  const { code, stdout } = await project.run('--check-setup');
  expect(code).toBe(1);
  expect(stdout).toMatch(
    /contradicted +root-font-size +base.css:1\n.* is 20px.*\n +Set "rootFontSize": 20\.\n/,
  );
});

test('it checks each config of a repository, with places from the working directory', async () => {
  const inFolder = (folder, files) =>
    Object.fromEntries(Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]));
  const project = createSetup({ ...inFolder('a', FILES), ...inFolder('b', CONTRADICTED) });
  const { stdout } = await project.run('--check-setup --format json');
  expect(JSON.parse(stdout).filter(({ check }) => check === 'root-font-size')).toMatchObject([
    { config: `a/${CONFIG}`, verdict: 'no evidence', file: null, line: null, remedy: null },
    { config: `b/${CONFIG}`, verdict: 'contradicted', file: 'b/base.css', line: 1 },
  ]);
  expect((await project.run('--check-setup a')).code).toBe(0);
});

test.each([
  ['--check-setup --fix', FILES, '--check-setup and --fix cannot be used together'],
  ['--check-setup --format sarif', FILES, 'The choices are: stylish, json'],
  ['--check-setup', { 'a.css': '' }, 'design-lint init'],
])('%s cannot run, case %#', async (args, files, reason) => {
  expect(await createSetup(files).run(args)).toMatchObject({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining(reason),
  });
});

test('a name cannot steer the terminal', async () => {
  const project = createSetup({ ...FILES, 'a\u001b[2J.css': 'html { font-size: 20px }' });
  expect((await project.run('--check-setup')).stdout).toContain('a\\x1b[2J.css:1');
});

test('the recorded verdicts hold for one file and for the API, and a whole run mentions them', async () => {
  const project = createSetup(CONTRADICTED);
  expect((await project.run('--learn')).stderr).toContain('base.css:1: The root font size is 20px');

  expect(await project.run('page.css --fix')).toMatchObject({ code: 1, stderr: '' });
  const { output } = await initLinter(undefined, { cwd: project.root }).lintText(
    FILES['page.css'],
    'new.css',
    { fix: true },
  );
  expect([project.read('page.css'), output]).toEqual([FILES['page.css'], undefined]);
  expect((await project.run('')).stderr).toMatch(
    /contradicted it \(root-font-size\).*--check-setup/,
  );
});

test('the habits do not change when the evidence moves within its file', async () => {
  const project = createSetup(CONTRADICTED);
  await project.run('--learn');
  const learnt = project.read(HABITS);
  project.write('base.css', `\n\n${CONTRADICTED['base.css']}`);
  await project.run('--learn');
  expect(project.read(HABITS)).toBe(learnt);
});

test.each([1, 2])(
  'habits of version %i open whole, and --learn keeps their decisions',
  async (version) => {
    const decisions = [{ category: 'colors', property: 'color', value: '#222', token: 'coal' }];
    const habit = {
      files: 4,
      spread: 3,
      roles: { colors: 4 },
      properties: { fill: 4 },
      packages: ['.'],
    };
    const project = createSetup({
      ...FILES,
      'tokens.css': ':root { --coal: #222; --soot: #222 }',
      'page.css': 'a { color: #222; fill: #222 }',
      [HABITS]: { version, decisions, tokens: { soot: habit } },
    });
    expect(await project.findings()).toEqual([
      'page.css:1 Use var(--coal) instead of #222.',
      'page.css:1 Use var(--soot) instead of #222.',
    ]);
    await project.run('--learn');
    expect(JSON.parse(project.read(HABITS))).toMatchObject({ version: 3, decisions });
  },
);
