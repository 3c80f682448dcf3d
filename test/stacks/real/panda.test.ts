import { execFileSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { openFixture } from './support.js';

const panda = {
  name: 'panda',
  setup({ onStart, initialOptions: { absWorkingDir: cwd } }) {
    onStart(() => {
      execFileSync(process.execPath, ['node_modules/@pandacss/dev/bin.js', '--silent'], { cwd });
    });
  },
};

describe.each([0, 1])('Panda %i', (major) => {
  const open = () =>
    openFixture(`panda-${major}`, {
      esbuild: { plugins: [panda], resolveExtensions: ['.js', '.mjs'] },
    });

  test('has the values of the page', async () => {
    const fixture = await open();
    // The page is asked for `--spacing-1.5`, which a stylesheet writes with a backslash.
    const { tokens } = fixture;
    fixture.tokens = async (theme) =>
      (await tokens(theme)).map((token) => ({
        ...token,
        variable: token.variable.replace('\\', ''),
      }));
    expect((await fixture.expectRealValues()).length).toBeGreaterThan(300);
    await fixture.expectRealValues({ theme: 'dark' });
  });

  test('writes keys in a call, and variables in a stylesheet', async () => {
    const fixture = await open();
    await fixture.expectHarmlessFixes(
      [
        "bg: 'brand',",
        'p: 4,',
        "borderRadius: 'lg',",
        "fontSize: 'sm',",
        'margin-bottom: var(--app-spacing-1\\.5);',
      ],
      { schemes: ['light', 'dark'] },
    );
    expect(await fixture.findings()).toEqual([
      expect.stringContaining("'link' on 'brand' has a contrast of 1.15:1"),
    ]);
  });
});

const configured = (config) => ({
  files: {
    'panda.config.ts': `import { definePreset } from '@pandacss/dev';
      import other from 'other-preset';
      export default { prefix: 'app', ${config} };`,
  },
});

test('has only the tokens of the presets that a config lists', async () => {
  const preset = "definePreset({ theme: { tokens: { spacing: { gutter: { value: '16px' } } } } })";
  const fixture = await openFixture('panda-1', configured(`presets: [${preset}]`));
  expect((await fixture.tokens()).map(({ id }) => id)).toEqual(['spacing.gutter']);
  expect(await fixture.fix()).toEqual(["p: 'gutter',"]);
});

test.each([
  ["presets: ['@pandacss/preset-panda', other]", []],
  [
    "themes: { roomy: { tokens: { spacing: { 4: { value: '20px' } } } } }",
    ["fontSize: 'sm',", 'margin-bottom: var(--app-spacing-1\\.5);'],
  ],
  ['theme: { extend: { tokens: { spacing: other.spacing } } }', ["fontSize: 'sm',"]],
  [
    'theme: { extend: { recipes: other.recipes, tokens: { fontSizes: { sm: { value: other.sm } } } } }',
    ['p: 4,', 'margin-bottom: var(--app-spacing-1\\.5);'],
  ],
])('fixes only what %s leaves certain', async (config, fixes) => {
  const fixture = await openFixture('panda-1', configured(config));
  expect(fixture.init.stdout).toContain('Panda’s config is not all worked out');
  expect(await fixture.fix()).toEqual(fixes);
});

test('reads the default preset where a config imports it', async () => {
  const config = `import preset from '@pandacss/preset-panda';
    export default { prefix: 'app', presets: [preset] };`;
  const fixture = await openFixture('panda-1', { files: { 'panda.config.ts': config } });
  expect(await fixture.fix()).toEqual([
    'p: 4,',
    "fontSize: 'sm',",
    'margin-bottom: var(--app-spacing-1\\.5);',
  ]);
});
