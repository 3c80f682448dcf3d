import { createRequire } from 'node:module';
import fs from 'node:fs';
import { __unstable__loadDesignSystem as loadDesignSystem } from 'tailwindcss';
import { describe, expect, test } from 'vitest';
import { readMarks, toFindings } from '../support/marked.js';
import { createProject } from '../support/project.js';

const RULE = 'design-token/no-undefined';
const TOKENS = `
:root { --bgRaised: #fff; --text-quiet: #667085; --radius-card: 12px; }
.dark { --bgRaised: #161b26; --text-quiet: #94969c; --glow: #7f56d9; }`;

const manifest = (...names) => ({
  name: 'app',
  dependencies: Object.fromEntries(names.map((name) => [name, '*'])),
});

function projectWith(files, config = {}) {
  return createProject({
    'designlint.config.json': { tokens: 'tokens.css', rules: { [RULE]: 'error' }, ...config },
    'tokens.css': TOKENS,
    ...files,
  });
}

async function messagesIn(project, name, flags = '') {
  const { stdout } = await project.run(`${name} --format json ${flags}`);
  return JSON.parse(stdout).flatMap(({ messages }) => messages);
}

/** `⟦text⟧` marks a finding. */
async function expectFaults(name, marked, files = {}, config = {}) {
  const { source, findings } = readMarks(marked.replaceAll('⟦', '⟦no-undefined|'));
  const messages = await messagesIn(projectWith({ ...files, [name]: source }, config), name);
  expect(toFindings(source, messages)).toEqual(findings);
  expect(messages.filter(({ grade }) => grade !== 'broken')).toEqual([]);
  return messages;
}

describe('a variable', () => {
  test.each([
    ['a.css', 'a { color: var(⟦--nowhere⟧); top: var(--nowhere, 0); left: var(--x, var(⟦--y⟧)) }'],
    ['a.css', 'a { color: var(--text-quiet, var(--old)); --own: 0; top: var(--own) }'],
    ['a.css', 'a { --read: var(⟦--nowhere⟧); top: var(--read) }'],
    ['a.css', 'a { --hook: var(--optional); top: var(--hook, 0) }'],
    ['a.tsx', "<p style={{ color: 'var(⟦--ink⟧)', top: `var(--at-${side})` }} />"],
    ['a.vue', '<template><p style="color: var(⟦--ink⟧)" /></template>'],
    ['vendor/a.css', 'a { color: var(--nowhere) }'],
  ])('in %s: %s', (name, marked) => expectFaults(name, marked));

  test('gets the token that it is a slip for', async () => {
    const [{ message, suggestions }] = await expectFaults(
      'a.css',
      'a { color: var(⟦--text-quite⟧) }',
    );
    expect(message).toBe(
      'Nothing defines --text-quite, so the browser drops this declaration. Did you mean --text-quiet?',
    );
    expect(suggestions[0].fix.text).toBe('--text-quiet');
  });

  test.each([
    ['b.ts', "row.style.setProperty('--row-top', top);"],
    ['b.ts', 'row.style.setProperty(`--row-${side}`, top);'],
    ['b.js', "row.style.setProperty('--row-' + side, top);"],
    ['b.js', 'for (const key in { rowTop: 0 }) root.style.setProperty(`--${key}`, 0);'],
    ['b.scss', '@each $side in top { a { --row-#{$side}: 0 } }'],
    ['b.scss', '@mixin set($name, $to) { --#{$name}: #{$to} } a { @include set(row-top, 0) }'],
    ['page.php', '<p style="--row-top: <?= $top ?>">'],
    ['page.gohtml', '<style>:root { --row-{{ .Side }}: 0 }</style>'],
    ['views.py', 'style = f"--row-{side}: 0"'],
    ['more.tokens.json', '{ "row": { "top": { "$value": "0" } } }'],
  ])('is set by %s: %s', (name, text) =>
    expectFaults('a.css', 'a { top: var(--row-top); left: var(⟦--cell-left⟧) }', { [name]: text }),
  );

  test.each([
    ['b.ts', 'const top = `var(--row-${side})`;'],
    ['b.scss', '.a { &--row-#{$side} { top: 0 } }'],
    ['notes.md', 'Set `--row-top: 0`.'],
  ])('is not set by %s: %s', (name, text) =>
    expectFaults('a.css', 'a { top: var(⟦--row-top⟧) }', { [name]: text }),
  );

  test('is not set by the baseline that accepts it', async () => {
    const project = projectWith({ 'a.css': 'a { top: var(--row-top) }' });
    await project.run('--update-baseline');
    expect(await project.findings('a.css --no-baseline')).toEqual([
      expect.stringContaining('Nothing defines --row-top'),
    ]);
  });

  test("is set by a server's template outside the config's folder", async () => {
    const project = createProject({
      '.git/HEAD': 'ref: refs/heads/main\n',
      'server/page.ex': '<p style="--row-top: 0">',
      'web/designlint.config.json': { tokens: 'tokens.css', rules: { [RULE]: 'error' } },
      'web/tokens.css': TOKENS,
      'web/a.css': 'a { top: var(--row-top); left: var(--row-left) }',
    });
    expect(await project.findings('web/a.css')).toEqual([expect.stringContaining('--row-left')]);
  });

  test('may come from a dependency that is not installed', () =>
    expectFaults(
      'a.css',
      'a { top: var(--swiper-top); left: var(--anchor-width); right: var(--qq-gap); color: var(⟦--surface-2⟧) }',
      { 'package.json': manifest('swiper', '@base-ui/react') },
    ));

  test('is of such a dependency if many files rely on one that is not seen', async () => {
    const readers = Object.fromEntries(
      Array.from({ length: 10 }, (_, index) => [`${index}.css`, 'a { gap: var(--gap-md) }']),
    );
    const code = (name) => `a { border-radius: var(${name}) }`;
    await expectFaults('a.css', code('--corner-sm'), {
      ...readers,
      'package.json': manifest('parts'),
    });
    await expectFaults('a.css', code('⟦--corner-sm⟧'), { 'package.json': manifest('parts') });
    await expectFaults('a.css', code('⟦--corner-sm⟧'), readers);
  });

  test("may be of Tailwind's own theme, or of a package that its name has", () =>
    expectFaults(
      'a.css',
      'a { color: var(--color-red-500); font: var(--font-geist-sans); fill: var(⟦--color-ink⟧) }',
      { 'package.json': manifest('@tailwindcss/vite', 'geist') },
    ));

  test('is looked for in the dependencies that are', () =>
    expectFaults(
      'a.css',
      'a { top: var(--qq-top); left: var(--qq-left); right: var(⟦--qq-gap⟧) }',
      {
        'package.json': manifest('grid'),
        'node_modules/grid/dist/index.js': "cell.style.setProperty('--qq-top', top);",
        'node_modules/grid/dist/grid.css': '.cell { --qq-left: 0 }',
      },
    ));

  test.each([
    { 'package.json': manifest('@acme/design'), 'b.css': "@import '@acme/design/all.css';" },
    { 'package.json': manifest('@acme/design-system') },
    { 'b.css': "@import './submodule/all.css';" },
    { '.gitignore': 'built.css', 'b.ts': "import './built.css';" },
    { 'b.css': [...'abcdefgh'].map((name) => `a { top: var(--host-${name}) }`).join('\n') },
  ])('may come from a stylesheet that is not at hand: %j', (files) =>
    expectFaults('a.css', 'a { color: var(--surface-2) }', files),
  );

  test('that one theme defines is reported outside of it', async () => {
    const marked =
      'a { color: var(⟦--glow⟧) } .dark a { color: var(--glow) } b { color: var(--glow, red) }';
    const [{ message }] = await expectFaults('a.css', marked);
    expect(message).toContain('Only the theme dark defines --glow');
    await expectFaults('a.css', 'a { color: var(--glow) }', { 'b.css': ':root { --glow: red }' });
  });

  test('may be allowed', () =>
    expectFaults(
      'a.css',
      'a { top: var(--host-top); left: var(⟦--left⟧) }',
      {},
      {
        rules: { [RULE]: ['error', { allow: ['--host-*'] }] },
      },
    ));

  test('is looked for again where a cached file has not changed', async () => {
    const project = projectWith({ 'a.css': 'a { top: var(--row-top) }' });
    expect(await messagesIn(project, 'a.css', '--cache')).toHaveLength(1);
    project.write('page.php', '<p style="--row-top: 0">');
    expect(await messagesIn(project, 'a.css', '--cache')).toEqual([]);
  });
});

describe('beside css-var-provenance', () => {
  const gradesWith = async (rules, files = {}) => {
    const project = projectWith(
      { 'a.css': 'a { color: var(--text-loud) }', ...files },
      { rules: { 'design-token/css-var-provenance': 'error', ...rules } },
    );
    return (await messagesIn(project, 'a.css')).map(({ ruleId, grade }) => `${ruleId} ${grade}`);
  };

  test('one fault is one finding', async () => {
    expect(await gradesWith({ [RULE]: 'error' })).toEqual([`${RULE} broken`]);
    expect(await gradesWith({})).toEqual(['design-token/css-var-provenance broken']);
  });

  test('a name that something may set is let be', async () => {
    const files = { 'b.ts': 'root.style.setProperty(`--text-${tone}`, color);' };
    expect(await gradesWith({}, files)).toEqual([]);
  });
});

test('a fault in a rule or a file that no code names is not broken', async () => {
  const pages = [...'abcde'].map((name) => [
    `${name}.html`,
    '<link href="used.css"><p class="nav-item">',
  ]);
  const css = '.navItem { top: var(--gap) }\n.navItem .gone { top: var(--gap) }';
  const project = projectWith({ ...Object.fromEntries(pages), 'used.css': css, 'old.css': css });
  expect(await messagesIn(project, 'used.css')).toMatchObject([
    { grade: 'broken' },
    { grade: 'choice', message: expect.stringContaining('No code names .gone') },
  ]);
  expect((await messagesIn(project, 'old.css')).map(({ grade }) => grade)).toEqual([
    'choice',
    'choice',
  ]);
});

describe('a class', () => {
  const TAILWIND_4 = {
    'package.json': manifest('tailwindcss'),
    'tokens.css': `@import 'tailwindcss';
      @theme { --color-muted-foreground: #6b7280; --color-primary: #0a66c2; }
      @utility text-link { color: var(--color-primary); }`,
  };
  const tailwind3 = (config) => ({
    'package.json': manifest('tailwindcss', 'some-tailwind-plugin'),
    'tokens.css': '@tailwind base; @tailwind utilities; :root { --ink: #000; --paper: 0 0% 100% }',
    'tailwind.config.js': `module.exports = { ${config} };`,
  });
  const expectClasses = (marked, files) =>
    expectFaults('a.html', `<p class="${marked}"></p>`, files);

  test.each([
    'hover:⟦bg-surface⟧ ⟦rounded-card⟧ ⟦text-md⟧ ⟦bg-primary-500⟧ ⟦text-link/70⟧',
    'text-link text-balance bg-primary/50 bg-cover border-t-4 rounded-t-full shadow-none',
    'text-editor from-date font-picker text-{{ tone }}',
  ])('of Tailwind 4: %s', (marked) => expectClasses(marked, TAILWIND_4));

  test('gets the class that it is a slip for', async () => {
    const [{ suggestions }] = await expectClasses('⟦text-foreground-muted⟧', TAILWIND_4);
    expect(suggestions[0].fix.text).toBe('text-muted-foreground');
  });

  test.each([
    ['b.css', '.text-danger { color: red }'],
    ['b.scss', '.text { &-danger { color: red } }'],
    ['b.scss', '@each $tone in danger { .text-#{$tone} { color: red } }'],
    ['b.vue', '<style>.text-danger { color: red }</style>'],
    ['b.css', '@theme { --color-danger: red }'],
    ['plugin.js', "export default ({ addUtilities }) => addUtilities({ '.text-danger': {} });"],
  ])('is defined by %s: %s', (name, text) =>
    expectClasses('text-danger ⟦bg-surface⟧', { ...TAILWIND_4, [name]: text }),
  );

  test('takes an opacity in Tailwind 3 only if its colour and the scale do', () =>
    expectClasses(
      '⟦bg-ink/50⟧ bg-paper/50 bg-ink ⟦bg-black/8⟧ bg-black/15 ⟦shadow-xs⟧',
      tailwind3("theme: { extend: { colors: { ink: 'var(--ink)', paper: 'hsl(var(--paper))' } } }"),
    ));

  test.each([
    'theme: { extend: { colors: makeColors(process.env) } }',
    "plugins: [require('some-tailwind-plugin')]",
  ])('may come from what is not worked out: %s', async (config) => {
    await expectClasses('⟦bg-surface⟧', tailwind3('theme: {}'));
    await expectClasses('bg-surface', tailwind3(config));
  });

  const require = createRequire(import.meta.url);
  const CLASS_LISTS = {
    3() {
      const { createContext } = require('tailwindcss3/lib/lib/setupContextUtils');
      return createContext(require('tailwindcss3/resolveConfig')({ content: [] })).getClassList();
    },
    async 4() {
      const theme = fs.readFileSync(require.resolve('tailwindcss/theme.css'), 'utf8');
      return (await loadDesignSystem(theme)).getClassList().map(([name]) => name);
    },
  };

  test.each([3, 4])('that Tailwind %i itself lists is never reported', async (version) => {
    const names = await CLASS_LISTS[version]();
    const page = names.map((name) => `<p class="hover:${name}"></p>`).join('\n');
    const files = version === 3 ? tailwind3('theme: {}') : TAILWIND_4;
    const project = projectWith({ ...files, 'a.html': `${page}<p class="bg-surface"></p>` });
    expect(names.length).toBeGreaterThan(5000);
    expect(await project.findings('a.html')).toEqual([expect.stringContaining('bg-surface')]);
  });
});

test('channels are broken only where the variable has one form', async () => {
  const gradesWith = async (files) => {
    const project = projectWith(
      { 'a.css': 'a { color: hsl(var(--text-quiet)) }', ...files },
      { rules: { 'design-token/role': 'error' } },
    );
    return (await messagesIn(project, 'a.css')).map(({ grade }) => grade);
  };
  expect(await gradesWith({})).toEqual(['broken']);
  expect(await gradesWith({ 'b.css': '.old { --text-quiet: 0 0% 40% }' })).toEqual(['choice']);
});
