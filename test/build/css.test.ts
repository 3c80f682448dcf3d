import postcss from 'postcss';
import { describe, expect, it } from 'vitest';
import { AWKWARD, build, color, EVERY_TYPE, format, length, modes } from '../support/build.js';

/** The declarations of each block, by its at-rules and its selector. */
async function blocksOf(tokens, options, config) {
  const blocks = {};
  postcss.parse(await format('css.variables', tokens, options, config)).walkRules((rule) => {
    const scope =
      rule.parent.type === 'atrule' ? `@${rule.parent.name} ${rule.parent.params} ` : '';
    const declarations = rule.nodes.filter(({ type }) => type === 'decl');
    blocks[scope + rule.selectors[0]] = Object.fromEntries(
      declarations.map(({ prop, value }) => [prop, value]),
    );
  });
  return blocks;
}

const DARK = { themes: { dark: { ink: color('#ffffff') } } };

describe('values', () => {
  it('prints every type, and keeps references to public tokens', async () => {
    expect((await blocksOf(EVERY_TYPE))[':root']).toMatchObject({
      '--color-link': 'var(--color-brand)',
      '--color-vivid': 'color(display-p3 1 0 0)',
      '--font-body': '"Source Sans 3", sans-serif',
      '--type-heading': 'var(--font-bold) var(--font-size)/1.2 var(--font-body)',
      '--type-heading-letter-spacing': '-0.01em',
      '--type-title-font-size': 'var(--type-heading-font-size)',
      '--shadow-card':
        '0px 2px var(--space-2) -1px var(--color-scrim), inset 0px 0px 0px 1px #1a1f29',
      '--gradient-hero': 'linear-gradient(var(--color-brand) 0%, #ff8000 75%)',
      '--border-focus': '2px var(--stroke-dashes) var(--color-brand)',
      '--transition-fade': 'var(--duration-fast) var(--easing-out) 50ms',
    });
  });

  it.each([
    ['an address', 'url({name}/a.png)', 'url(img/a.png)'],
    ['a string', '"{name}"', '"img"'],
    ['a longer word', '{name}-large', 'img-large'],
    ['a list', 'a, {name}', 'a, var(--name)'],
  ])('writes a reference in %s only if a browser would put it in', async (_, $value, expected) => {
    const blocks = await blocksOf({ $type: 'string', name: { $value: 'img' }, use: { $value } });
    expect(blocks[':root']['--use']).toBe(expected);
  });

  it('works out arithmetic', async () => {
    const blocks = await blocksOf({
      unit: { type: 'spacing', value: '4px' },
      gap: { type: 'spacing', value: '{unit} * 3' },
    });
    expect(blocks[':root']['--gap']).toBe('12px');
  });

  it('lets no text out of its declaration or its comment', async () => {
    const blocks = await blocksOf(AWKWARD);
    expect(Object.keys(blocks)).toEqual([':root']);
    expect(Object.keys(blocks[':root'])).toHaveLength(16);
    expect(await format('css.variables', AWKWARD)).not.toMatch(/<\/style/);
  });

  it('warns of a token that has no form in CSS', async () => {
    const { warnings, files } = await build({
      tokens: { a: color('#000'), b: { $type: 'component', $value: { x: 1 } } },
    });
    expect(files['tokens.css']).not.toContain('--b');
    expect(warnings).toContain(
      'CSS cannot express these tokens, so they are left out: b (component).',
    );
  });
});

describe('names', () => {
  it('takes the prefix and the case from its options, or else from references', async () => {
    const tokens = { fgColor: { main: color('#000') } };
    expect(await format('css.variables', tokens, { prefix: 'ds', case: 'preserve' })).toContain(
      '--ds-fgColor-main:',
    );
    expect(
      await format('css.variables', tokens, {}, { references: { css: { prefix: 'x' } } }),
    ).toContain('--x-fg-color-main:');
  });

  it.each([
    [
      { fgColor: color('#000'), 'fg-color': color('#000') },
      /fgColor .* and fg-color .* would both be named --fg-color in CSS/,
    ],
    [
      { h: { $type: 'typography', $value: { fontSize: '1px' } }, 'h-font-size': length('2px') },
      /named --h-font-size/,
    ],
  ])('refuses two tokens with one name', async (tokens, message) => {
    await expect(build({ tokens })).rejects.toThrow(message);
  });

  it('declares once a name that a token shares with its own alias', async () => {
    const blocks = await blocksOf({
      'fg-color': color('{fgColor}'),
      fgColor: color('#000'),
      use: color('{fg-color}'),
    });
    expect(blocks).toEqual({ ':root': { '--fg-color': '#000', '--use': 'var(--fg-color)' } });
  });
});

describe('themes', () => {
  it('repeats the aliases of what a theme changes, and nothing else', async () => {
    expect(
      await blocksOf({ ink: color('#000000'), text: color('{ink}'), gap: length('4px') }, {}, DARK),
    ).toEqual({
      ':root': { '--ink': '#000000', '--text': 'var(--ink)', '--gap': '4px' },
      '[data-theme="dark"]': { '--ink': '#ffffff', '--text': 'var(--ink)' },
    });
  });

  it("gives a public alias its private target's value in every mode", async () => {
    const tokens = {
      hidden: color('#000000', { $private: true, ...modes({ light: '#000000', dark: '#FFFFFF' }) }),
      shown: color('{hidden}'),
    };
    expect(await blocksOf(tokens, { themes: { dark: '.dark-mode', light: false } })).toEqual({
      ':root': { '--shown': '#000000' },
      '.dark-mode': { '--shown': '#FFFFFF' },
    });
  });

  it.each([
    [{ themeSelector: '.theme-{theme}' }, [':root', '.theme-dark']],
    [
      { selector: ':host', themes: { dark: '@media (prefers-color-scheme: dark)' } },
      [':host', '@media (prefers-color-scheme: dark) :host'],
    ],
    [
      { themes: { dark: ['.dark', '@media print { html:not(.light) }'] } },
      [':root', '.dark', '@media print html:not(.light)'],
    ],
  ])('places the blocks by %j', async (options, expected) => {
    expect(Object.keys(await blocksOf({ ink: color('#000000') }, options, DARK))).toEqual(expected);
  });

  it('escapes the name of a theme', async () => {
    const config = { themes: { '2 "x"]{': { ink: color('#fff') } } };
    const blocks = await blocksOf({ ink: color('#000') }, { themeSelector: '.{theme}' }, config);
    expect(Object.keys(blocks)[1]).toBe('.\\32 -\\22 x\\22 \\5d \\7b');
  });

  it('names the nearest theme for one that is unknown', async () => {
    await expect(
      blocksOf({ ink: color('#000') }, { themes: { drak: '.d' } }, DARK),
    ).rejects.toThrow(/"drak", which is no theme. Did you mean "dark"/);
  });

  it('writes a block for each context of 24 modifiers, and none for their combinations', async () => {
    const modifiers = Array.from({ length: 24 }, (_, index) => ({
      name: `m${index}`,
      type: 'modifier',
      contexts: {
        [`off${index}`]: [{ [`t${index}`]: length('1px') }],
        [`on${index}`]: [{ [`t${index}`]: length('2px') }],
      },
    }));
    expect(
      Object.keys(await blocksOf({ version: '2025.10', resolutionOrder: modifiers })),
    ).toHaveLength(49);
  });
});
