import { describe, expect, test } from 'vitest';
import { linterWith, messagesOf } from '../support/marked.js';
import { outcomesOf } from '../support/outcome.js';
import { createProject } from '../support/project.js';

const withTokens = (variables, name, text, config = {}) =>
  outcomesOf({ 't.css': `:root { ${variables} }`, [name]: text }, { tokens: 't.css', ...config });

async function listed(variables, config = {}) {
  const project = createProject({
    't.css': `:root { ${variables} }`,
    'designlint.config.json': { tokens: 't.css', ...config },
  });
  return JSON.parse((await project.run('tokens --format json')).stdout);
}

describe('what a token is for', () => {
  test.each([
    ['--space-2: 8px', 'spacing', null],
    ['--shadow-card: 0 1px 2px #0003', 'shadows', null],
    ['--brand: #00f', 'colors', null],
    ['--color-bg-control: #00f', 'colors', null],
    ['--ocean-mist-500: #00f', 'colors', null],
    ['--card-padding: 8px', 'spacing', 'card'],
    ['--color-button-bg: #00f', 'colors', 'button'],
    ['--title-bar-padding: 4px', 'spacing', 'title-bar'],
    ['--chart-marker: #00f', 'colors', 'chart-marker'],
    ['--z-tour: 1001', 'zIndex', 'tour'],
    ['--brand-text-l: 40%', null, null],
    ['--space-factor: 4px', null, null],
  ])('%s', async (variable, category, owner) =>
    expect(await listed(variable)).toMatchObject([{ category, owner }]),
  );

  test("a set's prefix names no owner", async () =>
    expect(await listed('--acme-space-2: 8px; --acme-tab-gap: 8px')).toMatchObject([
      { owner: null },
      { owner: 'tab' },
    ]));

  test('names in another language are general', async () =>
    expect(await listed('--diep-blauw: #00f; --warm-zand: #fed')).toMatchObject([
      { owner: null },
      { owner: null },
    ]));

  test('plain sizes are spacing, unless spacing has steps of its own', async () => {
    const sizes = '--size-4: 4px; --size-8: 8px;';
    expect((await listed(`${sizes} --space-sm: 8px`))[0]).toMatchObject({
      category: 'spacing',
      why: { category: expect.stringContaining('plain scale') },
    });
    expect((await listed(`${sizes} --space-sm: 6px`))[0].category).toBeNull();
  });

  test('the config corrects an owner in either direction', async () => {
    const owners = { 'card-*': false, 'space-2': 'side panel' };
    expect(await listed('--card-gap: 4px; --space-2: 8px', { owners })).toMatchObject([
      { owner: null, why: { owner: 'the config says so' } },
      { owner: 'side-panel' },
    ]);
  });
});

describe('which token is meant', () => {
  const SPACING =
    '--space-sm: 8px; --dialog-padding: 8px; --dialog-header-padding: 14px; --dialog-gap: 4px;';
  test.each([
    ['a.css', 'a { padding: 8px }', 'var(--space-sm)'],
    ['a.css', '.Dialog { padding: 8px }', 'var(--dialog-padding)'],
    ['a.css', '.dialog { margin: 8px }', 'var(--space-sm)'],
    ['a.scss', '.dialog { &__header { padding: 14px } }', 'var(--dialog-header-padding)'],
    ['a.tsx', 'const DialogHeader = styled.p`padding: 14px`', 'var(--dialog-header-padding)'],
    ['a.html', '<p class="dialog-header" style="padding: 14px">', 'var(--dialog-header-padding)'],
    ['dialog/a.css', 'a { gap: 4px }', 'var(--dialog-gap)'],
    ['a.css', 'a { padding: var(--dialog-padding); gap: 4px }', 'var(--dialog-gap)'],
    [
      'a.css',
      '.dialog__body { padding: 14px }',
      expect.stringMatching(/^maybe: .*Use it if it is meant here/),
    ],
  ])('%s: %s', async (name, text, outcome) =>
    expect(await withTokens(SPACING, name, text)).toEqual([outcome]),
  );

  test("another component's token is not named, and is the last suggestion", async () => {
    const { root } = createProject({ 't.css': `:root { ${SPACING} }` });
    const [{ message, suggestions }] = await messagesOf(
      'a { padding: 14px }',
      'a.css',
      linterWith({ tokens: 't.css' }, root),
    );
    expect(message).toBe(
      '14px is not a spacing token for this place. Nearest: var(--space-sm) (8px, 6px away).',
    );
    expect(suggestions.map(({ fix }) => fix.text)).toEqual([
      'var(--space-sm)',
      'var(--dialog-header-padding)',
    ]);
  });

  test.each([
    ['a.css', 'a { background: #eee }', 'var(--bg-subtle)'],
    ['a.css', 'a:hover { background: #eee }', 'var(--bg-hover)'],
    ['a.css', 'a:not(:hover) { background: #eee }', 'var(--bg-subtle)'],
    ['a.css', 'a[aria-disabled=true] { background: #eee }', 'var(--bg-disabled)'],
    ['a.html', '<a class="hover:bg-[#eee]">', 'var(--bg-hover)'],
    ['a.tsx', "<a style={{ background: props.disabled && '#eee' }} />", 'var(--bg-disabled)'],
  ])('by state, in %s: %s', async (name, text, fix) =>
    expect(
      await withTokens('--bg-subtle: #eee; --bg-hover: #eee; --bg-disabled: #eee', name, text),
    ).toEqual([fix]),
  );

  test('a step of a scale goes before its aliases', async () =>
    expect(
      await withTokens('--space-4: 16px; --gutter: var(--space-4)', 'a.css', 'a { margin: 16px }'),
    ).toEqual(['var(--space-4)']));

  test('queries give equal tokens in the same order', async () => {
    const { root } = createProject({ 't.css': `:root { --dialog-gap: 8px; --space-sm: 8px }` });
    const found = await linterWith({ tokens: 't.css' }, root).dsql.tokens().closest('8px', 'gap');
    expect(found.map(({ token }) => token.id)).toEqual(['space-sm', 'dialog-gap']);
  });
});

describe('quiet', () => {
  test.each([
    'gap: 0.3em',
    'margin: -1px',
    'top: 37px',
    'gap: calc(var(--space-2) + 3px)',
    'gap: clamp(var(--space-1), 0.3rem + 1.5vw, var(--space-2))',
    'gap: calc(2cqi + 7px)',
    'z-index: 9',
    'font-family: "Material Icons"',
    'opacity: 0.5',
  ])('%s is reported only on request', async (declaration) => {
    const files = { 'a.css': `a { ${declaration} }` };
    expect(await outcomesOf(files)).toEqual([]);
    expect(await outcomesOf(files, { extends: ['strict'] })).toHaveLength(1);
  });

  test('so is a value where the tokens do not get to', async () =>
    expect(await outcomesOf({ 'vendor/a.css': 'a { gap: 7px }' })).toEqual([]));

  test.each([
    ['color: gold', 'gold is not a colour token. Use one, or add one for it.'],
    ['background: #121212', '#121212 is not a colour token. Use one, or add one for it.'],
    ['gap: 40px', '40px is not a spacing token. Use one, or add one for it.'],
    ['gap: f(7px)', '7px is not a spacing token. Use one, or add one for it.'],
    [
      'color: var(--z-index-modall)',
      '--z-index-modall is not a token, and nothing in the project defines it.',
    ],
    ['gap: var(--space-3)', '--space-3 is not a token, and nothing in the project defines it.'],
  ])('%s names no token that could not be meant', async (declaration, message) =>
    expect(await outcomesOf({ 'a.css': `a { ${declaration} }` })).toEqual([message]),
  );

  test("a fallback makes a hook of a name that is like no token's", async () =>
    expect(await outcomesOf({ 'a.css': 'a { color: var(--color-of-the-host, inherit) }' })).toEqual(
      [],
    ));
});
