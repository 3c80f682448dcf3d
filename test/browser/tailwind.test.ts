import { afterAll, beforeAll, expect, test } from 'vitest';
import { createProject } from '../support/project.js';
import { CLASS_FIXES, page, TAILWIND } from '../support/tailwind.js';
import { launchChromium } from './chromium.js';
import { compile, stylesOf } from './tailwind-render.js';

let browser;
beforeAll(async () => void (browser = await launchChromium()));
afterAll(() => browser?.close());

async function render(version, project, html) {
  const css = await compile(version, project.path('app.css'), project.read('app.css'), html);
  const tab = await browser.newPage();
  return stylesOf(tab, css, html).finally(() => tab.close());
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
