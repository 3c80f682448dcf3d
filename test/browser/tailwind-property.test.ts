import { afterAll, beforeAll, expect, test } from 'vitest';
import { createProject } from '../support/project.js';
import { launchChromium } from './chromium.js';
import { compile, stylesOf } from './tailwind-render.js';
import { generateProject } from './tailwind-setups.js';

// Each run has the next seed, so TAILWIND_SEED with TAILWIND_RUNS=1 repeats one that has failed.
const SEED = Number(process.env.TAILWIND_SEED ?? 1);
const RUNS = { 3: 3, 4: 6 };
const FEWEST_FIXES_A_RUN = 10;

const SHEETS = { partial: 'partial.css', module: 'a.module.css', component: 'a.vue' };
const VISIBLE =
  '@layer first { * { border: 0 solid; outline: 0 solid; } p { position: relative; } }';

let browser;
beforeAll(async () => void (browser = await launchChromium()));
afterAll(() => browser?.close());

/** For each element, the line of code that styles it. */
function linesOf(project) {
  return project
    .read('a.html')
    .split('\n')
    .map((markup) => {
      const [, name, sheet] = /"((partial|module|component)\d)"/.exec(markup) ?? [];
      const rules = name && project.read(SHEETS[sheet]).split('\n');
      return { markup, code: rules?.find((rule) => rule.startsWith(`.${name}`)) ?? markup };
    });
}

/** As a bundler does, it compiles the entry, the module and the component each by itself. */
async function stylesheetOf(version, project) {
  const scanned = `${project.read('a.html')} ${project.read('a.vue')}`;
  const sheets = [VISIBLE, project.read('plain.css')];
  for (const name of ['app.css', 'a.module.css', 'a.vue']) {
    const css = project.read(name).replace(/<\/?style>/g, '');
    sheets.push(await compile(version, project.path(name), css, name === 'app.css' ? scanned : ''));
  }
  return sheets.join('\n');
}

/** The number of lines that `--fix` changes in one project, and those whose styles change with it. */
async function trial(version, seed, tab) {
  const files = generateProject(version, seed);
  const project = createProject(files);
  const before = { lines: linesOf(project), css: await stylesheetOf(version, project) };
  const { code, stderr } = await project.run('--fix');
  expect(code, `seed ${seed}: ${stderr}`).toBeLessThan(2);

  const after = { lines: linesOf(project) };
  try {
    after.css = await stylesheetOf(version, project);
  } catch (error) {
    return { fixes: 0, faults: [`seed ${seed} no longer compiles: ${error.message}`] };
  }

  const changed = [...before.lines.keys()].filter(
    (index) => before.lines[index].code !== after.lines[index].code,
  );
  const render = ({ css, lines }) =>
    stylesOf(tab, css, changed.map((index) => lines[index].markup).join(''));
  const [was, is] = [await render(before), await render(after)];
  const faults = changed.flatMap((index, position) => {
    const [old, now] = [was[position], is[position]];
    const name = Object.keys(old).find((key) => old[key] !== now[key]);
    const fix = `${before.lines[index].code} became ${after.lines[index].code}`;
    return name ? `seed ${seed}: ${fix}, and ${name} ${old[name]} became ${now[name]}` : [];
  });
  return { fixes: changed.length, faults };
}

test.each([3, 4])(
  'no fix changes what Tailwind %i makes of a generated project',
  { timeout: process.env.TAILWIND_RUNS ? 0 : undefined },
  async (version) => {
    const runs = Number(process.env.TAILWIND_RUNS ?? RUNS[version]);
    const tab = await browser.newPage();
    const results = [];
    for (let run = 0; run < runs; run++) results.push(await trial(version, SEED + run, tab));

    const fixes = results.reduce((sum, result) => sum + result.fixes, 0);
    if (process.env.TAILWIND_RUNS) console.log(`Tailwind ${version}: ${fixes} fixes`);
    expect(results.flatMap(({ faults }) => faults)).toEqual([]);
    expect(fixes).toBeGreaterThanOrEqual(FEWEST_FIXES_A_RUN * runs);
  },
);
