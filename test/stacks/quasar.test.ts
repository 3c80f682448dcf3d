import { expect, test } from 'vitest';
import { createProject } from '../support/project.js';

const MOCK = {
  'node_modules/quasar/package.json': { name: 'quasar', version: '2.18.0' },
  'node_modules/quasar/src/css/variables.sass': [
    '$primary  : #1144cc !default',
    '$negative : #cc2211 !default',
    '$info     : #22aadd !default',
    '$teal-14  : #00aa99 !default',
  ].join('\n'),
};
const VARIABLES = { 'src/css/quasar.variables.scss': '$primary: #5b2bd1;' };
const SHEET = 'a { fill: var(--q-primary); color: #5b2bd1; border-color: #cc2211 }';

async function setUp(files, quasar = '^2.18.0') {
  const project = createProject({
    'package.json': { dependencies: { quasar } },
    'a.css': SHEET,
    ...files,
  });
  const init = await project.run('init --yes');
  await project.run('--fix');
  return { ...project, init };
}

test.each([
  [VARIABLES],
  [{ 'src/look.scss': '$primary: #5b2bd1;\n$positive: #2b7d31;' }],
  [{ 'src/quasar-variables.sass': '$primary : #5b2bd1\n' }],
  [
    {
      'quasar.config.js': `import { defineConfig } from '#q-app/wrappers';
        export default defineConfig(() => ({ framework: { config: { brand: { primary: '#5b2bd1' } } } }));`,
    },
  ],
])('lays the project’s brand over the defaults, case %#', async (files) => {
  const project = await setUp({ ...MOCK, ...files });
  expect(project.read('a.css')).toContain(
    'color: var(--q-primary); border-color: var(--q-negative)',
  );
});

test('writes a Sass variable where the file reads another, which the build brings in', async () => {
  const project = await setUp({
    ...MOCK,
    ...VARIABLES,
    'b.scss': 'a { fill: $info; color: #cc2211; border-color: #00aa99 }',
  });
  expect(project.read('b.scss')).toContain('color: $negative; border-color: $teal-14');
});

test.each([
  [{ 'a.js': "setCssVar('primary', saved);" }],
  [
    {
      'quasar.config.js':
        'export default { framework: { config: { brand: { primary: process.env.TINT } } } };',
    },
  ],
])('only suggests a colour that a script may replace, case %#', async (files) => {
  const project = await setUp({ ...MOCK, ...VARIABLES, ...files });
  expect(project.read('a.css')).toContain('color: #5b2bd1; border-color: var(--q-negative)');
});

test('counts props and classes as uses, and rewrites no prop', async () => {
  const template =
    '<template><q-btn color="primary" text-color="teal-14" class="bg-info" /><q-icon color="#5b2bd1" /></template>';
  const project = await setUp({ ...MOCK, ...VARIABLES, 'a.css': '', 'A.vue': template });
  expect(project.read('A.vue')).toBe(template);
  expect(JSON.parse((await project.run('report --format json')).stdout).score.tokens).toBe(3);
});

test('has the project’s own brand without the package, and says what is lost', async () => {
  const project = await setUp(VARIABLES);
  expect(project.init.stdout).toContain('Quasar is not installed, so only the brand colours');
  expect(project.read('a.css')).toContain('color: var(--q-primary); border-color: #cc2211');
});

test('says that version 1 is not read', async () => {
  const { init } = await setUp(
    { ...VARIABLES, 'b.scss': '@import "src/css/quasar.variables"; a { color: $primary }' },
    '^1.22.0',
  );
  expect(init.stdout + init.stderr).toContain('only version 2 is read');
});
