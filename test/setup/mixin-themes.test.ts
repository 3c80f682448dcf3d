import { expect, test } from 'vitest';
import { createProject } from '../support/project.js';

const MIXINS = `
@mixin light { --text: #111; --surface: #fff; --border: #ddd; --brand: #0a66c2; }
@mixin dark { --text: #eee; --surface: #111; --border: #333; --brand: #58a6ff; }`;

test.each([
  ["@import './palettes';", 'light', 'dark'],
  ["@use './palettes';", 'palettes.light', 'palettes.dark'],
  ["@use './palettes' as p;", 'p.light()', 'p.dark()'],
  ["@use './palettes' as *;", 'light', 'dark'],
])('init finds a theme in the mixins of %s', async (load, light, dark) => {
  const project = createProject({
    'src/_palettes.scss': MIXINS,
    'src/index.scss': `${load}\n:root { @include ${light}; }\n:root.dark { @include ${dark}; }`,
    'src/a.css': 'a { color: var(--text); background: var(--surface); border-color: #ddd }',
    'src/main.js': "import './index.scss';\nimport './a.css';",
  });
  await project.run('init --yes');

  const tokens = JSON.parse((await project.run('tokens --format json --theme dark')).stdout);
  expect(tokens.find(({ id }) => id === 'text')).toMatchObject({
    css: '#eee',
    source: { file: expect.stringContaining('_palettes.scss'), line: 3 },
  });
  expect(await project.findings('.')).toEqual(['src/a.css:1 Use var(--border) instead of #ddd.']);
});

test('a mixin that no root includes gives no token', async () => {
  const project = createProject({
    'designlint.config.json': { tokens: 'index.scss' },
    '_palettes.scss': MIXINS,
    'index.scss':
      "@use './palettes';\n:root { --gap: 4px }\n.card .title { @include palettes.light; }",
  });
  const tokens = JSON.parse((await project.run('tokens --format json')).stdout);
  expect(tokens.map(({ id }) => id)).toEqual(['gap']);
});

test('init takes the theme that the code reads from folders of themes, with its plain dark side', async () => {
  const theme = (ink) =>
    `const theme = { colors: { ${['text', 'muted', 'link', 'danger', 'line', 'surface'].map((name, index) => `${name}: '#${ink}${ink}${index}'`).join(', ')} } };\nexport default theme;`;
  const reader =
    "import styled from 'styled-components';\nexport default styled.a`color: ${(props) => props.theme.colors.text};`;";
  const project = createProject({
    'package.json': { name: 'app', dependencies: { 'styled-components': '6' } },
    'src/themes/light/light.js': theme('1'),
    'src/themes/dark/dark.js': theme('e'),
    'src/themes/dark/nord.js': theme('d'),
    'src/A.js': reader,
    'src/B.js': reader,
  });
  const { stdout } = await project.run('init --yes');
  expect(stdout).toMatch(
    /^Tokens +src\/themes\/light\/light.js\nDark theme +src\/themes\/dark\/dark.js$/m,
  );
});

test('a package with its own edition of the variables keeps it', async () => {
  const names = Array.from({ length: 14 }, (_, index) => `--tone-${index}`);
  const sheet = (ink, more = '') =>
    `:root { ${names.map((name) => `${name}: ${ink};`).join(' ')} ${more} }`;
  const reads = (list) => list.map((name) => `a { color: var(${name}) }`).join('\n');
  const project = createProject({
    'package.json': { name: 'root' },
    'app/package.json': { name: 'app' },
    'app/tokens.css': sheet('#111', '--edge: #ddd; --glow: #0af;'),
    'app/a.css': reads([...names, '--edge']),
    'admin/package.json': { name: 'admin' },
    'admin/tokens.css': sheet('#222'),
    'admin/a.css': reads(['--tone-0', '--edge', '--glow']),
  });
  const { stdout } = await project.run('init --yes');
  expect(stdout).toMatch(/^Own tokens +admin: tokens.css$/m);
});
