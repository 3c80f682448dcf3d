import { expect, test } from 'vitest';
import { openFixture } from './support.js';

const within = '.radix-themes';

const openWith = (element, files) =>
  openFixture('radix-themes-3', {
    files: {
      'src/main.jsx': `import '@radix-ui/themes/styles.css';
        import { Theme as Provider } from '@radix-ui/themes';
        import { createRoot } from 'react-dom/client';
        import { Notice } from './notice.jsx';
        import './theme.css';
        createRoot(document.getElementById('root')).render(${element});`,
      ...files,
    },
  });

test('has the values of the page', async () => {
  const fixture = await openFixture('radix-themes-3');
  expect((await fixture.expectRealValues({ within })).length).toBeGreaterThan(900);
  await fixture.expectRealValues({ theme: 'dark', within });
});

test('writes its steps and its variables', async () => {
  const fixture = await openFixture('radix-themes-3');
  await fixture.expectHarmlessFixes([
    'margin: var(--space-6);',
    'border-radius: var(--radius-3);',
    'background: var(--accent-9);',
    '<Box p="3" className="notice">',
    `<Flex gap={{ initial: '2', md: '5' }} mt="2">`,
    '<Text ml="calc(-1 * var(--space-1))">Saved a minute ago</Text>',
  ]);
  expect(await fixture.findings()).toEqual([]);
});

test.each([
  '',
  'accentColor="gray" grayColor="sand" scaling="95%" radius="full"',
  'appearance="dark" panelBackground="solid" radius="none"',
])('has the values of the page with <Theme %s>', async (props) => {
  const fixture = await openWith(`<Provider ${props}><Notice /></Provider>`);
  await fixture.expectRealValues({ within });
});

test('has the values of the page in version 3.0', async () => {
  const dependencies = { '@radix-ui/themes': '3.0.5', react: '18.3.1', 'react-dom': '18.3.1' };
  const fixture = await openFixture('radix-themes-3', {
    files: { 'package.json': { dependencies } },
  });
  await fixture.expectRealValues({ within });
});

test.each([
  ['is not known', '<Provider radius={window.radius ?? "large"}><Notice /></Provider>'],
  [
    'differs below',
    '<Provider radius="large"><Provider radius="small"><Notice /></Provider></Provider>',
  ],
])('only suggests a radius that %s', async (_, element) => {
  const fixture = await openWith(element);
  const fixes = await fixture.fix();
  expect(fixes).toContain('margin: var(--space-6);');
  expect(fixes.join()).not.toContain('--radius');
  expect((await fixture.findings()).join()).toContain('main.jsx may give it another value');
});
