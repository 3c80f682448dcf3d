import { afterAll, beforeAll, expect, test } from 'vitest';
import { createProject } from '../support/project.js';
import { THEMED, THEMED_TAILWIND } from '../support/themed.js';
import { launchChromium } from './chromium.js';
import { compile } from './tailwind-render.js';

let browser;
beforeAll(async () => void (browser = await launchChromium()));
afterAll(() => browser?.close());

/** Runs in the page: the contrast of the `<p>` with the nearest background, from the pixels of both. */
function contrastOfText() {
  const pen = new OffscreenCanvas(1, 1).getContext('2d');
  const pixelOf = (color) => {
    pen.clearRect(0, 0, 1, 1);
    pen.fillStyle = color;
    pen.fillRect(0, 0, 1, 1);
    return [...pen.getImageData(0, 0, 1, 1).data];
  };
  const luminanceOf = (pixel) =>
    [0.2126, 0.7152, 0.0722].reduce((sum, weight, index) => {
      const value = pixel[index] / 255;
      return sum + weight * (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);
    }, 0.05);
  const paperOf = (element) => {
    const pixel = pixelOf(getComputedStyle(element).backgroundColor);
    return pixel[3] > 0 ? pixel : paperOf(element.parentElement);
  };
  const text = document.querySelector('p');
  const [ink, paper] = [pixelOf(getComputedStyle(text).color), paperOf(text)].map(luminanceOf);
  return Math.max(ink, paper) / Math.min(ink, paper);
}

async function contrastsOf(project, html) {
  const tokens = project.read('tokens.css');
  const hasTailwind = tokens.includes('@theme');
  const css = hasTailwind ? await compile(4, project.path('tokens.css'), tokens, html) : tokens;
  const tab = await browser.newPage();
  const ratios = {};
  for (const theme of ['default', 'dark']) {
    await tab.setContent(`<html class="${theme}"><style>${css}</style>${html}</html>`);
    ratios[theme] = await tab.evaluate(contrastOfText);
  }
  await tab.close();
  return ratios;
}

test.each([
  ['<style>p { background: #fff; color: var(--color-text) }</style><p>Text</p>', THEMED],
  ['<p style="background: var(--color-surface); color: #222">Text</p>', THEMED],
  ['<p style="background: var(--color-surface); color: #eee">Text</p>', THEMED],
  ['<p style="background: #fde047; color: var(--color-text)">Text</p>', THEMED],
  ['<p class="bg-primary text-white">Text</p>', THEMED_TAILWIND],
  ['<div class="bg-white"><div><p class="text-foreground">Text</p></div></div>', THEMED_TAILWIND],
  ['<div class="bg-background"><p class="text-gray-900">Text</p></div>', THEMED_TAILWIND],
])('%s is unreadable as reported, and readable after the suggestion', async (html, files) => {
  const project = createProject({ ...files, 'a.html': html });
  const { stdout } = await project.run('a.html --format json');
  const [{ message, suggestions }] = JSON.parse(stdout).flatMap(({ messages }) => messages);
  const [, theme, ratio] = /theme (\w+),.* of ([\d.]+):1/.exec(message);

  const before = await contrastsOf(project, html);
  expect(before[theme]).toBeLessThan(3);
  expect(before[theme]).toBeCloseTo(Number(ratio), 1);

  const { range, text } = suggestions[0].fix;
  const after = await contrastsOf(project, html.slice(0, range[0]) + text + html.slice(range[1]));
  expect(Math.min(after.default, after.dark)).toBeGreaterThanOrEqual(3);
});
