import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { themed, tree } from '../support/diff.js';
import { createProject } from '../support/project.js';
import { axeViolations, launchChromium } from './chromium.js';

const MARKUP = '<img src=x onerror=alert(1)>';
const LONG_NAME = 'component.navigation.secondaryItem.backgroundColorWhenSelectedAndHovered';

const FILES = {
  'old.json': tree({
    brand: themed('#00f', { dark: '#88f' }),
    link: '{brand}',
    [LONG_NAME]: '#eee',
    'space.small': '4px',
    gone: '1px',
  }),
  'new.json': tree({
    brand: themed('#00a', { dark: '#99f' }),
    link: '{brand}',
    [LONG_NAME]: '#ddd',
    'space.s': '4px',
    [MARKUP]: '2s',
  }),
  'designlint.config.json': { tokens: 'new.json' },
  'src/a.css': 'a { color: var(--link); gap: var(--space-small) }',
};

let browser;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser.close());

test.each([
  ['light', 1280],
  ['dark', 360],
])(
  'the %s page at %ipx fits, keeps text as text, and has no axe violation',
  async (colorScheme, width) => {
    const { stdout } = await createProject(FILES).run('diff old.json new.json -f html --usage src');
    const page = await browser.newPage({ colorScheme, viewport: { width, height: 800 } });
    onTestFinished(() => page.close());
    await page.setContent(stdout);
    expect(await axeViolations(page)).toEqual([]);
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(width);
    expect(await page.locator('body').textContent()).toContain(MARKUP);
  },
);
