import { expect, test } from 'vitest';
import { openFixture } from './support.js';

const open = (bootstrap, files) =>
  openFixture('bootstrap-5', {
    files: { 'package.json': { dependencies: { bootstrap } }, ...files },
  });

const IN_SASS = 'outline-color: $warning;';
const BORDER = 'border-color: var(--bs-primary);';
const RADIUS = 'border-radius: var(--bs-border-radius-lg);';

test.each([
  ['5.0.2', [IN_SASS, BORDER]],
  ['5.1.3', [IN_SASS, BORDER]],
  ['5.2.3', [IN_SASS, BORDER, RADIUS]],
  ['5.3.9', [IN_SASS, BORDER, RADIUS]],
])(
  'has the values of %s, and writes only the variables that it defines',
  async (version, fixes) => {
    const fixture = await open(version);
    expect((await fixture.expectRealValues()).length).toBeGreaterThan(20);
    if (version.startsWith('5.3')) await fixture.expectRealValues({ theme: 'dark' });
    await fixture.expectHarmlessFixes(fixes, { schemes: ['light', 'dark'] });
    expect((await fixture.findings()).join()).not.toContain('15px');
  },
);

test('has the values of version 4, whose variables have no prefix', async () => {
  const notice = '.notice {\n  caret-color: var(--info);\n  border-color: #5b2bd1;\n}';
  const fixture = await open('4.6.2', { 'src/notice.css': notice });
  expect((await fixture.expectRealValues()).length).toBeGreaterThan(20);
  await fixture.expectHarmlessFixes([IN_SASS, 'border-color: var(--primary);']);
});

test.each([
  [
    'configured as a module',
    `@use 'settings' as own;
     @use 'bootstrap/scss/bootstrap' with ($primary: own.$plum, $body-bg: mix(white, own.$plum, 95%));`,
  ],
  [
    'taken in parts, with a colour of its own',
    `@import 'bootstrap/scss/functions', 'settings', 'bootstrap/scss/variables', 'bootstrap/scss/variables-dark';
     $theme-colors: map-merge($theme-colors, ('accent': tint-color($plum, 30%)));
     @import 'bootstrap/scss/maps', 'bootstrap/scss/mixins', 'bootstrap/scss/root';`,
  ],
  [
    'under another prefix',
    "$prefix: 'my-'; $primary: #5b2bd1; @import 'bootstrap/scss/bootstrap';",
  ],
  [
    'ready-made, with a variable set on the root',
    `@import 'bootstrap/dist/css/bootstrap.css';
     :root { --bs-primary: #5b2bd1; }`,
  ],
])('has the values of Bootstrap %s', async (_, app) => {
  const fixture = await open('5.3.9', { 'src/app.scss': app });
  expect(await fixture.expectRealValues()).toContainEqual(
    expect.objectContaining({ variable: expect.stringMatching(/^--\w+-primary$/), css: '#5b2bd1' }),
  );
  await fixture.expectRealValues({ theme: 'dark' });
});
