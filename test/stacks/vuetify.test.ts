import { expect, test } from 'vitest';
import { createProject } from '../support/project.js';

const COLORS = "{ primary: '#5b2bd1', brand: '#00796b' }";
const THEME_2 = `{ options: { customProperties: true }, themes: { light: ${COLORS} } }`;
const THEME_3 = `{ themes: { light: { colors: ${COLORS} } } }`;
const created = (theme) => `import { createVuetify } from 'vuetify';
  export default createVuetify({ theme: ${theme} });`;

async function setUp(dependencies, files) {
  const project = createProject({ 'package.json': { dependencies }, ...files });
  const init = await project.run('init --yes');
  expect(init.code, init.stderr).toBe(0);
  const fixed = async (file) => (await project.run('--fix'), project.read(file));
  return { ...project, init, fixed };
}

const sheet = (read) => `a { fill: ${read}; color: #5b2bd1; border-color: #00796b }`;
const SHEET_2 = sheet('var(--v-primary-base)');
const SHEET_3 = sheet('rgb(var(--v-theme-primary))');

test('has the project’s own colours without the package, and says what is lost', async () => {
  const project = await setUp(
    { vuetify: '^3.5.0' },
    { 'a.js': created(THEME_3), 'a.css': SHEET_3 },
  );
  expect(project.init.stdout).toContain('Vuetify is not installed, so only the colours');
  expect(await project.fixed('a.css')).toContain('color: rgb(var(--v-theme-primary));');
});

test.each([
  [{ 'nuxt.config.js': `export default { vuetify: { theme: ${THEME_2} } };` }],
  [
    {
      'nuxt.config.js': `export default { buildModules: [['@nuxtjs/vuetify', { theme: ${THEME_2} }]] };`,
    },
  ],
  [
    {
      'nuxt.config.js': "export default { vuetify: { optionsPath: '~/look.js' } };",
      'look.js': `export default { theme: ${THEME_2} };`,
    },
  ],
])('reads the options of @nuxtjs/vuetify, case %#', async (files) => {
  const project = await setUp({ '@nuxtjs/vuetify': '1' }, { ...files, 'a.css': SHEET_2 });
  expect(await project.fixed('a.css')).toContain('border-color: var(--v-brand-base)');
});

test.each([
  [
    {
      'nuxt.config.ts': `export default defineNuxtConfig({ vuetify: { vuetifyOptions: { theme: ${THEME_3} } } });`,
    },
  ],
  [
    {
      'nuxt.config.ts': "export default defineNuxtConfig({ modules: ['vuetify-nuxt-module'] });",
      'vuetify.config.ts': `import { defineVuetifyConfiguration } from 'vuetify-nuxt-module/custom-configuration';
        export default defineVuetifyConfiguration({ theme: ${THEME_3} });`,
    },
  ],
])('reads the options of vuetify-nuxt-module, case %#', async (files) => {
  const project = await setUp({ 'vuetify-nuxt-module': '0.18' }, { ...files, 'a.css': SHEET_3 });
  expect(await project.fixed('a.css')).toContain('border-color: rgb(var(--v-theme-brand))');
});

test('writes no variable in version 2 without customProperties, but the name in a prop', async () => {
  const template = (color) =>
    `<template><v-icon color="${color}" /></template><style>a { color: #5b2bd1 }</style>`;
  const project = await setUp(
    { vuetify: '^2.6.0' },
    {
      'a.js': `import Vuetify from 'vuetify'; new Vuetify({ theme: { themes: { light: ${COLORS} } } });`,
      'A.vue': template('#5b2bd1'),
    },
  );
  expect(await project.fixed('A.vue')).toBe(template('primary'));
});

test('only suggests the name where a component picks its text by the colour', async () => {
  const template = '<template><v-btn color="#5b2bd1" /><my-box color="#5b2bd1" /></template>';
  const project = await setUp({ vuetify: '3' }, { 'a.js': created(THEME_3), 'A.vue': template });
  expect(await project.fixed('A.vue')).toBe(template);
  expect(await project.findings()).toEqual([expect.stringMatching(/"primary".*picks the colour/)]);
});

test.each([
  ['is assigned later', { 'b.js': 'useTheme().themes.value.light.colors.primary = saved;' }],
  [
    'is not worked out in another theme',
    {
      'a.js': created(
        `{ themes: { light: { colors: ${COLORS} }, dark: { colors: { primary: window.dim } } } }`,
      ),
    },
  ],
  [
    'differs between skins',
    {
      'a.js': created(`{ defaultTheme: localStorage.skin, themes: { plum: { colors: ${COLORS} },
        moss: { colors: { primary: '#2b7d31', brand: '#00796b' } } } }`),
    },
  ],
])('only suggests a colour that %s', async (_, files) => {
  const project = await setUp(
    { vuetify: '3' },
    { 'a.js': created(THEME_3), 'a.css': SHEET_3, ...files },
  );
  expect(await project.fixed('a.css')).toContain(
    'color: #5b2bd1; border-color: rgb(var(--v-theme-brand))',
  );
});

test('takes a Material colour in a prop for no literal', async () => {
  const template = `<template><v-btn color="red lighten-1" /><v-icon :color="on ? 'teal darken-2' : 'red'" /></template>`;
  const project = await setUp({ vuetify: '3' }, { 'a.js': created(THEME_3), 'A.vue': template });
  expect(await project.findings()).toEqual([]);
});

test('leaves the colour of a splash screen, which is shown before the theme is set', async () => {
  const page = `<!doctype html><html><head><style>#splash { color: #5b2bd1 }</style></head>
    <body><p id="splash"></p><script type="module" src="/a.js"></script></body></html>`;
  const files = { 'a.js': created(THEME_3), 'a.css': SHEET_3, 'index.html': page };
  const project = await setUp({ vuetify: '3' }, files);
  expect(await project.fixed('index.html')).toBe(page);
  expect(await project.findings()).toEqual([expect.stringContaining('A script sets the variable')]);
});

test.each([
  ['new Vuetify({ theme: { options: { customProperties: true } } });', 'primary'],
  ['start(Vuetify);', '#1144cc'],
])('relies on the defaults of the package only if it sees it created: %s', async (code, color) => {
  const project = await setUp(
    { vuetify: '2' },
    {
      'node_modules/vuetify/package.json': { name: 'vuetify', version: '2.7.0' },
      'node_modules/vuetify/lib/presets/default/index.js':
        "export const preset = { theme: { themes: { light: { primary: '#1144cc' } } } };",
      'a.js': `import Vuetify from 'vuetify'; ${code}`,
      'A.vue': '<template><v-icon color="#1144cc" /></template>',
    },
  );
  expect(await project.fixed('A.vue')).toContain(`color="${color}"`);
});

test('counts props, classes and variables as uses', async () => {
  const template = '<template><v-btn color="primary" class="text-brand" /></template>';
  const project = await setUp(
    { vuetify: '3' },
    { 'a.js': created(THEME_3), 'A.vue': template, 'a.css': SHEET_3 },
  );
  expect(JSON.parse((await project.run('report --format json')).stdout).score.tokens).toBe(3);
});
