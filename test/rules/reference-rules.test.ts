import { describe, expect, test } from 'vitest';
import { expectMarked, linterWith, messagesOf } from '../support/marked.js';
import { createConfiguredProject } from '../support/project.js';
import { color } from '../support/tokens.js';

const withRules = (rules, config = {}) => linterWith({ extends: 'recommended', rules, ...config });

describe('css-var-provenance', () => {
  test.each([
    ['b.scss', 'a { --color-own: var(--color-brand) }'],
    ['b.css', '@property --color-own { syntax: "*" }'],
    ['b.tsx', "<p style={{ '--color-own': x }} />"],
    ['b.ts', "const NAME = '--color-own';"],
    ['b.svelte', '<p style:--color-own={x}></p>'],
    ['vendor/b.css', 'a { --color-own: 0 }'],
  ])('a definition in %s counts when one file is linted', async (name, content) => {
    const project = createConfiguredProject(
      { 'a.css': 'a { color: var(--color-own) }', [name]: content },
      { ignoreFiles: ['vendor'] },
    );
    expect(await project.run('a.css')).toMatchObject({ code: 0, stdout: '' });
  });

  test.each([
    ['b.css', '/* --color-own: red */'],
    ['b.ts', "style.getPropertyValue('--color-own');"],
    ['b.scss', 'a { &--color-own:hover { top: 0 } }'],
    ['dist/b.css', 'a { --color-own: 0 }'],
  ])('a mention in %s does not: %s', async (name, content) => {
    const project = createConfiguredProject({
      'a.css': 'a { color: var(--color-own) }',
      [name]: content,
      '.gitignore': 'dist',
    });
    expect((await project.run('a.css')).stdout).toContain('--color-own is not a token');
  });

  test('names the nearest token', async () => {
    const [{ message, suggestions }] = await messagesOf('a { color: var(--color-brnad) }');
    expect(message).toContain('Did you mean --color-brand?');
    expect(suggestions[0].fix.text).toBe('--color-brand');
  });

  test('leaves computed names alone', async () => {
    await expectMarked('a.scss', 'a { color: var(--color-#{$tone}) }');
    await expectMarked('a.ts', 'css`color: var(--color-${tone})`');
  });

  test('strict and allow', () =>
    expectMarked(
      'a.css',
      'a { top: var(⟦css-var-provenance|--drag⟧); left: var(--radix-x); --own: 0; right: var(--own) }',
      withRules({
        'design-token/css-var-provenance': ['error', { strict: true, allow: ['--radix-*'] }],
      }),
    ));
});

test.each([
  'border: var(⟦role|--space-1⟧) solid var(--color-brand)',
  'color: var(⟦role|--shadow-card⟧); transition-duration: var(⟦role|--space-1⟧); filter: blur(var(⟦role|--radius-md⟧))',
  'box-shadow: 0 var(--space-1) var(--blur-sm) var(--color-brand); text-shadow: var(--shadow-card)',
  'padding: calc(var(--space-2) - var(--border-width-thin)); --own: var(--radius-md)',
  'background: linear-gradient(var(--color-brand) var(--space-2), transparent) var(--space-1) 0',
  'font: var(--font-size-body) var(--font-family-sans), serif',
])('role: %s', (declaration) => expectMarked('a.css', `a { ${declaration} }`));

describe('no-private', () => {
  test('names the public aliases', async () => {
    const [{ message }] = await messagesOf('a { color: var(--palette-teal) }');
    expect(message).toBe('--palette-teal is a private token. Use its public alias --color-info.');
  });

  test("lets a token's own variable refer to one", () =>
    expectMarked('a.css', ':root { --color-info: var(--palette-teal) }'));

  test('takes globs from the config', () =>
    expectMarked(
      'a.css',
      'a { color: var(⟦no-private|--color-accent-one⟧) }',
      linterWith({ private: ['color.acc*'] }),
    ));
});

describe('fallback', () => {
  const mode = (name) => withRules({ 'design-token/fallback': ['error', { mode: name }] });

  test('must equal the token, unless it is a keyword or a variable', async () => {
    await expectMarked(
      'a.css',
      'a { color: var(--color-brand, rgb(10 102 194)); fill: var(--color-brand, currentColor); gap: var(--space-2, var(--own)) }',
    );
    const [{ fix, suggestions }] = await messagesOf('a { gap: var(--space-2, 6px) }');
    expect([fix, suggestions[0].fix.text]).toEqual([undefined, 'var(--space-2, 8px)']);
  });

  test('can be required, and other fixes obey', async () => {
    const { output } = await mode('require').lintText(
      'a { gap: var(--space-1); margin: -8px }',
      'a.css',
      { fix: true },
    );
    expect(output).toBe('a { gap: var(--space-1, 4px); margin: calc(-1 * var(--space-2, 8px)) }');
  });

  test('can be forbidden', async () => {
    const { output } = await mode('forbid').lintText(
      'a { gap: var(--space-1, 4px) var(--own, 0) }',
      'a.css',
      { fix: true },
    );
    expect(output).toBe('a { gap: var(--space-1) var(--own, 0) }');
  });
});

describe('deprecation', () => {
  const old = (name, fixed) => `⟦design-system/deprecation|${name}${fixed ? `|${fixed}` : ''}⟧`;
  const tokens = {
    now: color('#123'),
    old: color('{now}', { $deprecated: 'Use {now}.' }),
    older: color('#112233', { $deprecated: { $replacement: '#/old' } }),
    other: color('#456', { $deprecated: 'Use {now}.' }),
    gone: color('#789', { $deprecated: true }),
    loop: color('#abc', { $deprecated: 'Use {loop}.' }),
  };
  const linter = linterWith({
    tokens,
    references: { scss: true, less: true, js: { from: 'ui', import: 't' } },
  });

  test.each([
    [
      'a.css',
      `a { width: var(${old('--older', '--now')}) var(${old('--other')}) var(${old('--gone')}) var(${old('--loop')}) }`,
    ],
    ['a.scss', `@use 'pkg:ui'; a { color: darken(ui.${old('$old', '$now')}, 5%) }`],
    ['a.less', `a { color: ${old('@old', '@now')} }`],
    ['a.ts', `import { t as k } from 'ui'; paint(${old('k.older', 'k.now')}, k.now, t.old)`],
  ])('follows the chain, and fixes only to an equal value: %s', (filename, marked) =>
    expectMarked(filename, marked, linter),
  );

  const deprecations = {
    old: { replacement: 'mid' },
    mid: { replacement: 'new' },
    OldButton: { replacement: 'Button' },
  };
  const mapped = linterWith({ tokens: { deprecations } });

  test('names in the map', () =>
    expectMarked('a.css', `.old { color: var(${old('--old', '--new')}); content: "old" }`, mapped));

  test.each([
    [
      'a.tsx',
      "import { OldButton } from 'ui'; <OldButton><OldButton /></OldButton>",
      "import { Button } from 'ui'; <Button><Button /></Button>",
    ],
    [
      'a.tsx',
      "import { OldButton } from 'ui'; wrap(OldButton); <OldButton />",
      "import { OldButton, Button } from 'ui'; wrap(OldButton); <Button />",
    ],
    [
      'a.tsx',
      "import { OldButton as B } from 'ui'; <B />",
      "import { Button as B } from 'ui'; <B />",
    ],
    [
      'a.vue',
      '<template><old-button>a</old-button></template>',
      '<template><Button>a</Button></template>',
    ],
    ['a.svelte', '<OldButton>a</OldButton>', '<Button>a</Button>'],
    ['a.tsx', "import OldButton from './OldButton'; <OldButton />", undefined],
    ['a.tsx', "import { OldButton } from 'ui'; const Button = 1; <OldButton />", undefined],
  ])('a component in %s: %s', async (filename, source, fixed) => {
    expect((await mapped.lintText(source, filename)).messages[0].message).toContain(
      'OldButton is deprecated. Use Button',
    );
    expect((await mapped.lintText(source, filename, { fix: true })).output).toBe(fixed);
  });
});
