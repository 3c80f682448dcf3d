import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { openFixture } from './support.js';

const COMMAND = [
  'node_modules/@unocss/cli/bin/unocss.mjs',
  'index.html',
  '-o',
  'node_modules/uno.css',
];

const unocss = {
  name: 'unocss',
  setup({ onResolve, initialOptions: { absWorkingDir: cwd } }) {
    onResolve({ filter: /^uno\.css$/ }, () => {
      execFileSync(process.execPath, COMMAND, { cwd });
      return { path: `${cwd}/node_modules/uno.css` };
    });
  },
};

const configured = (config) => ({
  files: {
    'uno.config.js': `import { presetWind3, presetWind4 } from 'unocss';
      export default { ${config} };`,
  },
  esbuild: { plugins: [unocss] },
});

const BACKGROUND = '<p class="bg-brand text-white">Saved</p>';
const BORDER = '<p class="border-brand">Undo</p>';
const RADIUS = '<p class="rounded-card">Close</p>';

test('writes the classes of the theme, but none that a shortcut has taken', async () => {
  const fixture = await openFixture('unocss-66', { esbuild: { plugins: [unocss] } });
  await fixture.expectHarmlessFixes([
    BACKGROUND,
    '<p class="text-brand-soft hover:bg-brand/50">Read more</p>',
    RADIUS,
  ]);
});

test('reads the theme of Wind4', async () => {
  const theme = "{ colors: { brand: '#5b2bd1' }, radius: { card: '14px' } }";
  const fixture = await openFixture(
    'unocss-66',
    configured(`presets: [presetWind4()], theme: ${theme}`),
  );
  await fixture.expectHarmlessFixes([BACKGROUND, BORDER, RADIUS]);
});

test('writes no class that sets something else', async () => {
  const theme = "{ colors: { center: '#d9ccfb', brand: '#5b2bd1' } }";
  const fixture = await openFixture(
    'unocss-66',
    configured(`presets: [presetWind3()], theme: ${theme}`),
  );
  await fixture.expectHarmlessFixes([BACKGROUND, BORDER]);
});

test.each([
  ['presets: [presetWind3(), other()]', [BACKGROUND, BORDER]],
  ['extendTheme: other', []],
])('fixes only what %s leaves certain', async (rest, fixes) => {
  const theme = "{ colors: { brand: '#5b2bd1' }, borderRadius: { card: '14px' } }";
  const fixture = await openFixture('unocss-66', configured(`theme: ${theme}, ${rest}`));
  expect(await fixture.fix()).toEqual(fixes);
});

test('holds no radius of a stylesheet against the default theme', async () => {
  const files = { 'src/card.css': '.card { border-radius: 8px 3px; }' };
  const fixture = await openFixture('unocss-66', { files });
  expect(await fixture.findings('src/card.css')).toEqual([]);
});

test('reads the theme of a version before 65', async () => {
  const files = {
    'package.json': { type: 'module', devDependencies: { unocss: '0.58.9' } },
    'uno.config.js': `import preset from '@unocss/preset-uno';
      export default { presets: [preset()], theme: { colors: { brand: '#5b2bd1' } } };`,
  };
  const fixture = await openFixture('unocss-66', { files, esbuild: { plugins: [unocss] } });
  await fixture.expectHarmlessFixes([BACKGROUND, BORDER]);
});
