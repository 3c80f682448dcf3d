import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { createReportProject } from '../support/report-project.js';
import { axeViolations, launchChromium } from './chromium.js';

let browser;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser.close());

/** Opens the report of a project, and notes all else that the page asks for or complains of. */
async function openReport(files, options) {
  const project = createReportProject(files);
  await project.run('report --record');
  await project.run('report --output report.html');

  const page = await browser.newPage(options);
  onTestFinished(() => page.close());
  const url = pathToFileURL(project.path('report.html')).href;
  const incidents = [];
  page.on('request', (request) => request.url() !== url && incidents.push(request.url()));
  page.on('console', (message) => incidents.push(message.text()));
  page.on('pageerror', (error) => incidents.push(error.message));
  await page.goto(url);
  return { page, incidents };
}

const manyValues = (count) =>
  Array.from(
    { length: count },
    (_, index) => `.a${index} { padding: ${17 + (index % 40)}px; }`,
  ).join('\n');

test.each([
  ['light', 1280],
  ['dark', 1280],
  ['light', 360],
])(
  'in the %s scheme at %ipx it has no axe violation and asks for nothing',
  async (colorScheme, width) => {
    const { page, incidents } = await openReport(
      { 'src/many.css': manyValues(60) },
      { colorScheme, viewport: { width, height: 800 } },
    );
    expect(incidents).toEqual([]);
    expect(await axeViolations(page)).toEqual([]);
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(width);
  },
);

test('with 20,000 findings it shows a page at a time, and is filtered by keyboard', async () => {
  const { page } = await openReport({ 'src/many.css': manyValues(19_994) });
  const status = () => page.getByRole('status').textContent();
  expect(await status()).toBe('1–25 of 20,000');
  expect(await page.locator('*').count()).toBeLessThan(2000);

  await page.getByRole('button', { name: 'Next' }).press('Enter');
  expect(await status()).toBe('26–50 of 20,000');

  await page.getByLabel('Search').focus();
  await page.keyboard.type('UI/a.css');
  expect(await status()).toBe('1–3 of 3');
  await page.keyboard.press('Tab');
  await page.keyboard.press('ArrowDown');
  expect(await status()).toBe('1–1 of 1');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Tab');
  await page.keyboard.press('Tab');
  await page.keyboard.press('Space');
  expect(await status()).toBe('No finding matches.');
});

test('names and values stay text', async () => {
  const markup = '</script><img src=x onerror=alert(1)><!--';
  const { page, incidents } = await openReport({
    'tokens.json': { [markup]: { $type: 'fontFamily', $value: 'Inter' } },
    '<img src=y>/a.css': `.a { font-family: "${markup}"; }`,
  });
  expect(incidents).toEqual([]);
  expect(await page.locator('img').count()).toBe(0);
  for (const id of ['raw', 'unused', 'findings'])
    expect(await page.locator(`#${id}`).innerText()).toContain(markup);
  expect(await page.locator('#folders').innerText()).toContain('<img src=y>');
});
