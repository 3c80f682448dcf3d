import fs from 'node:fs';
import { expect, test } from 'vitest';
import { SUITE_NAMES } from '../../src/build/native/model.js';
import { createProject } from '../support/project.js';

const NAMES = ['__proto__', 'constructor', 'toString', '../../out', '..\\..\\back', '/abs'];

/** Each name is a group, a token, a type's neighbour and a theme. Only text can hold such a key. */
function documentWith(color) {
  const groups = NAMES.map((name, index) => {
    const key = JSON.stringify(name);
    return `${key}: { ${key}: { "$value": "#${color}${index}", "$extensions": { ${key}: 1, "mode": { ${key}: "#fff" } } } }`;
  });
  return `{ ${groups.join(', ')} }`;
}

const FORMATTERS = [
  ...[
    'css.variables',
    'sass.variables',
    'less.variables',
    'javascript.module',
    'json.snapshot',
    'docs.static',
  ],
  ...SUITE_NAMES.flatMap((suite) => [`ios.swiftui.${suite}`, `android.material.${suite}`]),
].map((name) => ({ name }));

function oddProject() {
  return createProject({
    'app/tokens.json': documentWith('00'),
    'app/next.json': documentWith('11'),
    'app/a.css': 'a { color: #001; constructor: 1px; __proto__: red; fill: var(--constructor) }',
    'app/designlint.config.json': {
      tokens: 'tokens.json',
      formatters: FORMATTERS,
      extends: 'strict',
    },
  });
}

test.each([
  ['tokens -f json', '"id": "__proto__.__proto__"'],
  ['tokens --theme __proto__', '#fff'],
  ['a.css', 'var(--constructor-constructor)'],
  ['query token __proto__.__proto__', 'in __proto__'],
  ['report -f json', '__proto__.__proto__'],
  ['diff tokens.json next.json --usage .', '6 changed'],
])('names such as __proto__ are plain data in %s', async (args, expected) => {
  const { stdout, stderr } = await oddProject().run(args, { cwd: 'app' });
  expect(stdout + stderr).toContain(expected);
  expect(Object.keys(Object.prototype)).toEqual([]);
});

test('no name of a token or a theme takes an output out of its folder', async () => {
  const project = oddProject();
  const before = fs.readdirSync(project.root, { recursive: true });
  expect(await project.run('build', { cwd: 'app' })).toMatchObject({ code: 0 });
  const added = fs
    .readdirSync(project.root, { recursive: true })
    .filter((name) => !before.includes(name));
  expect(added.filter((name) => !/^app.dist\b/.test(name))).toEqual([]);
  expect(added.filter((name) => name.endsWith('.html'))).toHaveLength(NAMES.length + 1);
});
