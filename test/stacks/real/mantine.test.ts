import { expect, test } from 'vitest';
import { expectRealMembers } from './members.js';
import { openFixture } from './support.js';

const manifestFor = (version) => ({
  dependencies: {
    '@mantine/core': version,
    '@mantine/hooks': version,
    react: '19.3.1',
    'react-dom': '19.3.1',
  },
});

test.each(['7.17.8', '8.3.18', '9.9.1'])('Mantine %s', async (version) => {
  const fixture = await openFixture('mantine-9', {
    files: { 'package.json': manifestFor(version) },
  });
  expect((await fixture.expectRealValues()).length).toBeGreaterThan(300);
  await fixture.expectRealValues({ theme: 'dark' });
  await fixture.expectHarmlessFixes([
    'margin: var(--mantine-spacing-xl);',
    '<Paper p="md" radius="md" className="notice">',
    '<Stack gap="lg" mt="xs">',
    '<Text c="dimmed">Saved a minute ago</Text>',
    '<Text bg="plum.1" fz="sm" mt={4}>Shared with the team</Text>',
    "<span style={{ paddingLeft: 'var(--mantine-spacing-sm)' }}>Open</span>",
  ]);
});

test('Mantine 6', async () => {
  const fixture = await openFixture('mantine-6');
  const groups = { color: 'colors', 'font-size': 'fontSizes', shadow: 'shadows' };
  const pathOf = (id) => {
    const [, group, rest] = /^mantine-(font-size|\w+)-(.*)/.exec(id);
    return /^(?:white|black)$/.test(rest) ? [rest] : [groups[group] ?? group, ...rest.split('-')];
  };
  await expectRealMembers(fixture, { pathOf });
  await fixture.expectHarmlessFixes([
    'backgroundColor: theme.colors.blue[0],',
    '<Box p="md" className={useStyles().classes.notice}>',
    '<Text c="gray.6">Saved a minute ago</Text>',
  ]);
});
