import { expect, test } from 'vitest';
import { createSetup } from '../setup/support.js';

const PACKAGE = 'node_modules/@angular/material';

const INSTALLED = {
  [`${PACKAGE}/package.json`]: { name: '@angular/material', version: '20.0.0' },
  [`${PACKAGE}/prebuilt-themes/plum.css`]:
    'html { --mat-sys-primary: #8a2fb8; --mat-sys-error: #b00020; }',
  [`${PACKAGE}/prebuilt-themes/teal.css`]:
    'html { --mat-sys-primary: #007a70; --mat-sys-error: #b00020; }',
};

const createMaterial = (version, styles, files = {}) =>
  createSetup({
    'package.json': { name: 'shelf', dependencies: { '@angular/material': version } },
    'src/styles.scss': styles,
    'src/card.scss': '.card { color: #8a2fb8; border-color: var(--mat-sys-error); }',
    ...files,
  });

const prebuilt = (name) => `@import '@angular/material/prebuilt-themes/${name}.css';\n`;
const using = (code) => `@use '@angular/material' as mat; html { @include ${code}; }`;

test.each([
  ['^18.2.0', 'mat.all-component-themes($theme)', {}, 'is read from version 19 on'],
  ['^20.0.0', 'mat.theme((color: mat.$red-palette))', {}, 'Angular Material is not installed'],
  ['^20.0.0', 'mat.all-component-themes($theme)', INSTALLED, 'older themes are not read'],
  ['^20.0.0', 'mat.theme((color: mat.$red-palette))', INSTALLED, 'Sass could not work out'],
])('says why no theme is read with %s and %s', async (version, code, files, reason) => {
  const project = createMaterial(version, using(code), files);
  expect((await project.run('init --yes')).stdout).toContain(reason);
});

test('writes the variables of the prebuilt theme that is loaded', async () => {
  const project = createMaterial('^20.0.0', `${prebuilt('plum')}// ${prebuilt('teal')}`, INSTALLED);
  await project.init();
  expect(await project.fixed('src/card.scss')).toContain('color: var(--mat-sys-primary);');
});

test('only suggests the size of a style of text', async () => {
  const project = createMaterial('^20.0.0', prebuilt('plum'), {
    ...INSTALLED,
    [`${PACKAGE}/prebuilt-themes/plum.css`]:
      'html { --mat-sys-error: #b00020; --mat-sys-body-large-size: 1rem; }',
    'src/card.scss': '.icon { font-size: 1rem; color: var(--mat-sys-error); }',
  });
  await project.init();
  expect(await project.findings()).toEqual([
    expect.stringContaining('only for text of that style'),
  ]);
});

test('only suggests a colour in which two prebuilt themes differ', async () => {
  const project = createMaterial('^20.0.0', prebuilt('teal') + prebuilt('plum'), INSTALLED);
  await project.init();
  expect(await project.findings()).toEqual([expect.stringContaining('may give it another value')]);
});
