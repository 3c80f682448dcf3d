import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { expect, test } from 'vitest';
import { openFixture } from './support.js';

/** Compiles `app.css` with the fixture's own Tailwind. */
const tailwind = (major) => ({
  name: 'tailwind',
  setup({ onLoad, initialOptions: { absWorkingDir: root } }) {
    const require = createRequire(`${root}/`);
    onLoad({ filter: /app\.css$/ }, async ({ path: from }) => {
      const plugin =
        major === 4
          ? require('tailwindcss')(path.join(root, 'tailwind.config.js'))
          : require('@tailwindcss/postcss')({ base: root });
      const { css } = await require('postcss')([plugin]).process(fs.readFileSync(from), { from });
      return { contents: css, loader: 'css' };
    });
  },
});

const open = (major, files) =>
  openFixture(`daisyui-${major}`, { files, esbuild: { plugins: [tailwind(major)] } });

test('has the values of the page in version 5', async () => {
  const fixture = await open(5);
  expect(await fixture.expectRealValues()).toHaveLength(20);
  await fixture.expectRealValues({ theme: 'dark' });
});

test.each([undefined, 'dark'])('has the channels of version 4 in the theme %s', async (theme) => {
  const fixture = await open(4);
  const tokens = await fixture.tokens(theme);
  const page = await fixture.render(theme);
  const real = await page.evaluate(
    (names) => names.map((name) => getComputedStyle(document.body).getPropertyValue(name)),
    tokens.map(({ variable }) => variable),
  );
  expect(tokens.filter(({ category }) => category === 'colors')).toHaveLength(20);
  expect(tokens.map(({ css }) => css.replace(/^oklch\((.*)\)$/, '$1'))).toEqual(real);
});

test.each([
  [4, 'color: oklch(var(--p));'],
  [5, 'color: var(--color-primary);'],
])('writes the variables and the classes of version %i', async (major, fix) => {
  const fixture = await open(major);
  await fixture.expectHarmlessFixes(['<p class="text-error">Failed</p>', fix]);
  expect(await fixture.findings()).toEqual([]);
});

const primaryOf = async (fixture, theme) =>
  (await fixture.tokens(theme)).find(({ variable }) => variable === '--color-primary').css;

test('takes the theme that the page names for the base', async () => {
  const fixture = await open(5, {
    'index.html': '<html data-theme="night"><head></head><p id="root"><b></b></p></html>',
  });
  await fixture.expectRealValues();
  expect(await primaryOf(fixture, 'light')).toBe('#7c3aed');
});

test.each([
  ['no options', '@plugin "daisyui";'],
  ['all themes', '@plugin "daisyui" { themes: all; }'],
])('has the light and the dark theme with %s', async (_, plugin) => {
  const fixture = await open(5, { 'src/app.css': `@import "tailwindcss"; ${plugin}` });
  await fixture.expectRealValues();
  await fixture.expectRealValues({ theme: 'dark' });
});

test('fixes nothing with themes that are computed', async () => {
  const config = `module.exports = { daisyui: { themes: [{ brand: {
    primary: '#7c3aed', error: '#b81d3e', secondary: process.env.SECONDARY } }] } };`;
  const fixture = await openFixture('daisyui-4', { files: { 'tailwind.config.js': config } });
  expect(fixture.init.stdout).toContain('daisyUI’s themes are not all worked out');
  expect(await fixture.findings()).toHaveLength(2);
  expect(await fixture.fix()).toEqual([]);
});
