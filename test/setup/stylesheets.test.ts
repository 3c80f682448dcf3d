import { describe, expect, test } from 'vitest';
import { CONFIG, createSetup } from './support.js';

const VARIABLES =
  ':root { --color-brand: #0a66c2; --color-text: #222; --space-2: 8px; --space-4: 16px; }';
const PAGE = 'a { color: #0a66c2; padding: 16px; margin: var(--space-2) }';
const FIXED = 'a { color: var(--color-brand); padding: var(--space-4); margin: var(--space-2) }';

const create = (files, config = {}) =>
  createSetup({
    [CONFIG]: { tokens: 'src/styles/tokens.css', ...config },
    'src/styles/tokens.css': VARIABLES,
    'src/page.css': PAGE,
    'src/main.ts': "import './page.css';",
    ...files,
  });

describe('a stylesheet of tokens', () => {
  test.each([
    ['src/app.ts', "import './styles/tokens.css';"],
    ['src/app.ts', "import url from '@/styles/tokens.css?url';"],
    ['src/app.js', "require('./styles/tokens.css');"],
    ['src/page.css', `@import url(styles/tokens.css);\n${PAGE}`],
    ['index.html', '<link rel="stylesheet" href="/src/styles/tokens.css?v=2">'],
    ['templates/base.html', `<link href="{% static 'styles/tokens.css' %}">`],
    ['views/layout.blade.php', "@vite(['src/styles/tokens.css'])"],
    ['views/layout.html.erb', '<%= stylesheet_link_tag "page", "tokens", media: "all" %>'],
    ['nuxt.config.ts', "export default { css: ['~/styles/tokens.css'] };"],
    ['nuxt.config.js', "export default { css: ['~/styles/tokens'] };"],
    ['angular.json', '{ "styles": ["src/styles/tokens.css"] }'],
    ['server/assets.py', "BUNDLE = ('styles/tokens.css',)"],
  ])('is loaded by %s with %s', async (name, text) => {
    expect(await create({ [name]: text }).answers('stylesheets-loaded')).toEqual([
      `holds ${name}:1`,
    ]);
  });

  test.each([
    ['nothing', {}],
    [
      'a comment',
      { 'src/app.ts': "// import './styles/tokens.css';\n/* import './styles/tokens.css'; */" },
    ],
    ['a test', { 'src/app.test.ts': "import './styles/tokens.css';" }],
    ['a page of the manual', { 'README.md': "import './src/styles/tokens.css';" }],
    [
      "a linter's config",
      { 'stylelint.config.js': "export default { files: ['src/styles/tokens.css'] };" },
    ],
    [
      'an import of its namesake',
      { 'src/card.ts': "import './old/tokens.css';", 'src/old/tokens.css': '' },
    ],
    [
      'an address',
      { 'index.html': '<link rel="stylesheet" href="https://cdn.example/tokens.css">' },
    ],
  ])('is not loaded by %s', async (_, files) => {
    const project = create(files);
    expect(await project.answers('stylesheets-loaded')).toEqual(['contradicted src/main.ts:1']);
    expect(await project.fixed('src/page.css')).toBe(PAGE);
  });

  test.each([
    ['no entry is seen', { 'src/main.ts': '' }],
    ['a script completes its path', { 'src/theme.ts': 'link.href = `/styles/${name}.css`;' }],
    [
      'a template chooses it',
      { 'views/layout.html.erb': '<%= stylesheet_link_tag theme_of(user) %>' },
    ],
    ['its package is a library', { 'package.json': { name: 'kit', exports: './src/main.ts' } }],
  ])('is given the benefit of the doubt if %s', async (_, files) => {
    const project = create(files);
    expect(await project.answers('stylesheets-loaded')).toEqual([
      expect.stringMatching(/^no evidence/),
    ]);
    expect(await project.fixed('src/page.css')).toBe(FIXED);
  });

  test('counts as loaded for the files that the config says get it', async () => {
    expect(await create({}, { platforms: { web: ['src/**'] } }).fixed('src/page.css')).toBe(FIXED);
  });

  test('that is not loaded costs only its own fixes', async () => {
    const project = create(
      {
        'src/styles/tokens.css': ':root { --color-brand: #0a66c2 }',
        'src/sizes.css': ':root { --space-2: 8px; --space-4: 16px }',
        'src/main.ts': "import './sizes.css';\nimport './page.css';",
      },
      { tokens: ['src/styles/tokens.css', 'src/sizes.css'] },
    );
    expect(await project.fixed('src/page.css')).toBe(PAGE.replace('16px', 'var(--space-4)'));
    expect(await project.findings()).toEqual([
      expect.stringContaining('Nothing loads src/styles/tokens.css'),
    ]);
  });
});

describe("a library's stylesheet", () => {
  const KIT = {
    'package.json': { name: 'shelf', dependencies: { kit: '1' } },
    'node_modules/kit/package.json': { name: 'kit' },
    'node_modules/kit/kit.css': VARIABLES,
    'node_modules/kit/kit.min.css': VARIABLES.replaceAll(' ', ''),
    'node_modules/kit/scss/kit.scss':
      '$brand: #0a66c2 !default;\n:root { @each $name in a { --#{$name}: 0 } }',
  };

  test.each([
    ["import 'kit/kit.min.css';", 'holds src/main.ts:1'],
    ["import 'kit/scss/kit.scss';", 'contradicted src/main.ts:1'],
    ["import { Provider } from 'kit';", 'no evidence'],
  ])('beside %s: %s', async (code, answer) => {
    const project = create({ ...KIT, 'src/main.ts': code }, { tokens: 'node_modules/kit/kit.css' });
    expect(await project.answers('stylesheets-loaded')).toEqual([answer]);
  });

  test("gives no fix for a variable that the project's theme changes", async () => {
    const project = create(
      {
        ...KIT,
        'node_modules/kit/kit.css':
          ':root { --kit-radius-sm: 0.25rem; --kit-radius-lg: 1rem; --kit-font-size-md: 1rem }',
        'src/main.ts': "import 'kit/kit.css';",
        'src/theme.ts': `import { createTheme, rem } from '@mantine/core';
          export const theme = createTheme({ radius: { sm: rem(4), lg: rem(12) }, fontSizes: sizesOf(user) });`,
        'src/page.css': 'a { border-radius: 4px 16px; font-size: 1rem }',
      },
      { tokens: 'node_modules/kit/kit.css' },
    );
    expect(await project.answers('base-theme')).toEqual(['contradicted src/theme.ts:2']);
    expect(await project.fixed('src/page.css')).toBe(
      'a { border-radius: var(--kit-radius-sm) 16px; font-size: 1rem }',
    );
  });

  test('is not taken by init if the project compiles its own edition', async () => {
    const project = createSetup({
      ...KIT,
      'src/_variables.scss': '$brand: #00aa55;\n$gap: 4px;',
      'src/main.scss':
        "@import 'variables', 'kit/scss/kit';\na { color: var(--color-text); gap: $gap; margin: var(--space-2) }",
    });
    expect((await project.init()).tokens).toEqual(['src/_variables.scss']);
  });
});

describe('the default theme', () => {
  const SKIN = ':root { --color-brand: #ff0066; --api-a: #111; --api-b: #333; --api-c: #444; }';
  const ROUTES = {
    'src/main.ts': '',
    'src/app/layout.tsx': "import '../styles/tokens.css';\nimport '../page.css';",
    'src/app/page.tsx': '',
    'src/app/about/page.tsx': '',
    'src/app/help/page.tsx': '',
    'src/app/api-docs/page.tsx': "import { Viewer } from './viewer';",
    'src/app/api-docs/viewer.tsx': "import './skin.css';",
    'src/app/api-docs/skin.css': SKIN,
  };

  test("has no route's skin in it", async () => {
    const project = create(ROUTES, {
      tokens: ['src/styles/tokens.css', 'src/app/api-docs/skin.css'],
    });
    project.write('src/page.css', 'a { color: #ff0066; padding: 16px }');
    expect(await project.answers('base-theme')).toEqual([
      'contradicted src/app/api-docs/viewer.tsx:1',
    ]);
    expect(await project.fixed('src/page.css')).toBe(
      'a { color: #ff0066; padding: var(--space-4) }',
    );
  });

  test.each([
    ['a route', ROUTES, 'src/app/api-docs/skin.css'],
    [
      'a part that is loaded on demand',
      {
        'src/main.ts':
          "import './styles/tokens.css';\nimport './page.css';\nconst open = () => import('./viewer');",
        'src/viewer.ts': "import './skin.css';",
        'src/skin.css': `${SKIN}\n.api { color: var(--api-a) }`,
      },
      'src/skin.css',
    ],
    [
      'one of several pages',
      {
        'a.html': '<head><link rel="stylesheet" href="src/styles/tokens.css"></head>',
        'b.html': '<head><link href="src/styles/tokens.css"><link href="src/skin.css"></head>',
        'src/skin.css': SKIN,
      },
      'src/skin.css',
    ],
  ])('is chosen by init without the skin of %s', async (_, files, skin) => {
    const project = createSetup({
      'src/styles/tokens.css': VARIABLES,
      'src/page.css': PAGE,
      ...files,
    });
    const { stdout } = await project.run('init --yes');
    expect(stdout).toMatch(/^Tokens +src\/styles\/tokens.css$/m);
    expect(stdout).toContain(`${skin}: not what every page gets`);
    expect((await project.run('--check-setup')).code).toBe(0);
  });

  test('is the edition that the pages load', async () => {
    const project = createSetup({
      'src/base.css': VARIABLES.replace('#0a66c2', '#ff0066'),
      'src/new-brand.css': VARIABLES,
      'src/page.css': PAGE,
      'src/main.ts': "import './new-brand.css';\nimport './page.css';",
    });
    expect((await project.init()).tokens).toEqual(['src/new-brand.css']);
  });

  test('may be loaded with an application that starts on demand', async () => {
    const project = create({
      'src/main.ts': "import('./start');",
      'src/start.ts': "import './styles/tokens.css';\nimport './page.css';",
    });
    expect(await project.fixed('src/page.css')).toBe(FIXED);
  });

  test.each([
    [':root { --color-brand: #ff0066 }', 'contradicted src/site.css:1'],
    ['.dark { --color-brand: #ff0066 }', 'contradicted src/site.css:1'],
    [':root { --color-brand: rgb(10 102 194) }', 'holds src/main.ts:1'],
    ['.card { --color-brand: #ff0066 }', 'holds src/main.ts:1'],
  ])('beside %s on every page: %s', async (css, answer) => {
    const project = create(
      {
        'src/site.css': css,
        'src/main.ts': "import './styles/tokens.css';\nimport './site.css';\nimport './page.css';",
      },
      { ignoreFiles: ['src/site.css'] },
    );
    expect(await project.answers('base-theme')).toEqual([answer]);
    const kept = answer.startsWith('holds')
      ? FIXED
      : FIXED.replace('var(--color-brand)', '#0a66c2');
    expect(await project.fixed('src/page.css')).toBe(kept);
  });

  test('has the dark skins beside it that every page gets', async () => {
    const project = createSetup({
      'src/styles/tokens.css': VARIABLES,
      'src/skins/ocean.css': "[data-theme='ocean-dark'] { --color-text: #eee }",
      'src/page.css': PAGE,
      'src/main.ts': "import './styles/tokens.css';\nimport './skins/ocean.css';",
    });
    expect((await project.init()).tokens).toEqual(['src/styles/tokens.css', 'src/skins/ocean.css']);
  });

  test('is not that of high contrast', async () => {
    const project = createSetup({
      'light-high.css': VARIABLES,
      'light-normal.css': VARIABLES,
      'page.css': PAGE,
    });
    expect((await project.init()).tokens).toEqual(['light-normal.css']);
  });

  test('may stand at the top of the main stylesheet, whose styles are then linted', async () => {
    const styles = Array.from({ length: 40 }, (_, index) => `.a${index} { display: none }`).join(
      '\n',
    );
    const reads = 'b { color: var(--color-text); fill: var(--color-brand); gap: var(--space-4) }';
    const project = createSetup({ 'site (1).css': [VARIABLES, PAGE, reads, styles].join('\n') });
    expect(await project.init()).toMatchObject({
      tokens: ['site (1).css'],
      ignoreFiles: ['!./site \\(1\\).css'],
    });
    expect(await project.fixed('site (1).css')).toBe([VARIABLES, FIXED, reads, styles].join('\n'));
  });

  test.each([
    "export const skins = ['skins/rose.css'];",
    "import rose from './skins/rose.css?raw';",
  ])('is not overridden by a skin that a script has at hand: %s', async (code) => {
    const project = create({
      'src/skins/rose.css': ':root { --color-brand: #ff0066 }',
      'src/main.ts': `import './styles/tokens.css';\n${code}`,
    });
    expect(await project.answers('base-theme')).toEqual(['holds src/main.ts:1']);
  });
});

describe('one of several themes', () => {
  const SKINS = {
    'themes/plain/variables.css': VARIABLES,
    'themes/plain/page.css': PAGE,
    'themes/flat/page.css': 'a { color: #0a66c2 }',
    'themes/rose/page.css': '',
    'install.php': '<head><link href="themes/plain/variables.css"></head>',
    [CONFIG]: { tokens: 'themes/plain/variables.css' },
  };

  test('has its variables written only in its own folder', async () => {
    const project = createSetup(SKINS);
    expect(await project.answers('base-theme')).toEqual([
      'contradicted themes/plain/variables.css:1',
    ]);
    expect(await project.fixed('themes/plain/page.css')).toBe(FIXED);
    expect(project.read('themes/flat/page.css')).toBe(SKINS['themes/flat/page.css']);
  });

  test('is the default if the application reads its variables', async () => {
    expect(await createSetup({ ...SKINS, 'src/page.css': PAGE }).fixed('src/page.css')).toBe(FIXED);
  });
});

describe('a page beside the application', () => {
  const LOGIN = 'form { color: #0a66c2 }';
  const withLogin = (head, files = {}) =>
    create({
      'src/main.ts': "import './styles/tokens.css';\nimport './page.css';",
      'server/templates/login.html': `<html><head>${head}</head></html>`,
      'server/static/login.css': LOGIN,
      ...files,
    });
  const LINK = `<title>{{ name }}</title><link rel="stylesheet" href="{% static 'login.css' %}">`;

  test('gets no variable in its stylesheet if it loads no tokens', async () => {
    const project = withLogin(LINK);
    expect(await project.fixed('server/static/login.css')).toBe(LOGIN);
    expect(project.read('src/page.css')).toBe(FIXED);
    expect((await project.run('--check-setup')).code).toBe(0);
  });

  test('gets none in its own styles if it loads only a font', async () => {
    const project = withLogin(
      `<link rel="stylesheet" href="https://fonts.example/css"><style>${LOGIN}</style>`,
    );
    expect(await project.fixed('server/templates/login.html')).toContain(LOGIN);
    expect(await project.findings('server/templates')).toEqual([]);
    const { stdout } = await project.run('--explain server/templates/login.html:1');
    expect(stdout).toMatch(/Not reported: .*loads nothing that declares/);
  });

  test.each([
    ['links the tokens', `${LINK}<link href="/styles/tokens.css">`],
    ['includes more', `${LINK}{% include 'head.html' %}`],
    ['loads a bundle', `${LINK}<script src="{% static 'bundle.js' %}"></script>`],
  ])('gets them if it %s', async (_, head) => {
    expect(await withLogin(head).fixed('server/static/login.css')).toContain('var(--color-brand)');
  });

  test('in a package of its own gets only the variables that it reads already', async () => {
    const project = withLogin(LINK, {
      'plugin/package.json': { name: 'plugin' },
      'plugin/index.html':
        '<html><head></head><script type="module" src="./start.ts"></script></html>',
      'plugin/start.ts': "import './a.css';",
      'plugin/a.css': 'a { color: #0a66c2; padding: 8px; margin: var(--space-2) }',
    });
    expect(await project.fixed('plugin/a.css')).toBe(
      'a { color: #0a66c2; padding: var(--space-2); margin: var(--space-2) }',
    );
  });

  test('may have a variable of the same name for itself', async () => {
    const project = withLogin(LINK, { 'server/static/login.css': ':root { --color-brand: red }' });
    expect(await project.answers('base-theme')).toEqual(['holds src/main.ts:1']);
  });
});

describe('starter tokens', () => {
  const CODE = { 'src/a.css': 'a { color: #1d3557 }', 'src/b.css': 'b { color: #1d3557 }' };

  test('are written once their stylesheet is loaded, and that is learnt', async () => {
    const project = createSetup(CODE);
    expect((await project.run('init --yes')).stdout).toMatch(
      /Doubts:\n.*Nothing loads tokens\/tokens.css/,
    );
    expect(await project.fixed('src/a.css')).toBe(CODE['src/a.css']);

    project.write('src/main.ts', "import '../tokens/tokens.css';");
    expect(await project.run('--check-setup')).toMatchObject({
      code: 0,
      stderr: expect.stringContaining('--learn'),
    });
    expect(await project.fixed('src/a.css')).toMatch(/var\(--color-blue-\d+\)/);
  });

  test('are not taken for loaded because the code reads one', async () => {
    const project = createSetup({ ...CODE, 'src/theme.ts': 'link.href = `${name}.css`;' });
    await project.init();
    project.write(
      'src/b.css',
      `b { color: var(${/--[\w-]+/.exec(project.read('tokens/tokens.css'))[0]}) }`,
    );
    expect(await project.fixed('src/a.css')).toBe(CODE['src/a.css']);
  });
});
