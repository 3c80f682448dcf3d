import { expect, test } from 'vitest';
import { createSetup } from './support.js';

const LIGHT =
  "{ textColor: '#333333', borderColor: '#e5e5e5', linkColor: '#5d9cec', dangerColor: '#f05050', pageBackground: '#f5f7fa' }";
const APPLY = `import * as theme from './themes/light';
  Object.entries(theme).forEach(([key, value]) => root.style.setProperty('--' + key, value));`;
const READS =
  'a { color: var(--textColor); fill: var(--linkColor); stroke: var(--dangerColor); background: var(--pageBackground) }';
const PAGE = '.row { border-color: #e5e5e5 }\nbody { background: #f5f7fa }';

const createThemed = (apply) =>
  createSetup({
    'designlint.config.json': { tokens: [{ script: 'src/themes/index.js' }] },
    'src/themes/light.js': `module.exports = ${LIGHT};`,
    'src/themes/index.js': `import * as light from './light';
      export default { light, dark: { ...light, textColor: '#cccccc' } };`,
    'src/apply.js': apply,
    'src/reads.css': READS,
    'src/page.css': PAGE,
  });

test('a theme that the application turns into variables is written as those', async () => {
  const project = createThemed(APPLY);
  expect(await project.fixed('src/page.css')).toBe(PAGE.replace('#e5e5e5', 'var(--borderColor)'));
  expect(await project.findings()).toEqual([
    expect.stringContaining('the page would lack this colour until that has run'),
  ]);
});

test('names alone give a script no variables', async () => {
  expect(await createThemed('export {};').fixed('src/page.css')).toBe(PAGE);
});

const skin = (main, more = '') =>
  `export default { palette: { primary: { main: '${main}' }, divider: '#dddddd', ${more} }, overrides: { root: { color: '#123456' } } };`;
const SKINS = {
  'src/themes/light.js': skin('#3f51b5'),
  'src/themes/dark.js': skin('#90caf9'),
  'src/themes/forest.js': skin('#228833', "text: { primary: '#112211', secondary: '#445544' }"),
  'src/themes/plum.js': skin('#8a2fb8'),
  'src/app.js':
    'export const ink = (theme) => [theme.palette.divider, theme.palette.text.primary];',
};

test('of several skins, init takes the default one and not the fullest', async () => {
  expect((await createSetup(SKINS).init()).tokens).toEqual([{ script: 'src/themes/light.js' }]);
});

test('a list of skins gives a theme for each', async () => {
  const names = ['Light', 'Dark', 'Forest', 'Plum'];
  const project = createSetup({
    ...SKINS,
    'src/themes/index.js': [
      ...names.map((name) => `import ${name}Theme from './${name.toLowerCase()}';`),
      `export default { ${names.map((name) => `${name}Theme`).join()} };`,
    ].join('\n'),
  });
  await project.init();
  const tokens = JSON.parse((await project.run('tokens --format json --theme plum')).stdout);
  expect(tokens.map(({ id, css }) => [id, css])).toEqual([
    ['palette.primary.main', '#8a2fb8'],
    ['palette.divider', '#dddddd'],
  ]);
});

test('what is exported by taking an object apart is read', async () => {
  const project = createSetup({
    'designlint.config.json': { tokens: [{ script: 'src/theme.js' }] },
    'src/theme.js': `const define = (colors) => ({ colors, use() {} });
      export const { colors: palette, use } = define({ brand: '#8a2fb8' });`,
  });
  const tokens = JSON.parse((await project.run('tokens --format json')).stdout);
  expect(tokens).toMatchObject([{ id: 'palette.brand', css: '#8a2fb8' }]);
});

test.each([
  [2, ['src/styles/theme.js']],
  [4, ['src/styles/globals.js', 'src/styles/theme.js']],
])('beside a theme that 15 files read, variables that %i read give %j', async (count, sources) => {
  const readers = (length, name, text) =>
    Array.from({ length }, (_, index) => [`src/${name}-${index}.js`, text]);
  const project = createSetup({
    'package.json': { name: 'shelf', dependencies: { 'styled-components': '^6.0.0' } },
    'src/styles/theme.js': "export const theme = { text: '#111319', accent: '#0366d6' };",
    'src/styles/globals.js': `import { createGlobalStyle } from 'styled-components';
      export default createGlobalStyle\`:root { --font-size-body: 16px; --font-size-h1: 28px; --font-size-h2: 22px; --font-size-h3: 18px; --pointer: pointer }\`;`,
    ...Object.fromEntries([
      ...readers(15, 'ink', 'export const ink = ({ theme }) => theme.text;'),
      ...readers(9, 'cursor', "export const cursor = 'var(--pointer)';"),
      ...readers(count, 'size', "export const size = 'var(--font-size-body)';"),
    ]),
  });
  expect((await project.init()).tokens).toEqual(sources.map((script) => ({ script })));
});

test('a theme is read through a try', async () => {
  const project = createSetup({
    'designlint.config.json': { tokens: [{ script: 'src/theme.js' }] },
    'src/theme.js': `export function makeTheme() {
      try { return { brand: '#8a2fb8' }; } catch { return { brand: '#000000' }; } }`,
  });
  const tokens = JSON.parse((await project.run('tokens --format json')).stdout);
  expect(tokens).toMatchObject([{ id: 'brand', css: '#8a2fb8' }]);
});

test('a variable that a script sets for the page is only suggested', async () => {
  const project = createSetup({
    'designlint.config.json': { tokens: 'src/tokens.css' },
    'src/tokens.css': ':root { --background: #f5f5f5; --radius: 8px }',
    'src/theme.js': "document.documentElement.style.setProperty('--background', chosen);",
    'src/a.css': 'a { background: #f5f5f5; border-radius: 8px }',
  });
  expect(await project.fixed('src/a.css')).toBe(
    'a { background: #f5f5f5; border-radius: var(--radius) }',
  );
  expect(await project.findings()).toEqual([
    expect.stringContaining('src/theme.js changes it while the application runs'),
  ]);
  expect((await project.run('--check-setup')).code).toBe(0);
});
