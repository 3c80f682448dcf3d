import fs from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { launchChromium } from '../../browser/chromium.js';
import { createProject, ROOT } from '../../support/project.js';
import { bundle } from './bundle.js';
import { computedStyles, defineInBytes, differingTokens, settle } from './in-page.js';
import { installedModules, linkModules } from './install.js';

const ORIGIN = 'https://fixture.test';
const EMPTY_PAGE = '<!doctype html><html><head></head><body><div id="root"></div></body></html>';

/** A property that takes the values of each category. */
const PROPERTIES = {
  colors: 'color',
  borderColors: 'color',
  spacing: 'margin-left',
  borderRadius: 'border-radius',
  borderWidths: 'border-left-width',
  shadows: 'box-shadow',
  durations: 'transition-duration',
  animations: 'animation',
  blurs: 'margin-left',
  opacity: 'opacity',
  outlines: 'outline',
  zIndex: 'z-index',
  fontSizes: 'font-size',
  fontWeights: 'font-weight',
  fonts: 'font-family',
  lineHeights: 'line-height',
  letterSpacings: 'letter-spacing',
  easings: 'transition-timing-function',
};

/**
 * A copy of `fixtures/stacks/<name>` for one test, with its packages and the config that `init` writes.
 *
 * Its `src/main.*` renders into `#root`, or into its own `index.html`. It turns its dark theme on
 * when `prefers-color-scheme` is dark. `files` are laid over the copy, and `esbuild` has options
 * for the bundle.
 */
export async function openFixture(name, { files = {}, esbuild = {} } = {}) {
  const project = createProject();
  fs.cpSync(path.join(ROOT, 'fixtures/stacks', name), project.root, { recursive: true });
  for (const [file, content] of Object.entries(files)) project.write(file, content);
  linkModules(await installedModules(JSON.parse(project.read('package.json'))), project.root);

  const init = await project.run('init --yes');
  expect(init.code, init.stderr).toBe(0);

  let browser;
  let built;
  onTestFinished(async () => (await browser)?.close());

  const fixture = {
    ...project,
    init,

    /** What `design-lint tokens` lists, in the default theme unless one is named. */
    async tokens(theme) {
      const args = `tokens --format json ${theme ? `--theme ${theme}` : ''}`;
      const { code, stdout, stderr } = await project.run(args);
      expect(code, stderr).toBe(0);
      return JSON.parse(stdout);
    },

    /** The fixture in Chromium, as a page of Playwright. It is built anew after `fix()`. */
    async render(scheme = 'light') {
      browser ??= launchChromium();
      built ??= bundle(project.root, esbuild);
      const hasPage = fs.existsSync(project.path('index.html'));
      const html = hasPage ? project.read('index.html') : EMPTY_PAGE;
      const [opened, files] = await Promise.all([browser, built]);
      return openPage(opened, { html, ...files }, scheme);
    },

    /**
     * Expects the page to define each token's variable on the element `within`, and to give those
     * with a category our value. `scheme` is the browser's, if that is not named as the theme is.
     * Gives the tokens whose values were compared.
     */
    async expectRealValues({ theme, scheme = theme, within = 'body' } = {}) {
      const tokens = (await fixture.tokens(theme))
        .filter(({ variable }) => variable)
        .map((token) => ({ ...token, property: PROPERTIES[token.category] }));
      const page = await fixture.render(scheme);
      expect(await page.evaluate(differingTokens, { tokens, within })).toEqual([]);

      const compared = tokens.filter(({ property }) => property);
      expect(compared).not.toEqual([]);
      return compared;
    },

    /** Runs `--fix`, and gives each line that it changed, trimmed, in the order of the files' names. */
    async fix() {
      const linted = (await project.lintedFiles()).sort();
      const linesOf = (file) => project.read(file).split('\n');
      const before = linted.map((file) => new Set(linesOf(file)));
      const { code, stderr } = await project.run('--fix');
      expect(code, stderr).toBeLessThan(2);
      built = undefined;
      return linted.flatMap((file, index) =>
        linesOf(file)
          .filter((line) => !before[index].has(line))
          .map((line) => line.trim()),
      );
    },

    /** Expects `--fix` to change exactly these lines, and no computed style in any of the schemes. */
    async expectHarmlessFixes(lines, { schemes = ['light'] } = {}) {
      const renderAll = () =>
        Promise.all(schemes.map(async (scheme) => stylesOf(await fixture.render(scheme))));
      const before = await renderAll();
      expect(await fixture.fix()).toEqual(lines);
      const after = await renderAll();
      expect(before.flatMap((styles, index) => differences(styles, after[index]))).toEqual([]);
    },
  };
  return fixture;
}

/** Serves the page from memory. Any other request fails. */
async function openPage(browser, { html, script, styles }, colorScheme) {
  const links = '<link rel="stylesheet" href="/page.css"></head>';
  const served = {
    [`${ORIGIN}/`]: { contentType: 'text/html', body: html.replace('</head>', links) },
    [`${ORIGIN}/page.css`]: { contentType: 'text/css', body: styles },
    [`${ORIGIN}/page.js`]: { contentType: 'text/javascript', body: script },
  };
  const page = await browser.newPage({ colorScheme });
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  await page.route('**', (route) => {
    const response = served[route.request().url()];
    return response ? route.fulfill(response) : route.abort();
  });
  await page.goto(ORIGIN);
  await page.evaluate(`import('/page.js').then(() => {})`);
  await page.evaluate(defineInBytes);
  await page.evaluate(settle);
  expect(errors).toEqual([]);
  expect(await page.locator('#root *').count(), 'elements in #root').toBeGreaterThan(0);
  return page;
}

async function stylesOf(page) {
  return JSON.parse(await page.evaluate(computedStyles));
}

function differences({ names, styles: before }, { styles: after }) {
  expect(after.map(({ label }) => label)).toEqual(before.map(({ label }) => label));
  return before.flatMap(({ label, values }, element) =>
    values.flatMap((value, index) => {
      const now = after[element].values[index];
      return now === value ? [] : [`${label}: ${names[index]} was ${value}, and is ${now}`];
    }),
  );
}
