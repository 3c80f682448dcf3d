import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { FileSource, initLinter } from '../../src/entry/index.js';
import { RuleTester } from '../../src/entry/testing.js';
import { filesUnder } from '../support/markdown.js';
import { createProject, ROOT } from '../support/project.js';
import { color } from '../support/tokens.js';

const ruleOf = (create, name = 'own/rule') => ({
  name,
  meta: { description: 'A test rule' },
  create,
});

async function lintWith(create, source, filename, config = {}) {
  const linter = initLinter(
    { plugins: [{ rules: [ruleOf(create)] }], rules: { 'own/rule': 'warn' }, ...config },
    { documentSource: new FileSource() },
  );
  return (await linter.lintText(source, filename)).messages;
}

test('the plugin in the docs type-checks, passes its tests and runs', () => {
  const project = createProject({
    ...filesUnder('docs/plugins.md', 'A first plugin'),
    ...filesUnder('docs/plugins.md', 'Testing'),
    'package.json': { type: 'module' },
    'a.css': 'a { cursor: hand }',
  });
  project.installSelf();
  for (const name of ['zod', '@types', 'tsx'])
    fs.symlinkSync(`${ROOT}/node_modules/${name}`, project.path(`node_modules/${name}`), 'dir');
  const node = (...args) =>
    spawnSync(process.execPath, args, { cwd: project.root, encoding: 'utf8' });

  const tsc = `${ROOT}/node_modules/typescript/bin/tsc`;
  const checked = node(
    tsc,
    '--noEmit',
    '--strict',
    '--lib',
    'es2023',
    '--skipLibCheck',
    '--listFiles',
    '--module',
    'nodenext',
    '--types',
    'node',
    'index.test.ts',
  );
  expect(checked.status, checked.stdout).toBe(0);
  // Users do not have our development dependencies.
  expect(checked.stdout).not.toMatch(/@types\/(?!node\/)/);
  expect(node('--import', 'tsx', 'index.test.ts')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('pass 1'),
  });
  expect(project.spawn('a.css --format acme/count')).toMatchObject({ code: 1, stdout: '1\n' });
});

test("a CommonJS package is resolved from the config's folder, and brings tokens", () => {
  const project = createProject({
    'app/designlint.config.json': { plugins: ['acme'], tokens: { ink: color('#222') } },
    'app/node_modules/acme/index.js': "module.exports = { rules: [], tokens: './t.json' };",
    'app/node_modules/acme/t.json': { ink: color('#111'), page: color('#fff') },
    'app/a.css': 'a { color: #222; fill: #fff }',
  });
  project.spawn('app --fix');
  expect(project.read('app/a.css')).toBe('a { color: var(--ink); fill: var(--page) }');
});

test('init can query, and can write the tokens', async () => {
  const project = createProject({ 't.json': { a: color('red') } });
  const seen = [];
  const init = async ({ dsql, cwd }) => {
    seen.push(cwd, (await dsql.tokens().byPointer('#/a')).css);
    project.write('t.json', { a: color('blue') });
  };
  const { dsql } = initLinter(
    { tokens: 't.json', plugins: [{ rules: [], init }] },
    { cwd: project.root },
  );
  expect([(await dsql.tokens().byPointer('#/a')).css, seen]).toEqual([
    'blue',
    [project.root, 'red'],
  ]);
});

test.each([
  [
    { name: 'p', rules: [{ name: 'x' }] },
    'Invalid plugin "p": expected { rules: RuleModule[] }, but rules[0] lacks',
  ],
  [
    { name: 'p', rules: [ruleOf(() => ({}), 'design-token/colors')] },
    'the rule name "design-token/colors" is taken',
  ],
  [
    { name: 'p', rules: [], init: () => Promise.reject(new Error('No access')) },
    'Failed to load plugin "p": No access',
  ],
  [{ name: 'p', rules: [], formatters: { a: 1 } }, 'formatters must be an object of functions'],
])('a bad plugin is refused: %#', (plugin, message) =>
  expect(initLinter({ plugins: [plugin] }).lintText('', 'a.css')).rejects.toThrow(message),
);

test('onCSSDeclaration, and a report by line and column', async () => {
  const create = (context) => ({
    onCSSDeclaration: ({ prop, value, line, column }) =>
      context.report({ message: `${prop}=${value}`, line, column }),
  });
  expect(await lintWith(create, '<style>\na { top: 0 !important }</style>', 'a.vue')).toMatchObject(
    [{ message: 'top=0', line: 2, column: 5, severity: 1 }],
  );
});

test("onNode, with positions in a component's whole file", async () => {
  const create = (context) => ({
    onNode: (node) =>
      node.type === 'Literal' &&
      context.report({
        node,
        message: `${node.parent.type} ${node.loc.start.line}:${node.loc.start.column}`,
      }),
  });
  expect(await lintWith(create, '<p>😀</p>\n<script>f(12)</script>', 'a.svelte')).toMatchObject([
    { message: 'CallExpression 2:10', line: 2, column: 11, endColumn: 13 },
  ]);
});

test('getDtifTokens and getTokenPath', async () => {
  const create = (context) => ({
    onEnd: () =>
      context.report({
        message: context
          .getDtifTokens('color')
          .map((token) => `${context.getTokenPath(token)} ${token.value}`)
          .join(),
      }),
  });
  const tokens = { brandColors: { 'on-dark': color('#fff') }, gap: { $value: '1px' } };
  expect(
    (await lintWith(create, '', 'a.css', { tokens, nameTransform: 'PascalCase' }))[0].message,
  ).toBe('BrandColors.OnDark #fff');
});

test('a rule that throws is named, and the others go on', async () => {
  const create = () => ({ Declaration: () => null.boom });
  const config = {
    tokens: { colors: { a: 'blue' } },
    rules: { 'own/rule': 'warn', 'design-token/colors': 'warn' },
  };
  expect(await lintWith(create, 'a { color: red }', 'a.css', config)).toMatchObject([
    { severity: 2, message: expect.stringContaining('The rule own/rule failed on this file') },
    { ruleId: 'design-token/colors' },
  ]);
});

describe('RuleTester fails', () => {
  const fixTo = (text) =>
    ruleOf((context) => ({
      Declaration: ({ range, value }) =>
        value.startsWith('a') && context.report({ range, message: 'No.', fix: { range, text } }),
    }));
  const code = 'p { top: a }';

  test.each([
    ['a finding in valid code', fixTo('b'), { valid: [code] }, 'Expected 0 findings'],
    [
      'a wrong range',
      fixTo('b'),
      { invalid: [{ code, errors: [{ text: 'top' }] }] },
      "text: 'top'",
    ],
    ['a wrong message', fixTo('b'), { invalid: [{ code, errors: [{ message: /Yes/ }] }] }, '/Yes/'],
    ['a fix that is not expected', fixTo('b'), { invalid: [{ code, errors: 1 }] }, 'top: b'],
    [
      'a fix that breaks the code',
      fixTo('"'),
      { invalid: [{ code, errors: 1 }] },
      'The fixes break the code',
    ],
    [
      'a fix that never ends',
      fixTo('a'),
      { invalid: [{ code, errors: 1 }] },
      'do not come to an end',
    ],
    [
      'code that does not parse',
      fixTo('b'),
      { invalid: [{ code: 'p {', errors: 1 }] },
      'could not be linted',
    ],
    ['no cases', fixTo('b'), {}, 'no cases'],
  ])('on %s', (_, rule, cases, message) =>
    expect(new RuleTester().run(rule, cases)).rejects.toThrow(message),
  );
});
