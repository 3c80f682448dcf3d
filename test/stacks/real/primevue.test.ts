import { expect, test } from 'vitest';
import { openFixture } from './support.js';

test('has the values of the page', async () => {
  const fixture = await openFixture('primevue-4');
  expect((await fixture.expectRealValues()).length).toBeGreaterThan(200);
  await fixture.expectRealValues({ theme: 'dark' });
});

test('writes its variables, and offers none of a component', async () => {
  const fixture = await openFixture('primevue-4');
  await fixture.expectHarmlessFixes([
    'color: var(--p-text-muted-color);',
    'border-radius: var(--p-border-radius-md);',
    'color: var(--p-red-600);',
  ]);
  expect(await fixture.findings()).toEqual([]);
});

const RADIUS = 'border-radius: var(--p-border-radius-md);';
const RED = 'color: var(--p-red-600);';

test('reads the presets of @primevue/themes, as versions before 4.3 have them', async () => {
  const files = {
    'package.json': {
      dependencies: { '@primevue/themes': '4.2.5', primevue: '4.2.5', vue: '3.5.48' },
    },
    'src/preset.js': "export { default } from '@primevue/themes/lara';",
  };
  const fixture = await openFixture('primevue-4', { files });
  await fixture.expectRealValues();
  await fixture.expectRealValues({ theme: 'dark' });
});

test.each([
  ['{ primitive: { borderRadius: { md: "7px" }, red: window.reds } }', [RADIUS]],
  ['{ components: window.components }', [RED]],
  ['window.preset', []],
])('fixes only what the extension %s leaves certain', async (extension, fixes) => {
  const preset = `import { definePreset } from '@primeuix/themes';
    import Aura from '@primeuix/themes/aura';
    export default definePreset(Aura, ${extension});`;
  const fixture = await openFixture('primevue-4', { files: { 'src/preset.js': preset } });
  expect(await fixture.fix()).toEqual(fixes);
});

test('follows the theme that a config of Nuxt imports', async () => {
  const files = {
    'src/main.js': '',
    'src/theme.js': "import preset from './preset.js'; export default { preset };",
    'nuxt.config.ts': `export default defineNuxtConfig({
      primevue: { importTheme: { from: '@/src/theme.js' } } });`,
  };
  const fixture = await openFixture('primevue-4', { files });
  expect(await fixture.fix()).toContain(RADIUS);
});
