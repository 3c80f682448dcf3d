import { expect, test } from 'vitest';
import { openFixture } from './support.js';

const manifestFor = (version) => ({
  dependencies: { '@angular/cdk': version, '@angular/material': version, sass: '1.93.2' },
});

const openWith = (styles, files) =>
  openFixture('angular-material-22', {
    files: { 'src/styles.scss': `@use '@angular/material' as mat;\n${styles}`, ...files },
  });

const PRIMARY = 'color: var(--mat-sys-primary);';
const CORNER = 'border-radius: var(--mat-sys-corner-medium);';

test.each(['19.2.19', '20.2.14', '21.2.14', '22.3.2'])('Angular Material %s', async (version) => {
  const fixture = await openFixture('angular-material-22', {
    files: { 'package.json': manifestFor(version) },
  });
  expect((await fixture.expectRealValues()).length).toBeGreaterThan(70);
  await fixture.expectRealValues({ theme: 'dark' });
  await fixture.expectHarmlessFixes([PRIMARY, CORNER]);
  expect(await fixture.findings()).toEqual([]);
});

test.each(['19.2.19', '22.3.2'])(
  'reads the prebuilt theme of a workspace on %s',
  async (version) => {
    const sheet = '@angular/material/prebuilt-themes/azure-blue.css';
    const fixture = await openWith('', {
      'package.json': manifestFor(version),
      'angular.json': {
        projects: { app: { architect: { build: { options: { styles: [sheet] } } } } },
      },
      'src/main.js': `import '../node_modules/${sheet}'; import './notice.scss';`,
      'src/notice.scss': '.notice {\n color: #005cbb;\n background: var(--mat-sys-surface);\n}',
    });
    await fixture.expectRealValues();
    await fixture.expectHarmlessFixes([PRIMARY]);
  },
);

test.each([
  [
    'is always dark',
    'html { color-scheme: dark; @include mat.theme((color: mat.$rose-palette)); }',
  ],
  [
    'has a second one for the dark',
    `html { @include mat.theme((color: (primary: mat.$rose-palette, theme-type: light))); }
    @media (prefers-color-scheme: dark) {
      html { @include mat.theme((color: (primary: mat.$cyan-palette, theme-type: dark))); }
    }`,
    'dark',
  ],
])('has the values of a theme that %s', async (_, styles, theme) => {
  const fixture = await openWith(styles);
  await fixture.expectRealValues({ theme });
});

const THEME = `html { @include mat.theme((color: mat.$rose-palette), (primary: #7c3aed, corner-medium: 10px)); }`;

test.each([
  [
    'a function',
    '@function tone() { @return red; } html { @include mat.theme-overrides((primary: tone())); }',
  ],
  ['a part of the page', '.promo { @include mat.theme-overrides((primary: red)); }'],
])('only suggests a colour that is overridden by %s', async (_, override) => {
  const fixture = await openWith(`${THEME}\n${override}`);
  expect(await fixture.fix()).toEqual([CORNER]);
  expect(await fixture.findings()).toEqual([expect.stringContaining('styles.scss may give it')]);
});

test.each([
  ['@mixin skin($config) { @include mat.theme($config); }', 'without running your Sass'],
  ['html { @include mat.theme((color: mat.$no-palette)); }', 'Undefined variable'],
  ["@import '@angular/material/prebuilt-themes/indigo-pink.css';", 'older themes are not read'],
])('fixes nothing with %s, and says why', async (styles, reason) => {
  const fixture = await openWith(styles);
  expect(fixture.init.stdout).toContain(reason);
  expect((await fixture.fix()).join()).not.toContain('--mat-');
});
