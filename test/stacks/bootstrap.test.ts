import { expect, test } from 'vitest';
import { createProject } from '../support/project.js';

const MOCK = {
  'package.json': { dependencies: { bootstrap: '5' } },
  'node_modules/bootstrap/package.json': { name: 'bootstrap', version: '5.1.0' },
  'node_modules/bootstrap/scss/bootstrap.scss': '@import "variables"; @import "root";',
  'node_modules/bootstrap/scss/_variables.scss': `$variable-prefix: bs- !default;
    $black: #000 !default; $primary: #1144cc !default; $danger: #cc2211 !default;
    $link-color: shade-color($primary, 50%) !default; $font-size-base: 1rem !default;
    $theme-colors: ("primary": $primary, "danger": $danger) !default;`,
  'node_modules/bootstrap/scss/_root.scss': `:root {
    @each $name, $color in $theme-colors { --#{$variable-prefix}#{$name}: #{$color}; }
    --#{$variable-prefix}primary-rgb: #{to-rgb($primary)};
    --#{$variable-prefix}black: #{$black};
    --#{$variable-prefix}black-rgb: #{to-rgb($black)};
    --#{$variable-prefix}body-font-size: #{$font-size-base}; }`,
  'node_modules/bootstrap/dist/css/bootstrap.css': '.btn { --bs-btn-bg: red }',
};
const IMPORT = '@import "bootstrap/scss/bootstrap";';
const SHEET = 'a { fill: var(--bs-primary); color: #5b2bd1; border-color: #cc2211 }';

async function setUp(files) {
  const project = createProject({ ...MOCK, 'a.css': SHEET, ...files });
  const init = await project.run('init --yes');
  expect(init.code, init.stderr).toBe(0);
  const fixed = async (file) => (await project.run('--fix'), project.read(file));
  return { ...project, init, fixed };
}

test.each([
  `$primary: #5b2bd1; ${IMPORT}`,
  '@use "bootstrap/scss/bootstrap" with ($primary: #5b2bd1);',
  `$brand: (main: #5b2bd1); $primary: map-get($brand, main); ${IMPORT}`,
  `$night: false; @if $night { $primary: #000; } @else { $primary: #5b2bd1; } ${IMPORT}`,
  `$primary: #5b2bd1; @import "~picker/dist/picker"; ${IMPORT}`,
  '$primary: #5b2bd1; @import "bootstrap/scss/variables", "bootstrap/scss/root";',
  `${IMPORT} :root { --bs-primary: #5b2bd1; }`,
])('takes the primary colour from %s', async (app) => {
  const project = await setUp({ 'app.scss': app });
  expect(await project.fixed('a.css')).toContain(
    'color: var(--bs-primary); border-color: var(--bs-danger)',
  );
});

test.each([
  ['is set below the import', { 'app.scss': `${IMPORT}\n$primary: #5b2bd1;` }],
  [
    'is set in a module of its own',
    {
      'app.scss': '@use "own"; @use "bootstrap/scss/bootstrap";',
      '_own.scss': '$primary: #5b2bd1;',
    },
  ],
  ['is not seen to be loaded', { 'app.scss': IMPORT, '_own.scss': '$primary: #5b2bd1;' }],
  ['only a function knows', { 'app.scss': `$primary: brand(#5b2bd1); ${IMPORT}` }],
  [
    'another skin changes',
    { 'app.scss': `$primary: #5b2bd1; ${IMPORT}`, 'moss.scss': `$primary: #2b7d31; ${IMPORT}` },
  ],
  [
    'a script changes',
    {
      'app.scss': `$primary: #5b2bd1; ${IMPORT}`,
      'a.js': "style.setProperty('--bs-primary', saved);",
    },
  ],
])('writes no variable for a colour that %s', async (_, files) => {
  const project = await setUp({
    ...files,
    'a.css': `${SHEET} b { color: #1144cc; fill: var(--bs-danger) }`,
  });
  expect(await project.fixed('a.css')).toContain('color: #5b2bd1; border-color: var(--bs-danger)');
});

test.each([
  [{ 'app.scss': `@import "skin"; ${IMPORT}` }, '"skin", which is not found'],
  [{ 'a.js': "import 'bootswatch/dist/lux/bootstrap.min.css';" }, 'other values in bootswatch'],
  [{ 'a.js': "import { Modal } from 'bootstrap';" }, 'Nothing is seen to load'],
])('fixes nothing, and says why, case %#', async (files, reason) => {
  const project = await setUp(files);
  expect(project.init.stdout).toContain(reason);
  expect(await project.fixed('a.css')).toBe(SHEET);
});

test('writes the Sass variable where that is in scope', async () => {
  const project = await setUp({ 'app.scss': `${IMPORT} a { color: #cc2211; fill: $primary }` });
  expect(await project.fixed('app.scss')).toContain('color: $danger;');
});

test('writes no Sass variable for what the page overrides', async () => {
  const app = `${IMPORT} :root { --bs-primary: #5b2bd1; } a { color: #5b2bd1; fill: $danger }`;
  const project = await setUp({ 'app.scss': app });
  expect(await project.fixed('app.scss')).toContain('color: var(--bs-primary);');
});

test('only suggests its black', async () => {
  const project = await setUp({ 'app.scss': IMPORT, 'b.css': 'a { color: black }' });
  expect(await project.findings('b.css --fix')).toEqual([
    expect.stringMatching(/var\(--bs-black\).*says no more than the literal/),
  ]);
});

test('offers no plumbing, and knows the variables of its components', async () => {
  const project = await setUp({
    'app.scss': IMPORT,
    'a.css': `a { color: var(--bs-btn-bg); font-size: 15px; background: rgba(0, 0, 0, 0.05) }
      b { background: rgba(17, 68, 204, 0.5); color: #1144cc; fill: var(--bs-danger) }`,
  });
  expect(await project.fixed('a.css')).toContain(
    'background: rgba(var(--bs-primary-rgb), 0.5); color: var(--bs-primary)',
  );
  expect((await project.findings()).join()).not.toMatch(/--bs-(?:black|body|btn)|15px/);
});

test.each([
  ['^3.4.0', 'only versions 4 and 5 are read'],
  ['^5.3.0', 'Bootstrap is not installed'],
])(
  'keeps the project’s own variables, and says what is lost, with %s',
  async (bootstrap, reason) => {
    const project = createProject({
      'package.json': { dependencies: { bootstrap } },
      '_own.scss': '$primary: #5b2bd1; $danger: #cc2211; $body-bg: #fafafa;',
      'app.scss': `${IMPORT} @import "own"; a { color: #5b2bd1; fill: $danger; background: $body-bg }`,
    });
    expect((await project.run('init --yes')).stdout).toContain(reason);
    await project.run('--fix');
    expect(project.read('app.scss')).toContain('color: $primary');
  },
);
