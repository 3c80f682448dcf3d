import { describe, expect, test } from 'vitest';
import { AWKWARD, build, color, EVERY_TYPE, length } from '../support/build.js';
import { BASE_TOKENS, createProject } from '../support/project.js';

const DESIGN = `---
version: alpha
name: Harbour
colors:
  primary: "#0a66c2"
  link: "{colors.primary}"
  ink:
    soft: oklch(0.4 0.02 250)
typography:
  h1:
    fontFamily: Public Sans
    fontSize: 48px
    fontWeight: "600"
    lineHeight: 1.1
    letterSpacing: -0.02em
    fontFeature: '"tnum"'
rounded:
  sm: 4px
spacing:
  0.5: 2px
  md: 16px
  lead: "{typography.h1.fontSize}"
  columns: '12'
components:
  button:
    backgroundColor: "{colors.primary}"
    typography: "{typography.h1}"
    padding: 0 12px
    height: 40px
---

## Overview

\`\`\`yaml
colors:
  example: red
\`\`\`
`;

const withDesign = (text, files) =>
  createProject({ 'designlint.config.json': { tokens: 'DESIGN.md' }, 'DESIGN.md': text, ...files });
const front = (yaml) => `---\n${yaml}\n---\n`;

async function tokensOf(project) {
  const { stdout, stderr } = await project.run('tokens --format json');
  expect(stderr).toBe('');
  return JSON.parse(stdout);
}
const valuesOf = async (project) =>
  Object.fromEntries((await tokensOf(project)).map(({ id, css }) => [id, css]));

describe('reading', () => {
  test.each([
    ['as it is', DESIGN],
    ['with CRLF and a BOM', `\uFEFF${DESIGN.replaceAll('\n', '\r\n')}`],
  ])('the front matter %s', async (_, text) => {
    const tokens = await tokensOf(withDesign(text));
    const h1 = '600 48px/1.1 "Public Sans"';
    expect(tokens.map(({ id, css, category, source }) => [id, css, category, source.line])).toEqual(
      [
        ['colors.primary', '#0a66c2', 'colors', 5],
        ['colors.link', '#0a66c2', 'colors', 6],
        ['colors.ink.soft', 'oklch(0.4 0.02 250)', 'colors', 8],
        ['typography.h1', h1, null, 10],
        ['typography.h1.fontFamily', '"Public Sans"', 'fonts', 11],
        ['typography.h1.fontSize', '48px', 'fontSizes', 12],
        ['typography.h1.fontWeight', '600', 'fontWeights', 13],
        ['typography.h1.lineHeight', '1.1', 'lineHeights', 14],
        ['typography.h1.letterSpacing', '-0.02em', 'letterSpacings', 15],
        ['rounded.sm', '4px', 'borderRadius', 18],
        ['spacing.0.5', '2px', 'spacing', 20],
        ['spacing.md', '16px', 'spacing', 21],
        ['spacing.lead', '48px', 'spacing', 22],
        ['spacing.columns', '12', null, 23],
        ['components.button.backgroundColor', '#0a66c2', 'colors', 26],
        ['components.button.typography', h1, null, 27],
        ['components.button.padding', '0 12px', 'spacing', 28],
        ['components.button.height', '40px', null, 29],
      ],
    );
  });

  test('fenced YAML, where there is no front matter', async () => {
    const text =
      '# A\n\n```yaml\ncolors:\n  a: red\n```\n\nSo: b\n\n```yml\nrounded:\n  b: 2px\n```\n';
    expect(await tokensOf(withDesign(text))).toMatchObject([
      { id: 'colors.a', source: { line: 5, column: 3 } },
      { id: 'rounded.b', source: { line: 12, column: 3 } },
    ]);
  });

  test('a fix writes the variable that the build declares, for a member of a type style too', async () => {
    const project = withDesign(DESIGN, {
      'designlint.config.json': {
        tokens: 'DESIGN.md',
        formatters: [
          { name: 'css.variables' },
          { name: 'sass.variables' },
          { name: 'javascript.module' },
        ],
      },
      'a.css': 'h1 { font-size: 48px; gap: 16px }',
    });
    await project.run('a.css --fix');
    expect(project.read('a.css')).toBe(
      'h1 { font-size: var(--typography-h1-font-size); gap: var(--spacing-md) }',
    );
    expect((await project.run('build')).code).toBe(0);
    expect(project.read('dist/tokens.css').match(/--typography-h1-font-size: .*/g)).toEqual([
      '--typography-h1-font-size: 48px;',
    ]);
  });

  test('a new token goes into the front matter', async () => {
    const project = withDesign(DESIGN, { 'a.css': 'a { color: #ff00aa }' });
    await project.run('--plan plan.json');
    const plan = JSON.parse(project.read('plan.json'));
    plan.groups[0].answer = { add: 'colors.accent' };
    project.write('plan.json', plan);
    await project.run('--apply plan.json');
    expect(project.read('a.css')).toBe('a { color: var(--colors-accent) }');
    expect(project.read('DESIGN.md').replace('  accent: "#ff00aa"\n', '')).toBe(DESIGN);
  });

  test.each([
    [front('colors:\n  a: #fff'), 1, /3:3 .*put a hex colour in quotes/],
    [front('colors:\n  a: red\n  b: {colors.a}'), 1, /4:3 .*Put it in quotes: "\{colors\.a\}"/],
    [front('colors:\n  ink: red\n  b: "{colors.imk}"'), 1, /4:3 .*Did you mean "?colors\.ink/],
    [front('colors:\n  a: reddish'), 1, /3:3 .*reddish/],
    [front('typography:\n  a:\n    fontSize: {spacing.a}'), 1, /3:3 .*Put it in quotes/],
    [front('colors: [red]'), 1, /2:1 .*a section is a map/],
    [front('rounded:\n  a: 2pt'), 1, /3:3 .*px, em or rem/],
    [front('components:\n  a:\n    textColour: red'), 0, /4:5 .*Did you mean "?textColor/],
    [front('colours:\n  a: red'), 0, /"colours" is no section.*Did you mean "?colors/],
    ['# Only prose\n', 0, /has no tokens: it does not start with a front matter/],
    [front('colors:\n  a: red\n  a: blue'), 2, /DESIGN\.md:4:3: The key "a" stands twice/],
    [front('colors:\n  a: "red'), 2, /DESIGN\.md:\d+:\d+: Missing closing/],
    ['---\ncolors:\n  a: red\n', 2, /DESIGN\.md:1:1: The front matter does not end/],
  ])('validate tells what is wrong with %j', async (text, exitCode, said) => {
    const { code, stdout, stderr } = await withDesign(text).run('validate DESIGN.md');
    expect([code, stdout + stderr]).toEqual([exitCode, expect.stringMatching(said)]);
  });
});

describe('init', () => {
  async function init(files) {
    const project = createProject({ 'package.json': {}, 'DESIGN.md': DESIGN, ...files });
    const { stdout, stderr } = await project.run('init --yes');
    return { said: stdout + stderr, config: JSON.parse(project.read('designlint.config.json')) };
  }

  test('takes it, and holds it against the stylesheet that has its names', async () => {
    const { said, config } = await init({
      'theme.css': ':root { --colors-primary: #0a66c2; --colors-link: red; --spacing-md: 16px }',
      'a.css': 'a { color: var(--colors-primary) }',
    });
    expect(config).toMatchObject({
      tokens: ['DESIGN.md'],
      references: { css: { from: ['theme.css'] } },
    });
    expect(said).toContain('the values of --colors-link differ');
  });

  test.each([
    [
      'theme.css',
      {
        'theme.css': ':root { --color-primary: #0a66c2; --spacing-md: 16px }',
        'a.css': 'a { color: var(--color-primary); gap: var(--spacing-md) }',
      },
    ],
    ['tokens.json', { 'tokens.json': { color: { primary: color('#0a66c2') } } }],
    [
      { script: 'tailwind.config.js' },
      {
        'package.json': { devDependencies: { tailwindcss: '^3.4.0' } },
        'tailwind.config.js':
          "module.exports = { theme: { extend: { colors: { primary: '#0a66c2' } } } };",
        'a.html': '<a class="bg-primary"></a>',
      },
    ],
  ])('leaves it out where it only describes %j', async (source, files) => {
    const { said, config } = await init(files);
    expect(config.tokens).toEqual([source]);
    expect(said).toMatch(/Left out +DESIGN\.md/);
  });

  test('passes over one that is only prose', async () => {
    const { said } = await init({
      'DESIGN.md': '# How it works\n',
      'tokens.json': { a: color('red') },
    });
    expect(said).not.toContain('DESIGN.md');
  });
});

describe('writing', () => {
  const write = (tokens, options, files) =>
    build({ tokens, formatters: [{ name: 'design.md', options }] }, files);

  test('puts each token in its section, with its references and its notes', async () => {
    const { files } = await write(
      {
        space: { 2: length('8px') },
        color: {
          brand: color('#0a66c2', { $description: 'Our\n---\nblue' }),
          text: { link: color('{color.brand}') },
        },
        radius: { s: length('4px') },
        font: { size: { s: length('0.875rem') } },
        duration: { fast: { $type: 'duration', $value: '100ms' } },
      },
      { name: 'Harbour' },
    );
    expect(files['DESIGN.md']).toContain(`
version: alpha
name: Harbour
colors:
  brand: "#0a66c2" # Our --- blue
  text-link: "{colors.brand}"
typography:
  font-size-s:
    fontSize: 0.875rem
rounded:
  s: 4px
spacing:
  "2": 8px
durations:
  fast: 100ms
---

## Overview
`);
  });

  test.each([BASE_TOKENS, EVERY_TYPE, AWKWARD])(
    'what %s gives reads back the same',
    async (file) => {
      const { files, warnings } = await write(file);
      const original = await tokensOf(
        createProject({ 'designlint.config.json': { tokens: file } }),
      );
      const read = await tokensOf(withDesign(files['DESIGN.md']));
      const describeToken = ({ css, category }) => `${category} ${css}`;
      const lost = original
        .filter(
          (token) => !token.private && !read.map(describeToken).includes(describeToken(token)),
        )
        .filter(({ id }) => !warnings.join().includes(id));
      expect(lost).toEqual([]);
    },
  );

  test('a DESIGN.md keeps its ids and its values', async () => {
    const { files } = await write('DESIGN.md', {}, { 'DESIGN.md': DESIGN });
    expect(await valuesOf(withDesign(files['DESIGN.md']))).toEqual(
      await valuesOf(withDesign(DESIGN)),
    );
    expect(files['DESIGN.md']).toContain('typography: "{typography.h1}"');
    expect(files['DESIGN.md']).toContain('tnum');
  });

  test('the built command writes one, and finds it up to date', () => {
    const project = createProject({
      'designlint.config.json': { tokens: BASE_TOKENS, formatters: [{ name: 'design.md' }] },
    });
    expect([project.spawn('build').code, project.spawn('build --check').code]).toEqual([0, 0]);
  });

  test('like names keep their groups, and the prose of an earlier file stays', async () => {
    const tokens = { color: { a: color('red') }, a: color('blue') };
    const { files } = await write(
      tokens,
      {},
      { 'dist/DESIGN.md': `${front('name: Old')}\nOur words.\n` },
    );
    expect(files['DESIGN.md']).toMatch(
      /\ncolors:\n {2}color-a: red\n {2}a: blue\n---\n\nOur words\.\n$/,
    );
  });
});
