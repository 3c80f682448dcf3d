import { expect, test } from 'vitest';
import { openFixture } from './support.js';

/** Vuetify 2 requires Vue, and the page imports it. */
const ONE_VUE = { alias: { vue: 'vue/dist/vue.runtime.common.js' } };
const NO_ENV = { define: { 'process.env': '{}' } };

const withVersion = (vuetify) => ({ 'package.json': { dependencies: { vue: '3.5.48', vuetify } } });

test.each(['3.3.23', '3.13.5', '4.3.2'])(
  'has the colours of %s, and writes them',
  async (version) => {
    const fixture = await openFixture('vuetify-3', {
      files: withVersion(version),
      esbuild: NO_ENV,
    });
    expect((await fixture.expectRealValues()).length).toBeGreaterThan(20);
    await fixture.expectRealValues({ theme: 'dark' });
    await fixture.expectHarmlessFixes([
      '<v-icon color="primary" />',
      'border-color: rgb(var(--v-theme-brand));',
      'background: rgba(var(--v-theme-primary), 0.2);',
    ]);
    expect(await fixture.findings()).toEqual([
      expect.stringMatching(/App.vue:5 .*"primary".*picks the colour of its text/),
    ]);
  },
);

test('lays a theme of another name over a blueprint', async () => {
  const options = `import { md3 } from 'vuetify/blueprints';
    export const options = { blueprint: md3, theme: {
      defaultTheme: 'paper', themes: { paper: { dark: false, colors: { brand: '#00796b' } } } } };`;
  const fixture = await openFixture('vuetify-3', { files: { 'src/options.js': options } });
  expect(await fixture.expectRealValues()).toContainEqual(
    expect.objectContaining({ variable: '--v-theme-brand', css: 'rgb(0, 121, 107)' }),
  );
});

test('has the colours of version 2 with their variations, and writes them', async () => {
  const fixture = await openFixture('vuetify-2', { esbuild: ONE_VUE });
  expect((await fixture.expectRealValues()).length).toBeGreaterThan(70);
  await fixture.expectRealValues({ theme: 'dark' });
  await fixture.expectHarmlessFixes([
    'border-color: var(--v-brand-base);',
    'color: var(--v-primary-base);',
  ]);
  expect(await fixture.findings()).toEqual([]);
});
