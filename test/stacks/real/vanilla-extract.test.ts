import { createRequire } from 'node:module';
import { test } from 'vitest';
import { expectRealMembers } from './members.js';
import { openFixture } from './support.js';

test('vanilla-extract 1', async () => {
  const plugins = [];
  const fixture = await openFixture('vanilla-extract-1', { esbuild: { plugins } });
  const require = createRequire(fixture.path('package.json'));
  plugins.push(require('@vanilla-extract/esbuild-plugin').vanillaExtractPlugin());

  await expectRealMembers(fixture);
  await expectRealMembers(fixture, { theme: 'dark' });
  await fixture.expectHarmlessFixes([
    "import { vars, color } from './theme.css';",
    'padding: vars.space.large,',
    'borderRadius: vars.radius.medium,',
    'color: color.text,',
    'backgroundColor: color.background,',
  ]);
});
