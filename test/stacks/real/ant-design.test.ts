import { test } from 'vitest';
import { expectRealMembers } from './members.js';
import { openFixture } from './support.js';

test.each([
  ['5.29.3', '3.7.1'],
  ['6.7.4', '4.1.0'],
])('Ant Design %s with antd-style %s', async (antd, style) => {
  const dependencies = { antd, 'antd-style': style, react: '19.3.1', 'react-dom': '19.3.1' };
  const fixture = await openFixture('ant-design-6', {
    files: { 'package.json': { dependencies } },
  });
  await expectRealMembers(fixture);
  await expectRealMembers(fixture, { theme: 'dark' });
  await fixture.expectHarmlessFixes([
    'const useStyles = createStyles(({ css, token }) => ({',
    'padding: ${token.paddingLG}px;',
    'border-radius: ${token.borderRadius}px;',
    'color: ${token.colorPrimary};',
    'return <small style={{ color: token.colorTextSecondary, marginLeft: token.marginXS }}>a minute ago</small>;',
  ]);
});
