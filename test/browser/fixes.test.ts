import less from 'less';
import * as sass from 'sass';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { SOURCE_RULES } from '../../rules/index.js';
import { resolveConfig } from '../../src/config/resolve-config.js';
import { initLinter } from '../../src/entry/index.js';
import { createProject, ROOT } from '../support/project.js';
import { launchChromium } from './chromium.js';

const tokens = `${ROOT}/fixtures/demo/tokens/base.tokens.json`;

/** For each rule, declarations that it fixes. */
const SAMPLES = {
  'design-token/animation': ['animation: 1000ms infinite linear spin'],
  'design-token/blur': ['filter: blur(.25rem)', 'backdrop-filter: blur(4px) contrast(2)'],
  'design-token/border-color': [
    'border: 1px solid #D0D7DE',
    'border-color: rgb(208 215 222) transparent',
  ],
  'design-token/border-radius': ['border-radius: 8px 4px / .5rem'],
  'design-token/border-width': ['border: solid 1px', 'outline: 2px dashed'],
  'design-token/box-shadow': ['box-shadow: rgba(0,0,0,.2) 0 1px 2px'],
  'design-token/colors': [
    'color: hsl(0 0% 100%)',
    'background: linear-gradient(#0a66c2 10%, #d1242f) white',
    'color: color-mix(in srgb, #0a66c2 40%, transparent)',
    '--own: #0a66c2; fill: var(--own)',
    'text-shadow: 0 1px var(--unset, #d1242f)',
  ],
  'design-token/composite-equivalence': ['border: #d0d7de thin solid'],
  'design-token/duration': ['transition: color .15s .4s', 'animation-delay: -150ms'],
  'design-token/easing': ['transition: color 1s cubic-bezier(.2,0,0,1)'],
  'design-token/fallback': ['padding: var(--space-2)'],
  'design-token/font-family': ['font-family: "Inter",sans-serif', 'font: 12px Inter, sans-serif'],
  'design-token/font-size': ['font-size: 20px', 'font: italic 14px/2 serif'],
  'design-token/font-weight': ['font-weight: bold', 'font: 500 12px serif'],
  'design-token/letter-spacing': ['letter-spacing: -.5px'],
  'design-token/line-height': ['line-height: 1.5', 'font: 12px/1.5 serif'],
  'design-token/opacity': ['opacity: 40%'],
  'design-token/outline': ['outline: solid #0a66c2 2px'],
  'design-token/spacing': [
    'margin: -8px 16px 12pt',
    'padding: calc(10% - 8px) max(4px, 1px)',
    'padding: -8px; gap: 4px',
  ],
  'design-token/z-index': ['z-index: -1000'],
  'design-system/deprecation': ['color: var(--color-link)'],
};

let browser;
let page;
let variables;

beforeAll(async () => {
  browser = await launchChromium();
  page = await browser.newPage();
  const resolved = await resolveConfig({ tokens }, ROOT);
  variables = resolved.tokens
    .all()
    .map(({ variable, css }) => `${variable}: ${css};`)
    .join('');
});

afterAll(() => browser?.close());

async function computedStyle(css) {
  await page.setContent(`<style>:root { ${variables} } ${css}</style><p>Text</p>`);
  return page.$eval('p', (element) => {
    const style = element.ownerDocument.defaultView.getComputedStyle(element);
    return Object.fromEntries(Array.from(style, (name) => [name, style.getPropertyValue(name)]));
  });
}

async function fix(source, filename, config) {
  const { output } = await initLinter({ tokens, ...config }, { onWarning() {} }).lintText(
    source,
    filename,
    { fix: true },
  );
  expect(output, `a fix for ${source}`).toBeDefined();
  return output;
}

test('every rule that fixes source has samples', () => {
  // The rules that swap components change the page on purpose, and `no-palette` fixes only classes.
  const fixing = SOURCE_RULES.filter(
    ({ name, meta }) => meta.fixable && !/component|icon|no-palette/.test(name),
  ).map(({ name }) => name);
  expect(Object.keys(SAMPLES).sort()).toEqual(fixing.sort());
});

test.each(Object.entries(SAMPLES))(
  '%s leaves computed styles as they are',
  async (rule, declarations) => {
    const options = rule === 'design-token/fallback' ? { mode: 'require' } : {};
    for (const declaration of declarations) {
      // A token for a state is written only where a selector names it.
      const css = `p, .disabled, .focus { ${declaration} }`;
      const fixed = await fix(css, 'a.css', { rules: { [rule]: ['error', options] } });
      expect(await computedStyle(fixed), fixed).toEqual(await computedStyle(css));
    }
  },
);

test.each([
  [
    'a.scss',
    (source) => sass.compileString(source).css,
    '$n: 2; @mixin m($c) { fill: darken($c, 5%) } p { margin: 8px 8px * $n -16px; font: 14px/1.5 serif; color: rgba(#0a66c2, .5); @include m(#0a66c2); border: { width: 1px; style: solid } gap: calc(#{$n} * 4px) }',
  ],
  [
    'a.less',
    async (source) => (await less.render(source)).css,
    '@n: 2; .m(@c) { fill: darken(@c, 5%) } p { margin: 8px (8px * @n) -16px; font: 14px/1.5 serif; color: fade(#0a66c2, 50%); .m(#0a66c2); gap: calc(@n * 4px) }',
  ],
])('%s compiles to the same styles after a fix', async (filename, compile, source) => {
  const fixed = await fix(source, filename, {});
  expect(await computedStyle(await compile(fixed))).toEqual(
    await computedStyle(await compile(source)),
  );
});

test('a wrong fix is noticed', async () => {
  const css = 'p { margin: 1rem }';
  const fixed = await fix(css, 'a.css', {
    rootFontSize: 8,
    tokens: { space: { 2: { $value: '8px' } } },
  });
  expect(fixed).toBe('p { margin: var(--space-2) }');
  expect(await computedStyle(fixed)).not.toEqual(await computedStyle(css));
});

test('in the dark theme, fixed text stays readable and other themes keep their colours', async () => {
  const sheet = `
    :root { --gray-0: #fff; --color-text: #222; --color-bg: #eee }
    .dusk { --gray-0: #111; --color-text: #f4f4f4; --color-bg: #303030 }`;
  const css = `
    #both { color: #222; background: #eee }
    #note { color: #222; background: #ffe066 }
    #play { color: #fff; background: #000 }
    .dusk #only { color: #222 }`;
  const { root } = createProject({ 'tokens.css': sheet });
  const linter = initLinter({ tokens: 'tokens.css' }, { cwd: root });
  const { output } = await linter.lintText(css, 'a.css', { fix: true });

  const colorsIn = async (theme, styles) => {
    const body = ['both', 'note', 'play', 'only'].map((id) => `<p id="${id}">Text</p>`).join('');
    await page.setContent(`<style>${sheet}${styles}</style><body class="${theme}">${body}`);
    return page.$$eval('p', (elements) =>
      elements.map((element) => {
        const style = element.ownerDocument.defaultView.getComputedStyle(element);
        return `${style.color} on ${style.backgroundColor}`;
      }),
    );
  };
  expect(await colorsIn('', output)).toEqual(await colorsIn('', css));
  expect(await colorsIn('dusk', output)).toEqual([
    'rgb(244, 244, 244) on rgb(48, 48, 48)',
    ...(await colorsIn('dusk', css)).slice(1),
  ]);
});
