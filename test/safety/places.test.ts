import { describe, expect, test } from 'vitest';
import { outcomesOf } from '../support/outcome.js';
import { BASE_TOKENS, createConfiguredProject, DARK_TOKENS } from '../support/project.js';

const CSS = 'a { color: #0a66c2 }';
const JSX = "<a style={{ color: '#0a66c2' }} />";
const HTML = '<a style="color: #0a66c2"></a>';
const FIXED = ['var(--color-brand)'];
const saying = (...reasons) => reasons.map((reason) => expect.stringContaining(reason));

describe('the platform', () => {
  test.each([
    [{ 'package.json': { dependencies: { expo: '1' } }, 'a.tsx': JSX }, 'React Native has no'],
    [
      {
        'package.json': { peerDependencies: { 'react-native': '1' } },
        'a.ts': 'styled.View`color: #0a66c2`',
      },
      'React Native has no',
    ],
    [{ 'a.ios.tsx': JSX }, 'React Native has no'],
    [{ 'a.tsx': `import { Html } from '@react-email/components'; ${JSX}` }, 'E-mail clients'],
    [{ 'a.jsx': `const m = require('mjml-react'); ${JSX}` }, 'E-mail clients'],
    [{ 'app/views/user_mailer/a.html': HTML }, 'E-mail clients'],
    [{ 'templates/account/email/a.html': HTML }, 'E-mail clients'],
    [{ 'templates/account/email/a.html.twig': HTML }, 'E-mail clients'],
    [{ 'app/views/layouts/mailer.html.erb': HTML }, 'E-mail clients'],
    [{ 'styles/email.scss': CSS }, 'E-mail clients'],
    [{ 'a.html': `<!--[if mso]><![endif]-->${HTML}` }, 'E-mail clients'],
    [{ 'app/opengraph-image.tsx': JSX }, 'This renderer has no'],
    [{ 'a.tsx': `import satori from 'satori'; ${JSX}` }, 'This renderer has no'],
  ])('%j', async (files, reason) => {
    const [message] = await outcomesOf(files);
    expect(message).toContain(`#0a66c2 equals the token color.brand. ${reason}`);
  });

  test.each(['settings/email/Form.tsx', 'VerifyEmail.tsx', 'pdf/Viewer.tsx'])(
    '%s is on the web',
    async (name) => expect(await outcomesOf({ [name]: JSX })).toEqual(FIXED),
  );

  test('a native package has the keys of React Native', async () => {
    const files = {
      'package.json': { dependencies: { expo: '1' } },
      'a.tsx': '<A rowStyle={{ paddingVertical: 8 }} />',
    };
    expect(await outcomesOf(files)).toEqual(saying('equals the token space.2'));
  });

  test('a member is written where var() is not', async () => {
    const references = { js: { from: 'ui', import: 't' } };
    expect(await outcomesOf({ 'emails/a.tsx': JSX }, { references })).toEqual(
      saying('t.color.brand'),
    );
  });

  test('the config corrects a guess in either direction', async () => {
    const platforms = { web: ['emails', 'vendor', 'phone'], email: 'notices/**' };
    for (const files of [
      { 'emails/a.tsx': JSX },
      { 'vendor/a.css': CSS },
      {
        'phone/package.json': { dependencies: { expo: '1' } },
        'phone/a.tsx': `import 'react-native'; ${JSX}`,
      },
    ])
      expect(await outcomesOf(files, { platforms })).toEqual(FIXED);
    expect(await outcomesOf({ 'notices/a.tsx': JSX }, { platforms })).toEqual(saying('E-mail'));
  });
});

describe("code that is not the team's", () => {
  test.each([
    [{ 'lib/third-party/a.css': CSS }, 'vendored'],
    [{ 'a.css': `/*! widget v2.1.0 | MIT */\n${CSS}` }, 'vendored'],
    [{ 'a.min.css': CSS }, 'minified'],
    [{ 'a.css': `${'.a{top:0;left:0}'.repeat(100)}${CSS}` }, 'minified'],
    [{ 'a.css': `/* Built by a tool. DO NOT EDIT. */\n${CSS}` }, 'generated'],
    [{ 'vendor/a.css': 'a { color: var(--color-old) }' }, 'vendored'],
  ])('%j', async (files, reason) =>
    expect(await outcomesOf(files, { extends: ['strict'] })).toEqual(saying(reason)),
  );

  test('a long picture does not make a file minified', async () => {
    const picture = `b { background: url(data:image/png;base64,${'A'.repeat(5000)}) }\n`;
    expect(await outcomesOf({ 'a.css': picture + CSS })).toEqual(FIXED);
  });
});

describe('another package', () => {
  const monorepo = (files) =>
    outcomesOf(
      {
        'package.json': { name: 'root' },
        'ui/package.json': { name: '@acme/ui' },
        'ui/tokens.css': ':root { --color-brand: #0a66c2; --space-2: 8px }',
        'app/package.json': { name: 'app' },
        ...files,
        'app/a.css': CSS,
      },
      { tokens: 'ui/tokens.css' },
    );

  test.each([
    { 'app/package.json': { name: 'app', dependencies: { '@acme/ui': '*' } } },
    { 'app/b.css': 'b { gap: var(--space-2) }' },
    { 'app/main.ts': "import '../ui/tokens.css';" },
    { 'app/b.css': "@import '@acme/ui/tokens.css';" },
    { 'app/package.json': { type: 'module' } },
  ])('gets the tokens with %j', async (files) => expect(await monorepo(files)).toEqual(FIXED));

  test.each([
    {},
    { 'app/b.css': 'b { --space-2: 1px; gap: var(--space-2) }' },
    { 'app/b.css': 'b { gap: var(--space-2, 8px) }' },
    { 'app/inner/package.json': { name: 'inner' }, 'app/inner/b.css': 'b { gap: var(--space-2) }' },
  ])('does not with %j', async (files) =>
    expect(await monorepo(files)).toEqual(saying('The package app does not use')),
  );
});

describe('a whole page', () => {
  test.each([
    ['<link href="a.css" rel=stylesheet>', FIXED],
    ['<script type="module" src="main.ts"></script>', FIXED],
    ['<style>:root { --color-brand: #0a66c2 }</style>', FIXED],
    ['<link rel="icon" href="a.png"><script>go()</script>', saying('loads no stylesheet')],
    ['<!-- <link rel="stylesheet" href="a.css"> -->', saying('loads no stylesheet')],
  ])('%s', async (head, outcome) =>
    expect(await outcomesOf({ 'a.html': `<!DOCTYPE html>${head}${HTML}` })).toEqual(outcome),
  );
});

test.each([
  ['', saying('popup.html links this stylesheet')],
  ['<link rel="stylesheet" href="/app.css">', FIXED],
  ['<link rel="stylesheet" href="theme.css">', FIXED],
  ['<script type="module" src="main.ts"></script>', FIXED],
])('the stylesheet of a plain page that also has %j', async (more, outcome) => {
  const files = {
    'popup/popup.html': `<!doctype html><link rel="stylesheet" href="css/a.css">${more}`,
    'popup/theme.css': ':root { --color-brand: #0a66c2 }',
    'popup/css/a.css': CSS,
  };
  expect(await outcomesOf(files)).toEqual(outcome);
});

describe('the element that declares a variable', () => {
  const below = (selector, name, text) =>
    outcomesOf(
      { 't.css': `${selector} { --color-brand: #0a66c2; --space-2: 8px }`, [name]: text },
      { tokens: 't.css' },
    );

  test.each([
    ['body', 'html, body { color: #0a66c2 }', saying('declared on body')],
    ['body', ':root { &.wide { --own: #0a66c2 } }', saying('declared on body')],
    ['body', 'html { a { color: #0a66c2 } }', FIXED],
    [':root, body', 'html { color: #0a66c2 }', FIXED],
    ['[data-theme=light]', 'body { color: #0a66c2 }', saying("a theme's selector")],
    ['.app', '.app { a { color: #0a66c2 } }', FIXED],
    ['.app', 'a { gap: var(--space-2); color: #0a66c2 }', FIXED],
    ['.app', CSS, saying('declared on .app')],
    ['.app', '.app a, .portal a { color: #0a66c2 }', saying('declared on .app')],
    ['.app', '.app { @at-root a { color: #0a66c2 } }', saying('declared on .app')],
    ['.app', 'body { gap: var(--space-2); color: #0a66c2 }', saying('declared on .app')],
  ])('on %s, in %s', async (selector, text, outcome) =>
    expect(await below(selector, 'a.scss', text)).toEqual(outcome),
  );

  test.each([
    ['a.html', '<html style="color: #0a66c2"><script src="a.js"></script>'],
    ['a.tsx', "<html style={{ color: '#0a66c2' }} />"],
    ['a.ts', "document.documentElement.style.color = '#0a66c2'"],
    ['a.ts', 'createGlobalStyle`html { color: #0a66c2 }`'],
  ])('the root is known in %s: %s', async (name, text) =>
    expect(await below('body', name, text)).toEqual(saying('declared on body')),
  );

  test('the generated stylesheet tells it too', async () => {
    const files = {
      'out.css': 'body { --color-brand: #0a66c2 }',
      'a.css': 'html { color: #0a66c2 }',
    };
    expect(await outcomesOf(files, { references: { css: { from: 'out.css' } } })).toEqual(
      saying('on body'),
    );
  });
});

test.each([
  [
    'a.tsx',
    "import { Box } from '@chakra-ui/react'; <Box sx={{ top: 8, zIndex: 1000, color: 'white', border: '1px', gap: '8px' }} />",
    ['var(--space-2)'],
  ],
  ['a.tsx', '<Box sx={{ top: 8 }} />', saying('maybe: 8px equals var(--space-2). The library may')],
  ['a.module.css', "@value white from './a.css'; a { color: white; fill: #0a66c2 }", FIXED],
  [
    'a.less',
    'a { top: 8px ./ 2; left: 2 ./ 8px; border-radius: 16 ./ 8px }',
    saying('arithmetic', 'arithmetic', 'arithmetic'),
  ],
  [
    'a.tsx',
    '<m.div layoutId="a" style={{ borderRadius: 8, gap: 8 }} />',
    [...saying('Motion'), "'var(--space-2)'"],
  ],
  ['a.tsx', '<Form layout="vertical" style={{ borderRadius: 8 }} />', ["'var(--radius-md)'"]],
  ['a.tsx', '<p className="text-[14px]/[20]" />', saying('modifier')],
  ['a.tsx', '<p className="shadow-[0_1px_2px_#0003]/20" />', saying('modifier')],
  [
    'a.tsx',
    "<p className={cn('shadow-[0_1px_2px_#0003]', on && 'shadow-black/20')} />",
    saying('shadow colour'),
  ],
  [
    'a.tsx',
    '<p className="shadow-[0_1px_2px_#0003] hover:shadow-lg" />',
    ['shadow:var(--shadow-card)'],
  ],
  ['a.tsx', '<p className="animate-[spin_150ms]" />', saying('keyframes')],
  [
    'a.html',
    '<p style="gap: 8px{% if a %} 0{% endif %}; top: {% if a %}-{% endif %}8px">',
    saying('touches a tag', 'touches a tag'),
  ],
  [
    'a.html',
    `{% comment %}${HTML}{% endcomment %}{{!-- ${HTML} --}}<%# ${HTML} %>{{-- ${HTML} --}}`,
    [],
  ],
  ['a.html', `{# design-lint-disable-next-line #}\n${HTML}\n${HTML}`, FIXED],
  ['a.css', 'a { font-size: 0.875rem }', saying("the reader's font size")],
])('%s: %s', async (name, text, outcome) =>
  expect(await outcomesOf({ [name]: text })).toEqual(outcome),
);

test('the package tells whose sx it is', async () => {
  const withLibrary = (name) =>
    outcomesOf({
      'package.json': { dependencies: { [name]: '1' } },
      'a.tsx': '<Box sx={{ top: 8 }} />',
    });
  expect(await withLibrary('@mui/material')).toEqual(["'var(--space-2)'"]);
  expect(await withLibrary('theme-ui')).toEqual([]);
});

describe("a plugin's fix is checked, however it is made", () => {
  const fixingBy = (makeFix) => ({
    plugins: [
      {
        rules: [
          {
            name: 'acme/ink',
            meta: { description: 'Use the token', fixable: true },
            create: (context) => ({
              Declaration(node) {
                const { references } = context.tokens.get('color.text.default');
                const [part] = node.parts.filter(({ text }) => text === '#111');
                if (part)
                  context.report({
                    node: part,
                    message: 'Raw.',
                    fix: makeFix(node, part, references),
                  });
              },
            }),
          },
        ],
      },
    ],
    rules: { 'acme/ink': 'error' },
    themes: { dark: DARK_TOKENS },
  });

  test.each([
    ['through write', (node, part, references) => node.write(part, { references })?.fix],
    ['by itself', (_, { range }, { css }) => ({ range, text: `var(${css})` })],
  ])('%s', async (_, makeFix) => {
    const config = fixingBy(makeFix);
    expect(await outcomesOf({ 'a.css': 'a { color: #111 }' }, config)).toEqual([
      'var(--color-text-default)',
    ]);
    for (const files of [
      { 'emails/a.css': 'a { color: #111 }' },
      { 'a.scss': 'a { color: darken(#111, 5%) }' },
      { 'a.css': 'a { color: #111; background: gold }' },
    ])
      expect(await outcomesOf(files, config)).toEqual(saying('Raw.'));
  });
});

test('a cached result follows the package and its other files', async () => {
  const project = createConfiguredProject(
    { 'app/package.json': { name: 'app' }, 'app/a.css': CSS, 'app/b.css': '' },
    { tokens: BASE_TOKENS },
  );
  const message = async () => (await project.findings('app/a.css --cache'))[0];
  expect(await message()).toContain('does not use');
  project.write('app/b.css', 'b { gap: var(--space-2) }');
  expect(await message()).toContain('Use var(--color-brand)');
  project.write('app/package.json', { name: 'app', dependencies: { expo: '1' } });
  expect(await message()).toContain('React Native');
});

describe('two applications in one package', () => {
  const lint = (css, files = {}) =>
    outcomesOf(
      {
        'src/player/index.html': '',
        'src/player/tokens.css': ':root { --space-1: 4px; --space-2: 8px }',
        'src/lyrics/index.html': '',
        'src/lyrics/tokens.css': ':root { --gap-2: 8px }',
        ...files,
        'src/lyrics/a.css': css,
      },
      { tokens: 'src/*/tokens.css' },
    );

  test('each get their own tokens', async () => {
    expect(await lint('a { gap: 8px; margin: 4px }')).toEqual(['var(--gap-2)']);
  });

  test("a file that reads the other's gets those too", async () => {
    expect(await lint('a { gap: var(--space-2); margin: 4px }')).toEqual(['var(--space-1)']);
  });
});
