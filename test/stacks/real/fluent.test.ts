import { expect, test } from 'vitest';
import { openFixture } from './support.js';

const within = '.fui-FluentProvider';

test('has the values of the page', async () => {
  const fixture = await openFixture('fluent-9');
  expect((await fixture.expectRealValues({ within })).length).toBeGreaterThan(100);
  await fixture.expectRealValues({ theme: 'dark', within });
});

test('writes members of `tokens`, each for its own axis', async () => {
  const fixture = await openFixture('fluent-9');
  await fixture.expectHarmlessFixes([
    'fontSize: tokens.fontSizeBase200,',
    'backgroundColor: tokens.colorNeutralBackground1,',
    'borderRadius: tokens.borderRadiusMedium,',
    'paddingTop: tokens.spacingVerticalS,',
    'paddingLeft: tokens.spacingHorizontalS,',
    'fontWeight: tokens.fontWeightSemibold,',
  ]);
  expect(await fixture.findings()).toEqual([]);
});

const NOTICE = `import { makeStyles, tokens } from '@fluentui/react-components';
export const useStyles = makeStyles({ notice: {
  color: tokens.colorNeutralForeground1,
  borderRadius: '4px',
  fontSize: '12px',
} });`;
const RADIUS = 'borderRadius: tokens.borderRadiusMedium,';
const SIZE = 'fontSize: tokens.fontSizeBase200,';

test.each([
  ['webLightTheme', [RADIUS, SIZE]],
  ['createLightTheme(props.brand)', [RADIUS, SIZE]],
  ['{ ...webLightTheme, borderRadiusMedium: props.radius }', [SIZE]],
  ['{ ...webLightTheme, ...props.overrides }', []],
  ['props.theme', []],
])('fixes only what the theme %s leaves certain', async (theme, fixes) => {
  const main = `import { createLightTheme, FluentProvider, webLightTheme } from '@fluentui/react-components';
    export const App = (props) => <FluentProvider theme={${theme}} />;`;
  const files = { 'src/main.jsx': main, 'src/Notice.jsx': NOTICE };
  expect(await (await openFixture('fluent-9', { files })).fix()).toEqual(fixes);
});
