import { expect, test } from 'vitest';
import { openFixture } from './support.js';

test.each([
  ['light', undefined, '#7c3aed'],
  ['dark', 'dark', '#c4b5fd'],
])('has the values that useThemeVars gives in the %s scheme', async (scheme, theme, primary) => {
  const fixture = await openFixture('naive-ui-2');
  const page = await fixture.render(scheme);
  const { name, ...real } = JSON.parse(await page.locator('pre').textContent());
  const tokens = await fixture.tokens(theme);

  expect([name, real.primaryColor]).toEqual(['common', primary]);
  expect(Object.fromEntries(tokens.map(({ id, value }) => [id, value]))).toEqual(real);
  expect(tokens.filter(({ variable }) => variable)).toEqual([]);
});

test('writes a member of the theme, and knows the variables of components', async () => {
  const fixture = await openFixture('naive-ui-2');
  await fixture.expectHarmlessFixes(['color: themeVars.value.primaryColor,']);
  expect(await fixture.findings()).toEqual([]);
});

const providing = (props, script = '') => ({
  files: {
    'src/App.vue': `<script setup>
      import { darkTheme } from 'naive-ui';
      ${script}
      </script><template><n-config-provider ${props} /></template>`,
  },
});

test('takes the dark theme for the base of an application that is always dark', async () => {
  const fixture = await openFixture('naive-ui-2', providing(':theme="darkTheme"'));
  const tokens = await fixture.tokens();
  expect(tokens.find(({ id }) => id === 'primaryColor').css).toBe('#63e2b7');
});

test.each([
  ['store.overrides', []],
  ['{ common: { primaryColor: store.color ?? `#7c3aed` } }', []],
  [
    '{ common: { primaryColor: `#7c3aed`, infoColor: store.color } }',
    ['color: themeVars.value.primaryColor,'],
  ],
])('fixes only what the overrides %s leave certain', async (overrides, fixes) => {
  const given = providing(`:theme-overrides="${overrides}"`, 'const store = useStore();');
  expect(await (await openFixture('naive-ui-2', given)).fix()).toEqual(fixes);
});

test('fixes no colour that the provider of one panel changes', async () => {
  const files = {
    'src/panels/Panel.vue': `<template>
      <n-config-provider :themeOverrides="{ common: { primaryColor: '#000' } }" />
    </template>`,
  };
  expect(await (await openFixture('naive-ui-2', { files })).fix()).toEqual([]);
});
