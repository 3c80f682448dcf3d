import { expect, test } from 'vitest';
import { openFixture } from './support.js';

test.each(['2.2.36', '2.14.9'])('has the values of %s under its Sass settings', async (version) => {
  const files = { 'package.json': { dependencies: { 'element-plus': version, sass: '1.89.2' } } };
  const fixture = await openFixture('element-plus-2', { files });
  expect((await fixture.expectRealValues()).length).toBeGreaterThan(80);
  await fixture.expectRealValues({ theme: 'dark' });
  await fixture.expectHarmlessFixes([
    'border-color: var(--el-color-primary);',
    'color: var(--el-text-color-regular);',
    'border-radius: var(--el-border-radius-base);',
    'font-size: var(--el-font-size-small);',
  ]);
  expect(await fixture.findings()).toEqual([]);
});

test.each([
  [
    'ready-made, with a variable set on the root',
    `@import 'element-plus/dist/index.css';
     @import 'element-plus/theme-chalk/dark/css-vars.css';
     :root { --el-color-primary: #5b2bd1; }`,
    '--el-color-primary',
  ],
  [
    'under another namespace',
    `@forward 'element-plus/theme-chalk/src/mixins/config.scss' with ($namespace: 'ep');
     @forward 'element-plus/theme-chalk/src/common/var.scss' with ($colors: ('primary': ('base': #5b2bd1)));
     @use 'element-plus/theme-chalk/src/base.scss';
     @use 'element-plus/theme-chalk/src/dark/css-vars.scss';`,
    '--ep-color-primary',
  ],
])('has the values of Element Plus %s', async (_, styles, variable) => {
  const fixture = await openFixture('element-plus-2', { files: { 'src/element.scss': styles } });
  expect(await fixture.expectRealValues()).toContainEqual(
    expect.objectContaining({ variable, css: '#5b2bd1' }),
  );
  await fixture.expectRealValues({ theme: 'dark' });
});
