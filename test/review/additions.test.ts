import { describe, expect, test } from 'vitest';
import { openProject } from '../../src/entry/linter.js';
import { withNewTokens } from '../../src/project/review/additions.js';
import { createProject } from '../support/project.js';

const GREY = '#6b7280';
const DARK = { dark: '#9ca3af' };
const USE = { 'app.css': `.note { color: ${GREY}; }\n` };

/** In a source, what stands between « and » is there only after the plan has been applied. */
const before = (text) => text.replace(/«[^»]*»/g, '');
const after = (text) => text.replace(/[«»]/g, '');

function setUp({ sources, config = {}, code = USE, add, themes, groups }) {
  const project = createProject({
    'designlint.config.json': { tokens: Object.keys(sources)[0], ...config },
    'plan.json': {
      version: 1,
      groups: groups ?? [{ literal: GREY, property: 'color', answer: { add, themes } }],
    },
    ...code,
  });
  for (const [name, text] of Object.entries(sources)) project.write(name, before(text));
  const readAll = () =>
    Object.fromEntries(
      [...Object.keys(sources), ...Object.keys(code)].map((name) => [name, project.read(name)]),
    );
  return { project, readAll };
}

const STYLESHEETS = {
  'the root and a theme, after the nearest name': {
    add: '--text-quiet',
    themes: DARK,
    sources: {
      'tokens.css': `:root {
  --text-main: #111111; /* body */
«  --text-quiet: #6b7280;
»  --surface: #ffffff;
}
.dark {
  --text-main: #eeeeee;
«  --text-quiet: #9ca3af;
»  --surface: #000000;
}
`,
    },
    rewritten: { 'app.css': '.note { color: var(--text-quiet); }\n' },
  },
  'only the root, if no theme has another value': {
    add: '--text-quiet',
    sources: {
      'tokens.css': ':root { --text: #111;« --text-quiet: #6b7280;» }\n.dark { --text: #eee; }',
    },
  },
  'CRLF, tabs and a last declaration with no semicolon': {
    add: '--text-quiet',
    sources: {
      'tokens.css': ':root {\r\n\t--text: #111«;» /* ink */«\r\n\t--text-quiet: #6b7280»\r\n}\r\n',
    },
  },
  'a minified block': {
    add: '--text-quiet',
    themes: DARK,
    sources: {
      'tokens.css':
        ':root{--text:#111«;--text-quiet:#6b7280»;--gap:4px}.dark{--text:#eee«;--text-quiet:#9ca3af»}',
    },
  },
  'aligned values in capitals': {
    add: '--text-quiet',
    sources: {
      'tokens.css': ':root {\n  --text:        #1A1A1A;\n«  --text-quiet:  #6B7280;\n»}\n',
    },
  },
  'a theme that is declared twice, in another file': {
    add: '--text-quiet',
    themes: DARK,
    config: { tokens: ['tokens.css', 'dark.css'] },
    sources: {
      'tokens.css': ':root { --text: #111;« --text-quiet: #6b7280;» }',
      'dark.css': `.dark { --text: #eee;« --text-quiet: #9ca3af;» }
@media (prefers-color-scheme: dark) { :root { --text: #eee;« --text-quiet: #9ca3af;» } }`,
    },
  },
  'themes with no root, which inherit nothing': {
    add: '--text-quiet',
    sources: {
      'tokens.css': `[data-theme="light"] { --text: #111;« --text-quiet: #6b7280;» }
[data-theme="dark"] { --text: #eee;« --text-quiet: #6b7280;» }`,
    },
  },
  'the primary theme, with another value for the base': {
    add: '--text-quiet',
    themes: { default: '#444444' },
    config: { primaryTheme: 'dark' },
    sources: {
      'tokens.css':
        ':root { --text: #111;« --text-quiet: #444444;» }\n.dark { --text: #eee;« --text-quiet: #6b7280;» }',
    },
  },
  'light-dark()': {
    add: '--text-quiet',
    themes: DARK,
    sources: {
      'tokens.css':
        ':root {\n  --text: light-dark(#111, #eee);\n«  --text-quiet: light-dark(#6b7280, #9ca3af);\n»}',
    },
  },
  'the notation of the model': {
    add: '--text-quiet',
    sources: {
      'tokens.css': ':root { --text: rgb(1, 2, 3);« --text-quiet: rgb(107, 114, 128);» }',
    },
  },
  'a Sass variable with !default': {
    add: '$text-quiet',
    sources: {
      '_tokens.scss':
        '$text: #111 !default; // ink\n«$text-quiet: #6b7280 !default;\n»$gap: 4px;\n',
    },
    code: { 'app.scss': `@use 'tokens' as *;\n.note { color: ${GREY}; }\n` },
    rewritten: { 'app.scss': "@use 'tokens' as *;\n.note { color: $text-quiet; }\n" },
  },
  'a Less variable': {
    add: '@text-quiet',
    sources: { 'tokens.less': '@text: #111;\n«@text-quiet: #6b7280;\n»@gap: 4px;\n' },
    code: { 'app.less': `@import 'tokens';\n.note { color: ${GREY}; }\n` },
  },
  'a custom property in Sass, beside variables': {
    add: '--text-quiet',
    sources: {
      'tokens.scss': '$ink: #111;\n:root {\n  --text: #{$ink};\n«  --text-quiet: #6b7280;\n»}\n',
    },
  },
  'two tokens, and one name for two literals': {
    groups: [
      { literal: GREY, property: 'color', answer: { add: '--text-quiet' } },
      { literal: '#6b7285', property: 'color', answer: { add: '--text-quiet' } },
      { literal: '20px', property: 'gap', answer: { add: '--space-5' } },
    ],
    code: { 'app.css': `.a { color: ${GREY}; gap: 20px; }\n.b { color: #6b7285; }\n` },
    sources: {
      'tokens.css':
        ':root { --text: #111;« --text-quiet: #6b7280;» --space-1: 4px; --space-2: 8px; --space-4: 16px;« --space-5: 20px;» }',
    },
    rewritten: {
      'app.css':
        '.a { color: var(--text-quiet); gap: var(--space-5); }\n.b { color: var(--text-quiet); }\n',
    },
  },
};

const CLASS_USE = { 'note.tsx': `export const Note = () => <p className="text-[${GREY}]" />;\n` };
const withClass = (name) => ({
  'note.tsx': `export const Note = () => <p className="${name}" />;\n`,
});
const ALIASED_THEME = `@import 'tailwindcss';
@theme inline {
  --color-ink: var(--ink);
«  --color-quiet: var(--quiet);
»}
:root {
  --ink: oklch(0.2 0 0);
«  --quiet: oklch(0.551 0.023 264.364);
»}
`;

const TAILWIND = {
  'an alias in @theme inline': {
    add: '--quiet',
    code: CLASS_USE,
    sources: { 'theme.css': ALIASED_THEME },
  },
  'the name of that alias': {
    add: '--color-quiet',
    code: CLASS_USE,
    sources: { 'theme.css': ALIASED_THEME },
    rewritten: withClass('text-quiet'),
  },
  'an alias of the same name': {
    add: '--color-quiet',
    code: CLASS_USE,
    sources: {
      'theme.css': `@import 'tailwindcss';
@theme inline { --color-ink: var(--color-ink);« --color-quiet: var(--color-quiet);» }
:root { --color-ink: #111;« --color-quiet: #6b7280;» }`,
    },
    rewritten: withClass('text-quiet'),
  },
  'a token in @theme': {
    add: '--color-quiet',
    themes: DARK,
    code: CLASS_USE,
    sources: {
      'theme.css': `@import 'tailwindcss';
@theme { --color-ink: #111;« --color-quiet: #6b7280;» }
.dark { --color-ink: #eee;« --color-quiet: #9ca3af;» }`,
    },
    rewritten: withClass('text-quiet'),
  },
  'channels, with an alias in the config of Tailwind 3': {
    add: '--quiet',
    code: CLASS_USE,
    sources: {
      'theme.css': '@tailwind utilities;\n:root { --ink: 222 47% 11%;« --quiet: 220 9% 46%;» }',
      'tailwind.config.js': `module.exports = {
  content: ['*.tsx'],
  theme: {
    extend: {
      colors: {
        ink: { DEFAULT: 'hsl(var(--ink) / <alpha-value>)' },
«        quiet: 'hsl(var(--quiet) / <alpha-value>)',
»      },
    },
  },
};`,
    },
  },
};

const DATA = {
  'DTCG, in a group that gives the type, and the file of a theme': {
    add: '--color-text-quiet',
    themes: DARK,
    config: { themes: { dark: 'dark.json' } },
    sources: {
      'tokens.json': `{
  "color": {
    "$type": "color",
    "text": {
      "main": {
        "$value": "#111111",
        "$description": "Body text"
      }«,
      "quiet": {
        "$value": "#6b7280"
      }»
    },
    "paper": { "$value": "#ffffff" }
  }
}
`,
      'dark.json': `{
\t"color": {
\t\t"paper": { "$type": "color", "$value": "#000000" }«,
\t\t"text": {
\t\t\t"quiet": { "$type": "color", "$value": "#9ca3af" }
\t\t}»
\t}
}`,
    },
    rewritten: { 'app.css': '.note { color: var(--color-text-quiet); }\n' },
  },
  'a new group, which needs the type, under a prefix': {
    add: '--ds-text-quiet',
    config: { references: { css: { prefix: 'ds' } } },
    sources: {
      'tokens.json':
        '{"color":{"$type":"color","ink":{"$value":"#111"}}«,"text":{"quiet":{"$type":"color","$value":"#6b7280"}}»}',
    },
  },
  'object values, in JSON with comments and CRLF': {
    add: 'color.quiet',
    sources: {
      'tokens.jsonc': [
        '{ "color": {',
        '  "ink": { "$type": "color", "$value": { "colorSpace": "srgb", "components": [0, 0, 0], "hex": "#000000" } }«,» // body',
        '«  "quiet": { "$type": "color", "$value": { "colorSpace": "srgb", "components": [0.4196, 0.4471, 0.502], "hex": "#6b7280" } }\r\n»} }',
      ].join('\r\n'),
    },
  },
  'Style Dictionary in JSON5': {
    add: '--color-text-quiet',
    sources: {
      'tokens.json5':
        "{\n  color: {\n    text: { value: '#111' },\n«    'text-quiet': { value: '#6b7280' },\n»  },\n}",
    },
  },
  'the sets of Tokens Studio': {
    add: 'text.quiet',
    themes: DARK,
    sources: {
      'tokens.json': `{
  "light": { "text": { "main": { "value": "#111111", "type": "color" }«, "quiet": { "value": "#6b7280", "type": "color" }» } },
  "dark": { "text": { "main": { "value": "#eeeeee", "type": "color" }«, "quiet": { "value": "#9ca3af", "type": "color" }» } },
  "$metadata": { "tokenSetOrder": ["light", "dark"] }
}`,
    },
  },
  'the contexts of a resolver, which inherit nothing': {
    add: '--color-quiet',
    sources: {
      'tokens.resolver.json': JSON.stringify({
        version: '2025.10',
        modifiers: {
          theme: {
            default: 'light',
            contexts: { light: [{ $ref: 'light.json' }], dark: [{ $ref: 'dark.json' }] },
          },
        },
        resolutionOrder: [{ $ref: '#/modifiers/theme' }],
      }),
      'light.json':
        '{ "color": { "ink": { "$value": "#111" }«, "quiet": { "$value": "#6b7280" }» } }',
      'dark.json':
        '{ "color": { "ink": { "$value": "#eee" }«, "quiet": { "$value": "#6b7280" }» } }',
    },
  },
  'a value by mode': {
    add: 'color.quiet',
    themes: DARK,
    sources: {
      'tokens.json': `{ "color": { "$type": "color",
  "ink": { "$value": { "default": "#111", "dark": "#eee" } }«,
  "quiet": { "$value": { "default": "#6b7280", "dark": "#9ca3af" } }»
} }`,
    },
  },
  YAML: {
    add: 'color.text.quiet',
    sources: {
      'tokens.yaml': `color:
  ink:
    $type: color
    $value: '#111111' # body
«  text:
    quiet:
      $type: color
      $value: '#6b7280'
»
# Lengths
gap: { $type: dimension, $value: 4px }
`,
    },
  },
  'plain values': {
    add: 'colors.quiet',
    config: { references: { css: {} } },
    sources: { 'tokens.json': '{ "colors": { "ink": "#111"«, "quiet": "#6b7280"» } }' },
  },
  'a shadow as an object': {
    groups: [
      { literal: '0 4px 8px #00000033', property: 'box-shadow', answer: { add: 'shadow.high' } },
    ],
    code: { 'app.css': '.card { box-shadow: 0 4px 8px #00000033; }' },
    sources: {
      'tokens.json': `{ "shadow": { "$type": "shadow",
  "low": { "$value": { "color": "#00000033", "offsetX": "0px", "offsetY": "1px", "blur": "2px", "spread": "0px" } }«,
  "high": { "$value": { "color": "#00000033", "offsetX": "0px", "offsetY": "4px", "blur": "8px", "spread": "0px" } }»
} }`,
    },
  },
  'a source whose names come from a build, for which fixes wait': {
    add: '--ds-color-quiet',
    config: { references: { css: { from: 'built.css' } } },
    sources: {
      'tokens.json':
        '{ "color": { "$type": "color", "ink": { "$value": "#111" }«, "quiet": { "$value": "#6b7280" }» } }',
      'built.css': ':root { --ds-color-ink: #111; }',
    },
    rewritten: USE,
  },
  'an object in a script, with its themes': {
    add: 'colors.quiet',
    themes: DARK,
    config: { tokens: [{ script: 'theme.ts' }] },
    code: {
      'note.tsx': `import { lightTheme } from './theme';\nexport const Note = () => <p style={{ color: '${GREY}', background: lightTheme.colors.ink }} />;\n`,
    },
    sources: {
      'theme.ts': `export const lightTheme = {
  colors: {
    ink: "#111111", // body
«    quiet: "#6b7280",
»  },
};
export const darkTheme = { colors: { ink: "#eeeeee"«, quiet: "#9ca3af"» } };
`,
    },
  },
};

describe.each([
  ['a stylesheet', STYLESHEETS],
  ['Tailwind', TAILWIND],
  ['data and scripts', DATA],
])('a new token in %s', (_, cases) => {
  test.each(Object.entries(cases))('%s', async (_, given) => {
    const { project, readAll } = setUp(given);
    const wanted = Object.entries(given.sources).map(([name, text]) => [name, after(text)]);

    expect(await project.run('--apply plan.json')).toMatchObject({ code: 0 });
    const once = readAll();
    expect(once).toMatchObject({ ...Object.fromEntries(wanted), ...given.rewritten });

    expect(await project.run('--apply plan.json')).toMatchObject({ code: 0 });
    expect(readAll()).toEqual(once);
  });
});

const THEMED = { 'tokens.css': ':root { --text: #111; }\n.dark { --text: #eee; }' };
const DTCG = { 'tokens.json': '{ "color": { "$type": "color", "ink": { "$value": "#111" } } }' };

test.each([
  ['that is no name for a token', { add: '--a: b' }],
  ['there is no theme "drak"', { themes: { drak: '#fff' } }],
  ['"12px" is no col', { themes: { dark: '12px' } }],
  ['"red; }" is no col', { themes: { dark: 'red; }' } }],
  ['it exists, and is #111, not #6b7280', { add: '--text' }],
  ['the tokens have names like --text', { add: 'color.quiet' }],
  ['the tokens have names like --text', { add: '$quiet' }],
  ['"color.ink" is taken', { add: 'color.ink.quiet', sources: DTCG }],
  ['start with --ds-', { sources: DTCG, config: { references: { css: { prefix: 'ds' } } } }],
  [
    'Name it --color-text-quiet',
    { sources: { 'theme.css': "@import 'tailwindcss';\n@theme { --color-ink: #111; }" } },
  ],
  [
    'its classes would not follow the themes',
    {
      add: '--color-quiet',
      themes: DARK,
      sources: {
        'theme.css':
          "@import 'tailwindcss';\n@theme inline { --color-ink: #111; }\n.dark { --color-ink: #eee; }",
      },
    },
  ],
  [
    'it would change link',
    { sources: { 'tokens.css': ':root { --text: #111; --link: var(--text-quiet, blue); }' } },
  ],
  [
    "tokens.css, which is generated or a library's",
    { sources: { 'tokens.css': '/* Do not edit. */\n:root { --text: #111; }' } },
  ],
  [
    "node_modules/kit/tokens.css, which is generated or a library's",
    { sources: { 'node_modules/kit/tokens.css': ':root { --text: #111; }' } },
  ],
  [
    'in a form that can be copied',
    {
      add: '$quiet',
      sources: { 'tokens.scss': '$colors: (text: #111, paper: #fff);' },
      code: { 'app.scss': `@use 'tokens';\n.a { color: ${GREY}; }` },
    },
  ],
  [
    'no finding has its literal any more',
    {
      groups: [
        { literal: 'teal', property: 'color', category: 'colors', answer: { add: '--sea' } },
      ],
    },
  ],
])('refuses, and changes nothing: %s', async (reason, given) => {
  const { project, readAll } = setUp({ add: '--text-quiet', sources: THEMED, ...given });
  const files = readAll();

  const { code, stderr } = await project.run('--apply plan.json');

  expect(stderr).toContain('plan.json: groups[0]: cannot add ');
  expect(stderr).toContain(reason);
  expect(code).toBe(2);
  expect(readAll()).toEqual(files);
});

test('a token that has the value already is used as it is', async () => {
  const sources = { 'tokens.css': `:root { --text-a: ${GREY}; --text-b: ${GREY}; }` };
  const { project, readAll } = setUp({ add: '--text-b', sources });

  expect(await project.run('--apply plan.json')).toMatchObject({ code: 0 });
  expect(readAll()).toEqual({ ...sources, 'app.css': '.note { color: var(--text-b); }\n' });
});

test('two configs that share a source build on what the other adds', async () => {
  const config = { tokens: '../tokens.css' };
  const project = createProject({
    'tokens.css': ':root { --text: #111; }',
    'a/designlint.config.json': config,
    'b/designlint.config.json': config,
  });
  const { workspace } = openProject(undefined, { cwd: project.root });
  const add = async (folder, unsaved) => {
    const entry = {
      name: `--text-${folder}`,
      category: 'colors',
      value: GREY,
      themes: {},
      place: '',
    };
    return (await withNewTokens([entry], await workspace.configOf(project.path(folder)), unsaved))
      .sources;
  };

  const sources = await add('b', await add('a'));

  expect([...sources.values()]).toEqual([
    ':root { --text: #111; --text-a: #6b7280; --text-b: #6b7280; }',
  ]);
});

test.each([
  [{ darkValue: '#9ca3af' }, '#9ca3af'],
  [{ darkValue: '#9ca3af', themes: { dark: '#cccccc' } }, '#cccccc'],
  [{ scheme: 'dark' }, GREY],
])('the dark theme gets its value from %j', async (given, dark) => {
  const project = createProject({ ...THEMED, 'designlint.config.json': { tokens: 'tokens.css' } });
  const config = await openProject(undefined, { cwd: project.root }).workspace.configOf(
    project.root,
  );
  const entry = { name: '--text-quiet', category: 'colors', value: GREY, themes: {}, place: '' };

  const { sources } = await withNewTokens([{ ...entry, ...given }], config);

  expect([...sources.values()]).toEqual([
    `:root { --text: #111; --text-quiet: ${GREY}; }\n.dark { --text: #eee; --text-quiet: ${dark}; }`,
  ]);
});
