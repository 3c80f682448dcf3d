import { describe, expect, test } from 'vitest';
import { typingAt } from '../../src/parsers/half-typed/typing.js';
import { createProject } from '../support/project.js';
import { createTokenProject, serve } from './setup.js';

describe('what is being typed', () => {
  const read = (file, marked) => typingAt(file, marked.replace('‸', ''), marked.indexOf('‸'));

  test.each([
    ['a.css', 'a{color: ‸', 'value', 'color'],
    ['a.css', 'a { color: red; border: 1px solid va‸', 'value', 'border'],
    ['a.css', 'a { transition:\n  color 1s,\n  top ‸', 'value', 'transition'],
    ['a.scss', '.a-#{$b} { gap: $sp‸ }', 'variable', 'gap'],
    ['a.less', 'a { gap: @‸', 'variable', 'gap'],
    ['a.sass', 'a\n  color: red\n  gap: var(‸', 'name', 'gap'],
    ['a.tsx', "<a style={{ color: 'red', paddingTop: '‸", 'value', 'padding-top'],
    ['a.tsx', 'styled.a`\n  color: ${b};\n  gap: ‸', 'value', 'gap'],
    ['a.tsx', 'styled.a` gap: ${tokens.sp‸', 'member', 'gap'],
    ['a.tsx', '<a className="flex p-[var(--‸', 'name', 'padding'],
    ['a.tsx', '<a className="gap-(--‸', 'name', 'gap'],
    ['a.vue', '<template><a :style="{ gap: \'‸', 'value', 'gap'],
    ['a.vue', '<style lang="scss">a { gap: $‸', 'variable', 'gap'],
    ['a.svelte', '<a style:gap="‸', 'value', 'gap'],
    ['a.html', '<a [style.gap]="\'‸', 'value', 'gap'],
    ['a.html', '<a style="color: red; gap: ‸', 'value', 'gap'],
    ['a.astro', "---\nconst a = { gap: '‸", 'value', 'gap'],
  ])('%s: %j', (file, marked, kind, property) =>
    expect(read(file, marked)).toMatchObject({ kind, properties: [property] }),
  );

  test.each([
    ['a.css', 'a { color: red; ‸'],
    ['a.css', 'a { --‸'],
    ['a.css', '/* color: ‸'],
    ['a.sass', 'a\n  color: red\n  ‸'],
    ['a.ts', 'interface A { color: ‸'],
    ['a.tsx', "<a style={{ color: 'red', pad‸"],
    ['a.html', '<a style="color: red">‸'],
  ])('%s: %j is no value', (file, marked) => expect(read(file, marked)).toBeUndefined());
});

describe('completion', () => {
  const labelsAt = async (client, name, marked) =>
    (await client.ask('completion', name, marked))?.items.map(({ label }) => label);

  test('is ranked for the property, the selector and the file, with each public token once', async () => {
    const client = await serve(createTokenProject());
    const { items } = await client.ask('completion', 'a.css', 'a { color: var(‸');
    expect(items.map(({ label, tags }) => (tags?.includes(1) ? `${label} (old)` : label))).toEqual([
      '--color-text-default',
      '--color-brand',
      '--color-background-default',
      '--color-text-hover',
      '--color-old (old)',
    ]);
    expect(
      (await client.request('completionItem/resolve', items[1])).documentation.value,
    ).toContain('`color.brand` → `color.blue`');

    const firstAt = async (name, marked) => (await labelsAt(client, name, marked))[0];
    expect(await firstAt('a.css', 'a:hover { color: ‸')).toBe('var(--color-text-hover)');
    expect(await firstAt('a.css', 'a { background: ‸')).toBe('var(--color-background-default)');
    expect(await firstAt('a.css', '.card { b {} padding: ‸')).toBe('var(--card-padding)');
    expect(await firstAt('Card.tsx', "<a style={{ padding: '‸")).toBe('var(--card-padding)');
    expect((await labelsAt(client, 'a.css', 'a { padding: ‸')).at(-1)).toBe('var(--card-padding)');
    expect(await labelsAt(client, 'a.css', 'a { display: ‸')).toEqual([]);
  });

  test('doubles neither the dashes nor the call', async () => {
    const client = await serve(createTokenProject());
    for (const value of [
      'var(--col‸)',
      'var(--col‸',
      'var(‸)',
      'var(--col‸or-old)',
      '--col‸',
      'va‸',
      '‸',
    ]) {
      const { items } = await client.ask('completion', 'a.css', `a { color: ${value} }`);
      expect(client.applied('a.css', [items[0].textEdit])).toBe(
        'a { color: var(--color-text-default) }',
      );
    }
  });

  test('writes the kind of reference that the tokens have', async () => {
    const client = await serve(
      createProject({
        'designlint.config.json': {
          tokens: ['t.scss', 't.css'],
          references: { js: { from: 'ds', import: 'tokens' } },
          platforms: { native: ['app/**'] },
        },
        't.scss': '$space-s: 4px;',
        't.css': ':root { --brand: 10 20% 30%; --link: hsl(var(--brand)) }',
      }),
    );
    expect(await labelsAt(client, 'a.scss', "@import 't'; a { gap: $‸")).toEqual(['$space-s']);
    expect(await labelsAt(client, 'a.vue', '<style lang="scss">@import "t"; a { gap: ‸')).toEqual([
      '$space-s',
    ]);
    expect(await labelsAt(client, 'a.css', 'a { color: ‸')).toContain('hsl(var(--brand))');
    expect(await labelsAt(client, 'a.tsx', '<a style={{ gap: tokens.‸')).toEqual([
      'tokens["space-s"]',
    ]);
    expect(await labelsAt(client, 'app/a.tsx', "<a style={{ color: '‸")).toEqual([]);
  });
});

test('a hover has each theme, the aliases and the description as text', async () => {
  const client = await serve(createTokenProject());
  const cardAt = async (name, marked) => (await client.ask('hover', name, marked))?.contents.value;
  expect(await cardAt('a.css', 'a { color: var(--color-br‸and')).toBe(
    '`color.brand` → `color.blue`\n\n`#0a66c2`\n\nOur \\<b\\>\\[blue\\]\\(https\\://example.com\\)\\</b\\>',
  );
  expect(await cardAt('a.tsx', "'v‸ar(--color-background-default)'")).toContain(
    '- default: `#ffffff`\n- dark: `#000000`',
  );
  expect(await cardAt('a.css', 'a { gap: var(--space-2‸) }')).toContain('`0.5rem` (8px)');
  expect(await cardAt('a.css', 'a { gap: var(--color-old‸) }')).toContain(
    'Use `var(--color-text-default)`',
  );
  expect(await cardAt('a.css', 'a { gap: var(--other‸) }')).toBeUndefined();
});

test('the definition, and the references in closed files, unsaved files and aliases', async () => {
  const project = createTokenProject({
    'closed.tsx': "export const a = 'var(--color-blue)', b = 'var(--color-blue-2)';",
    'built/a.css': 'a { color: var(--color-blue) }',
    '.gitignore': 'built',
  });
  const client = await serve(project);
  const show = ({ uri, range: { start, end } }) => {
    const name = uri.split('/').at(-1);
    return `${name} ${name === 'new.css' ? '' : project.read(name).split('\n')[start.line].slice(start.character, end.character)}`;
  };
  const marked = 'a { color: var(--color-bl‸ue) }';

  expect(show(await client.ask('definition', 'new.css', marked))).toBe('tokens.json "blue"');
  const references = await client.ask('references', 'new.css', marked, {
    context: { includeDeclaration: false },
  });
  expect(references.map(show)).toEqual([
    'closed.tsx --color-blue',
    'new.css ',
    'tokens.json color.blue',
  ]);
});

test('a member of a theme and a class of Tailwind have a hover too', async () => {
  const client = await serve(
    createProject({
      'designlint.config.json': { tokens: ['app.css', { script: 'colors.ts' }] },
      'app.css': '@import "tailwindcss"; @theme { --color-ink: #112233; }',
      'colors.ts': "export const colors = { sand: '#e0b070', sea: '#0070e0' };",
    }),
  );
  const cardAt = async (marked) => (await client.ask('hover', 'a.tsx', marked))?.contents.value;
  expect(await cardAt('<a className="text-i‸nk" />')).toContain('#112233');
  expect(
    await cardAt("import { colors } from './colors';\n<a style={{ color: colors.sa‸nd }} />"),
  ).toContain('#e0b070');
});

test("an alias has a swatch that the picker cannot overwrite, and a script's own swatches stay", async () => {
  const client = await serve(createTokenProject());
  expect(await client.ask('documentColor', 'a.ts', "const a = '#ff0000';")).toHaveLength(1);

  const text = "const a = ['var(--color-brand)', 'var(--space-1)', '#ff0000'];";
  const swatches = await client.ask('documentColor', 'a.ts', text);
  expect(swatches.map(({ range, color }) => [client.textAt('a.ts', range), color.green])).toEqual([
    ['--color-brand', 0.4],
    ['#ff0000', 0],
  ]);
  const picks = await Promise.all(
    swatches.map((swatch) => client.ask('colorPresentation', 'a.ts', text, swatch)),
  );
  expect(picks.map((list) => list.map(({ label }) => label))).toEqual([[], ['#ff0000']]);
});
