import { describe, expect, test } from 'vitest';
import { createProject } from '../support/project.js';
import { CONFIG, createSetup } from './support.js';

const TOKENS = {
  'src/tokens.css':
    ':root { --color-brand: #0a66c2; --color-text: #222; --space-2: 8px; --space-4: 16px; }',
  'src/text.css': 'p { color: var(--color-text) }',
};
const CSS = 'a { color: #0a66c2 }\n';
const JSX = "export const A = () => <p style={{ color: '#0a66c2' }} />;\n";

async function afterInit(files) {
  const project = createSetup({ ...TOKENS, ...files });
  await project.init();
  expect((await project.run('--check-setup')).code).toBe(0);
  await project.run('--fix');
  return project;
}

describe("the application's source is fixed", () => {
  test.each([
    [
      'src/features/playground/page.tsx',
      { 'src/main.tsx': "import './features/playground/page';" },
    ],
    [
      'src/examples/list.tsx',
      { 'src/main.tsx': "const List = lazy(() => import('@/examples/list'));" },
    ],
    ['build/log.tsx', { 'src/main.tsx': "import { A } from '../build/log.js';" }],
    ['src/app/demos/page.tsx', { 'src/app/layout.tsx': "import '../tokens.css';" }],
    ['src/pages/vendors/list.tsx', {}],
    ['src/features/build/log.tsx', {}],
    [
      'src/demos/card.tsx',
      {
        'tsconfig.json': { compilerOptions: { paths: { 'show/*': ['./src/demos/*'] } } },
        'src/main.tsx': "import 'show/card';",
      },
    ],
  ])('in %s', async (name, files) => {
    const project = await afterInit({ [name]: JSX, ...files });
    expect(project.read(name)).toContain('var(--color-brand)');
  });

  test.each([
    [
      'playground/app.css',
      CSS,
      { 'index.html': '<link href="playground/app.css"><link href="src/tokens.css">' },
    ],
    ['components/demos/Card.vue', `<style>${CSS}</style>`, {}],
  ])('in %s, which nothing imports', async (name, text, files) => {
    expect((await afterInit({ [name]: text, ...files })).read(name)).toContain(
      'var(--color-brand)',
    );
  });

  test('in a folder `vendor`, if it builds on the application', async () => {
    const project = await afterInit({
      'src/main.tsx':
        "import './vendor/form';\nimport './vendor/slider.css';\nimport './tokens.css';",
      'src/api.ts': '',
      'src/vendor/form.tsx': `import '../api';\n${JSX}`,
      'src/vendor/slider.css': CSS,
    });
    expect(project.read('src/vendor/form.tsx')).toContain('var(--color-brand)');
    expect(project.read('src/vendor/slider.css')).toBe(CSS);
  });

  test.each([
    ['names the project', '/*! Shelf 2.0.1 | MIT License */\n', {}],
    [
      "names the licence's holder",
      '/* Copyright 2024 Plover Works */\n',
      { LICENSE: 'MIT\n\nCopyright (c) 2024 Plover Works\n' },
    ],
    [
      'stands on most files',
      '/* Copyright 2024 Contributors. Apache License 2.0 */\n',
      {
        'src/b.ts': '// Copyright 2020 Contributors\n',
        'src/c.ts': '// Copyright 2021 Contributors\n',
      },
    ],
    ['names only a licence', '/* @license AGPL-3.0 */\n', {}],
    ['WordPress asks for', '/*\nTheme Name: Plover\nVersion: 1.0.0\nLicense: GPL\n*/\n', {}],
    ['is a remark', '/* Works round a fault that Safari has had since 15.4.1, on tablets */\n', {}],
    [
      'is above code that reads the tokens',
      '/* Copyright 2024 An Agency */\nb { gap: var(--space-2) }\n',
      {},
    ],
  ])('under a banner that %s', async (_, banner, files) => {
    const project = createSetup({ ...TOKENS, ...files, 'src/a.css': banner + CSS });
    await project.init();
    expect(await project.lintedFiles()).toContain('src/a.css');
  });
});

test.each([
  [
    'imports',
    {
      'src/main.tsx': "import '@shelf/cards';",
      'parts/cards/package.json': { name: '@shelf/cards' },
    },
    'parts/cards',
  ],
  [
    'has beside its server',
    { 'forum/composer.json': {}, 'forum/js/package.json': { name: 'forum' } },
    'forum/js',
  ],
])('a package that reads no token is linted if the application %s it', async (_, files, folder) => {
  const project = await afterInit({
    ...files,
    [`${folder}/src/index.tsx`]: JSX,
    [`${folder}/dist/index.js`]: JSX,
    'parts/tool/package.json': { name: 'tool' },
    'parts/tool/a.tsx': JSX,
  });
  expect((await project.findings()).map((text) => text.split(':')[0])).toEqual([
    `${folder}/src/index.tsx`,
  ]);
  expect(project.read(`${folder}/src/index.tsx`)).toBe(JSX);
});

describe("another project's code", () => {
  const COPIES = [
    [
      'a licence banner',
      {
        'src/(lib)/x.css': `/*\n * Glyphs\n * Copyright 2019 The Glyphs Authors. MIT License.\n */\n${CSS}`,
      },
    ],
    ['a version line', { 'src/(lib)/x.css': `/* glyphs.css v4.2.0 */\n${CSS}` }],
    [
      'a version and an address',
      { 'src/(lib)/x.css': `/* Glyphs v4.2 | https://glyphs.example */\n${CSS}` },
    ],
    ['a source map', { 'src/(lib)/x.css': `${CSS}/*# sourceMappingURL=x.css.map */\n` }],
    [
      "its script's banner",
      {
        'src/(lib)/x.css': CSS,
        'src/js/x.js': '/* X, (c) 2014 The X Authors\n * @license MIT */\n',
      },
    ],
  ];

  test.each(COPIES)('is told by %s, and init ignores it', async (_, files) => {
    const project = await afterInit({
      ...files,
      'src/main.ts': "import './(lib)/x.css';\nimport './tokens.css';",
    });
    expect(await project.lintedFiles()).toEqual(['src/main.ts', 'src/text.css']);
  });

  test.each(COPIES)(
    'is told by %s, and left unfixed by a config that lints it',
    async (_, files) => {
      const project = createSetup({ ...TOKENS, ...files, [CONFIG]: { tokens: 'src/tokens.css' } });
      expect(await project.answers('foreign-code-ignored')).toContainEqual(
        expect.stringMatching(/^contradicted src\/\(lib\)\/x.css:\d/),
      );
      expect(await project.fixed('src/(lib)/x.css')).toBe(files['src/(lib)/x.css']);

      project.write(CONFIG, { tokens: 'src/tokens.css', platforms: { web: ['src/**'] } });
      expect(await project.fixed('src/(lib)/x.css')).toContain('var(--color-brand)');
    },
  );

  test('takes in the parts that its index imports', async () => {
    const project = await afterInit({
      'src/kit/kit.less': "/*! Kit v3.4.1 */\n@import 'parts/badge';\n@import '../own';",
      'src/kit/parts/badge.less': CSS,
      'src/own.less': CSS,
    });
    expect(await project.lintedFiles()).toEqual(['src/own.less', 'src/text.css']);
  });

  test('still supplies the tokens that the code reads from it', async () => {
    const project = createSetup({
      'static/kit.css': `/*! Kit v2.0.6 | MIT License */\n${TOKENS['src/tokens.css']}`,
      'src/text.css': TOKENS['src/text.css'],
    });
    expect((await project.init()).tokens).toEqual(['static/kit.css']);
  });
});

describe('what the application imports', () => {
  const FILES = { ...TOKENS, 'src/main.tsx': "\nimport './old/card';", 'src/old/card.tsx': JSX };

  test.each([{ ignoreFiles: ['src/old/**'] }, { patterns: ['src/*'] }])(
    'may not be left out by %j',
    async (config) => {
      const project = createSetup({ ...FILES, [CONFIG]: { tokens: 'src/tokens.css', ...config } });
      expect(await project.answers('own-code-linted')).toEqual(['contradicted src/main.tsx:2']);
    },
  );

  test('may be left out by an ignore file', async () => {
    const project = createSetup({
      ...FILES,
      [CONFIG]: { tokens: 'src/tokens.css' },
      '.designlintignore': 'src/old/',
    });
    expect(await project.answers('own-code-linted')).toEqual(['no evidence']);
  });
});

test.each([
  [
    'an installed Python package',
    { 'libs/flask-3.0.0.dist-info/METADATA': '', 'libs/flask/debug/style.css': CSS },
  ],
  [
    'an icon font',
    {
      'src/icons.css': `@font-face { font-family: icons } .icon { color: #0a66c2 }
        .a:before { content: "\\e601"; } .b:before { content: "\\e602"; } .c:before { content: "\\e603"; }`,
    },
  ],
])('the stylesheet of %s is not linted', async (_, files) => {
  const project = await afterInit(files);
  expect(await project.lintedFiles()).toEqual(['src/text.css']);
});

test('beside the package that has the tokens, a folder is fixed only if it reads them', async () => {
  const project = createProject({
    [CONFIG]: { tokens: 'web/tokens.css' },
    'web/package.json': { name: 'web' },
    'web/tokens.css': TOKENS['src/tokens.css'],
    'tools/report.css': CSS,
    'views/page.css': `${CSS}p { color: var(--color-text) }`,
  });
  await project.run('--fix');
  expect(project.read('tools/report.css')).toBe(CSS);
  expect(project.read('views/page.css')).toContain('var(--color-brand)');
});

test('a page outside every layout that loads the tokens gets no variable', async () => {
  const page = '<p class="a" /><style>.a { color: #0a66c2 }</style>';
  const project = await afterInit({
    'src/routes/(shop)/+layout.svelte': "<script>import '../../tokens.css';</script><slot />",
    'src/routes/(shop)/cart/+page.svelte': page,
    'src/routes/(shop)/+error.svelte': page,
    'src/routes/+error.svelte': page,
  });
  expect(project.read('src/routes/+error.svelte')).toBe(page);
  for (const name of ['cart/+page.svelte', '+error.svelte'])
    expect(project.read(`src/routes/(shop)/${name}`)).toContain('var(--color-brand)');
});

test('the pages that tests keep as data are not linted', async () => {
  const project = await afterInit({ 'server/tests/data/page.html': `<style>${CSS}</style>` });
  expect(await project.lintedFiles()).toEqual(['src/text.css']);
});

test('a dark stylesheet is the base if the pages load it in place of the light one', async () => {
  const theme = (ink) => `:root { --ink: ${ink}; --paper: #888; --line: #999; --brand: #0a66c2 }`;
  const project = createSetup({
    'index.html': '<head><link rel="stylesheet" href="src/app.css"></head>',
    'src/app.css': "@import './dark.css';\na { color: var(--ink) }",
    'src/dark.css': theme('#fff'),
    'src/light.css': theme('#000'),
  });
  expect(await project.init()).toMatchObject({ tokens: ['src/dark.css'] });
});

test('among copies, a stylesheet with a licence is one too, though it reads variables', async () => {
  const banner = '/* Copyright 2014 Plover Foundation. Apache License */\n';
  const project = await afterInit({
    'static/reader/core.js': `${banner}export {};`,
    'static/reader/worker.js': `${banner}export {};`,
    'static/reader/view.css': `${banner}a { color: #0a66c2; width: var(--page-width) }`,
    ...Object.fromEntries(Array.from({ length: 15 }, (_, index) => [`src/m${index}.ts`, ''])),
  });
  expect(await project.lintedFiles()).not.toContain('static/reader/view.css');
});

test('where each application has a theme of its own and the root none, each gets a config', async () => {
  const application = (name, color) => ({
    [`${name}/package.json`]: { name, dependencies: { '@chakra-ui/react': '^2.8.0' } },
    [`${name}/src/app.tsx`]: `import { Box, extendTheme } from '@chakra-ui/react';
      export const theme = extendTheme({ colors: { plum: '${color}' } });
      export const App = () => <Box bg="${color}" />;`,
  });
  const project = createProject({
    ...application('old', '#8a2fb8'),
    ...application('next', '#7a1fa8'),
  });
  expect((await project.run('init --yes')).code).toBe(0);
  expect((await project.run('--fix')).code).toBe(0);
  for (const name of ['old', 'next'])
    expect(project.read(`${name}/src/app.tsx`)).toContain('bg="plum"');
});

test('no starter set is made where Sass reads the variables of a package that is missing', async () => {
  const sheet =
    "@import 'kit/config';\na { color: $kit-gray; background: $kit-brand; gap: $kit-space; top: 8px }";
  const project = createSetup({ 'src/a.scss': sheet, 'src/b.scss': sheet });
  expect(await project.run('init --yes')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('a theme that was not found, such as $kit-'),
  });
});
