import fs from 'node:fs';
import { createRequire } from 'node:module';
import postcss from 'postcss';
import { compile } from 'tailwindcss';
import tailwind3 from 'tailwindcss3';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { createProject } from '../support/project.js';
import { CLASS_FIXES, page, TAILWIND } from '../support/tailwind.js';
import { launchChromium } from './chromium.js';

const require = createRequire(import.meta.url);

let browser;
beforeAll(async () => void (browser = await launchChromium()));
afterAll(() => browser?.close());

const COMPILERS = {
  async 3(project, html) {
    const config = { ...require(project.path('tailwind.config.cjs')), content: [{ raw: html }] };
    return (
      await postcss([tailwind3(config)]).process(project.read('app.css'), { from: undefined })
    ).css;
  },
  async 4(project, html) {
    const path = require.resolve('tailwindcss/index.css');
    const loadStylesheet = async () => ({ path, base: '', content: fs.readFileSync(path, 'utf8') });
    const classes = Array.from(html.matchAll(/class="([^"]*)"/g), ([, list]) =>
      list.split(' '),
    ).flat();
    return (await compile(project.read('app.css'), { loadStylesheet })).build(classes);
  },
};

/** Runs in the page. Tailwind 4 mixes in another space, so a colour is given as the pixel that it paints. */
function computedStyles() {
  const context = document.createElement('canvas').getContext('2d', { willReadFrequently: true });
  const paint = (color) => {
    for (const fill of ['#888', color])
      Object.assign(context, { fillStyle: fill }).fillRect(0, 0, 1, 1);
    return [...context.getImageData(0, 0, 1, 1).data].map((byte) => Math.round(byte / 4)).join();
  };
  return Array.from(document.querySelectorAll('p'), (element) => {
    const style = getComputedStyle(element);
    const names = [...style].filter((name) => !name.startsWith('--'));
    return Object.fromEntries(
      names.map((name) => [
        name,
        style.getPropertyValue(name).replace(/(?:rgba?|oklab)\([^)]*\)/g, paint),
      ]),
    );
  });
}

async function render(version, project, html) {
  const tab = await browser.newPage();
  await tab.setContent(`<style>${await COMPILERS[version](project, html)}</style>${html}`);
  return tab.evaluate(computedStyles).finally(() => tab.close());
}

test.each([3, 4])('Tailwind %i gives the same styles after every kind of fix', async (version) => {
  const original = ['', ...CLASS_FIXES.map(([before]) => before)]
    .map((classes) => `<div>${page(classes)}</div>`)
    .join('\n');
  const project = createProject({ ...TAILWIND[version], 'a.html': original });
  await project.run('a.html --fix');
  const fixed = project.read('a.html');
  expect(fixed.split('\n').filter((line) => original.includes(line))).toHaveLength(1);

  const [[plain, ...before], [, ...after]] = [
    await render(version, project, original),
    await render(version, project, fixed),
  ];
  CLASS_FIXES.forEach(([classes], index) => {
    expect(before[index], `${classes} has an effect`).not.toEqual(plain);
    expect(after[index], classes).toEqual(before[index]);
  });
});
