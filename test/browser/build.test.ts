import fs from 'node:fs';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { AWKWARD, build, EVERY_TYPE, format, length, modes } from '../support/build.js';
import { createProject, ROOT } from '../support/project.js';
import { axeViolations, launchChromium } from './chromium.js';

let browser;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser.close());

async function newPage(options) {
  const page = await browser.newPage(options);
  onTestFinished(() => page.close());
  return page;
}

describe('css.variables', () => {
  const hidden = (value, mode) => length(value, { $private: true, ...(mode && modes(mode)) });
  const TOKENS = {
    northDay: hidden('1px'),
    northNight: hidden('2px'),
    southDay: hidden('3px'),
    southNight: hidden('4px'),
    north: hidden('{northDay}', { day: '{northDay}', night: '{northNight}' }),
    south: hidden('{southDay}', { day: '{southDay}', night: '{southNight}' }),
    brand: length('{north}', modes({ north: '{north}', south: '{south}' })),
    alias: length('{brand}'),
  };

  test.each([
    [[], '1px'],
    [['night'], '2px'],
    [['south'], '3px'],
    [['south night'], '4px'],
    [['south', 'night'], '4px'],
    [['night', 'south'], '4px'],
    [['night', 'day'], '1px'],
    [['south night', 'day south'], '3px'],
    [['night', 'north day'], '1px'],
  ])('inside the themes %j an alias of private tokens is %s', async (themes, expected) => {
    const page = await newPage();
    const elements = themes.map((theme) => `<div data-theme="${theme}">`).join('');
    await page.setContent(
      `<style>${await format('css.variables', TOKENS)}</style>${elements}<p style="margin-top: var(--alias)">`,
    );
    expect(await page.$eval('p', (element) => globalThis.getComputedStyle(element).marginTop)).toBe(
      expected,
    );
  });

  test('the demo renders the same after a build and --fix', async () => {
    const demo = (name) => fs.readFileSync(`${ROOT}/fixtures/demo/${name}`, 'utf8');
    const project = createProject({
      'designlint.config.json': {
        tokens: 'base.json',
        themes: { dark: 'dark.json' },
        formatters: [{ name: 'css.variables', options: { prefix: 'ds' } }],
      },
      'base.json': demo('tokens/base.tokens.json'),
      'dark.json': demo('tokens/dark.tokens.json'),
      'card.css': demo('src/card.css'),
    });
    const classes = new Set(demo('src/card.css').match(/(?<=^\.)[\w-]+/gm));
    const page = await newPage();
    const render = async () => {
      const body = Array.from(classes, (name) => `<div class="${name}">Text</div>`).join('');
      await page.setContent(
        `<style>${project.read('dist/tokens.css')}${project.read('card.css')}</style>${body}`,
      );
      return page.screenshot();
    };

    await project.run('build');
    const before = await render();
    await project.run('--fix');
    expect(project.read('card.css')).toContain('var(--ds-');
    expect((await render()).equals(before)).toBe(true);
  });
});

describe('docs.static', () => {
  async function openSite(tokens, options, files) {
    const { project } = await build({ tokens, formatters: [{ name: 'docs.static' }] }, files);
    const page = await newPage(options);
    const folder = pathToFileURL(project.path('dist')).href;
    const incidents = [];
    page.on(
      'request',
      (request) => request.url().startsWith(folder) || incidents.push(request.url()),
    );
    page.on('console', (message) => incidents.push(message.text()));
    page.on('dialog', (dialog) => incidents.push(dialog.message()));
    await page.goto(`${folder}/index.html`);
    return { page, incidents, project };
  }

  test.each([
    ['light', 1280],
    ['dark', 360],
  ])('the %s page at %ipx fits, and has no axe violation', async (theme, width) => {
    const { page, incidents } = await openSite(EVERY_TYPE, { viewport: { width, height: 800 } });
    await page.getByRole('link', { name: theme, exact: true }).click();
    await page.waitForLoadState();
    expect(incidents).toEqual([]);
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(width);
    expect(await axeViolations(page)).toEqual([]);
  });

  test('a search narrows the tokens, and carries over to another theme', async () => {
    const { page } = await openSite(EVERY_TYPE);
    await page.getByRole('searchbox').fill('color LINK');
    expect(await page.locator('li.token:visible strong').allTextContents()).toEqual(['color.link']);

    await page.getByRole('link', { name: 'dark' }).click();
    await page.getByText('1 of 26 tokens match.').waitFor();
    expect(await page.locator('li.token:visible .paint div').getAttribute('style')).toBe(
      'background: #70b5f9',
    );
    expect(await page.content()).not.toContain('palette');
  });

  test('a large set opens folded, and the index, a link and a search unfold it', async () => {
    const steps = Object.fromEntries(
      Array.from({ length: 80 }, (_, step) => [step, { $value: `${step}px` }]),
    );
    const space = { $type: 'dimension', inline: steps, stack: steps };
    const { page } = await openSite('t.json', {}, { 't.json': { space } });
    const shown = () => page.locator('li.token:visible').count();
    expect(await shown()).toBe(0);

    await page.getByRole('searchbox').fill('stack.79');
    expect(await shown()).toBe(1);
    await page.getByText('2 groups').click();
    await page.getByRole('link', { name: 'space.inline' }).click();
    expect(await shown()).toBe(80);
    expect(await axeViolations(page)).toEqual([]);
  });

  test('steps are in order, `$root` has no name, and a negative length goes left', async () => {
    const space = {
      $type: 'dimension',
      200: { $value: '8px' },
      '050': { $value: '2px' },
      back: { $value: '-8px' },
      $root: { $value: '4px' },
    };
    const { page } = await openSite('t.json', {}, { 't.json': { space } });
    expect(await page.locator('li.token strong').allTextContents()).toEqual([
      'space',
      'space.050',
      'space.200',
      'space.back',
    ]);
    const [forth, back] = await Promise.all(
      ['200', 'back'].map((key) =>
        page.locator(`[id="token-space.${key}"] .length div`).boundingBox(),
      ),
    );
    expect(back.x + back.width).toBe(forth.x);
  });

  test('the matrix has the main text colours, and each level has a look of its own', async () => {
    const of = (values) =>
      Object.fromEntries(Object.entries(values).map(([key, $value]) => [key, { $value }]));
    const icons = Object.fromEntries(Array.from({ length: 30 }, (_, step) => [`i${step}`, '#333']));
    const color = {
      $type: 'color',
      icon: of(icons),
      text: of({
        faint: '#888',
        muted: '#666',
        default: '#111',
        hover: '#000',
        'on-brand': '#fff',
      }),
      background: of({ default: '#fff', brand: '#00f' }),
    };
    const { page } = await openSite('t.json', {}, { 't.json': { color } });
    expect(await page.locator('.matrix th').allTextContents()).toEqual([
      'color.background.default',
      'color.text.default',
      'color.text.muted',
      'color.text.faint',
    ]);
    expect(await page.locator('.pairs .about').textContent()).toBe(
      'color.text.on-brand on color.background.brand',
    );
    const looks = await page.$$eval('.matrix .level', (levels) =>
      levels.map((level) => level.ownerDocument.defaultView.getComputedStyle(level).color),
    );
    expect(new Set(looks).size).toBe(3);
  });

  test('text stays text', async () => {
    const { page, incidents } = await openSite(AWKWARD);
    expect(await page.locator('[id="token-text.breakout"]').textContent()).toContain(
      '<script>alert(1)</script>',
    );
    expect(await page.locator('b').count()).toBe(0);
    expect(incidents).toEqual([]);
  });

  test("the project's images are copied and shown, and no others", async () => {
    const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="7" height="7"/>';
    const outside = createProject({ 'secret.svg': svg }).path('secret.svg');
    const tokens = {
      $type: 'string',
      logo: { $value: 'img/logo.svg' },
      other: { $value: outside },
    };
    const { page, project } = await openSite(
      'tokens.json',
      {},
      { 'tokens.json': tokens, 'img/logo.svg': svg },
    );
    expect(await page.$$eval('img', (images) => images.map((image) => image.naturalWidth))).toEqual(
      [7],
    );
    expect(fs.readdirSync(project.path('dist/assets'))).toHaveLength(1);
  });
});
