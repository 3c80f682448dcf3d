import { expect, test } from 'vitest';
import { createProject } from '../support/project.js';

const PACKAGE = 'node_modules/element-plus';
const MOCK = {
  'package.json': { dependencies: { 'element-plus': '2' } },
  [`${PACKAGE}/package.json`]: { name: 'element-plus', version: '2.9.0' },
  [`${PACKAGE}/theme-chalk/src/common/var.scss`]: '$colors: () !default;',
  [`${PACKAGE}/theme-chalk/el-var.css`]: `:root{--el-color-white:#fff;--el-color-primary:#1144cc;
    --el-color-primary-light-5:#88a2e6;--el-color-danger:#cc2211;--el-component-size:32px}`,
  [`${PACKAGE}/dist/index.css`]: '.el-card{--el-card-padding:20px}',
};
const SHEET =
  'a { fill: var(--el-color-danger); color: #5b2bd1; background: #ad95e8; border-color: #cc2211 }';
const withPrimary = (color) =>
  `@forward 'element-plus/theme-chalk/src/common/var.scss' with ($colors: ('primary': ('base': ${color})));`;

async function setUp(files) {
  const project = createProject({ ...MOCK, 'a.css': SHEET, ...files });
  const init = await project.run('init --yes');
  expect(init.code, init.stderr).toBe(0);
  await project.run('--fix');
  return project;
}

test('mixes the steps of a colour that Sass configures', async () => {
  const project = await setUp({ 'element.scss': withPrimary('#5b2bd1') });
  expect(project.read('a.css')).toContain(
    'color: var(--el-color-primary); background: var(--el-color-primary-light-5);',
  );
});

test('takes a variable that a component sets on the root, and leaves its steps', async () => {
  const project = await setUp({
    'App.vue': '<style>:root { --el-color-primary: #5b2bd1 }</style>',
  });
  expect(project.read('a.css')).toContain('color: var(--el-color-primary); background: #ad95e8;');
});

test.each([
  ['a script sets', { 'a.js': 'style.setProperty(`--el-color-primary${step}`, saved);' }],
  ['a second skin changes', { 'moss.scss': withPrimary('#2b7d31') }],
  ['the ready-made stylesheet also sets', { 'a.js': "import 'element-plus/dist/index.css';" }],
])('only suggests a colour that %s', async (_, files) => {
  const project = await setUp({ 'element.scss': withPrimary('#5b2bd1'), ...files });
  expect(project.read('a.css')).toContain(
    'color: #5b2bd1; background: #ad95e8; border-color: var(--el-color-danger)',
  );
});

test('does not write the default of a colour that is not worked out', async () => {
  const sheet = 'a { fill: var(--el-color-danger); color: #1144cc; background: #88a2e6 }';
  const project = await setUp({ 'element.scss': withPrimary('brand(500)'), 'a.css': sheet });
  expect(project.read('a.css')).toBe(sheet);
  expect((await project.findings()).join()).toContain('only the compiler can work out');
});

test('knows the variables of its components, and finds a slip in one of its own', async () => {
  const project = await setUp({
    'a.js': "import ElementPlus from 'element-plus';",
    'a.css': 'a { margin: 32px; padding: var(--el-card-padding); color: var(--el-color-primry) }',
  });
  expect(await project.findings()).toEqual([expect.stringContaining('--el-color-primry')]);
});

test.each([
  [{ 'element-ui': '^2.15.0' }, 'only Element Plus 2 is read'],
  [{ 'element-plus': '^2.9.0' }, 'Element Plus is not installed'],
])(
  'keeps the project’s own variables, and says what is lost, with %o',
  async (dependencies, reason) => {
    const project = createProject({
      'package.json': { dependencies },
      'theme.css':
        ':root { --el-color-primary: #5b2bd1; --el-color-danger: #cc2211; --el-bg-color: #fafafa }',
      'a.css': SHEET,
    });
    expect((await project.run('init --yes')).stdout).toContain(reason);
    await project.run('--fix');
    expect(project.read('a.css')).toContain('color: var(--el-color-primary)');
  },
);
