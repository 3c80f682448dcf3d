import less from 'less';
import postcss from 'postcss';
import * as sass from 'sass';
import { describe, expect, it } from 'vitest';
import { AWKWARD, build, color, EVERY_TYPE, format, length } from '../support/build.js';

const LANGUAGES = {
  sass: { sigil: '$', compile: async (source) => sass.compileString(source).css },
  less: { sigil: '@', compile: async (source) => (await less.render(source)).css },
};

describe.each(Object.entries(LANGUAGES))('%s', (language, { sigil, compile }) => {
  /** What a declaration gets from each variable. */
  async function compiled(tokens, options) {
    const source = await format(`${language}.variables`, tokens, options);
    const names = source.match(/^[$@][^:]+/gm);
    const css = await compile(
      `${source}\na { ${names.map((name, index) => `p${index}: ${name};`).join(' ')} }`,
    );
    const rules = postcss.parse(css).nodes.filter(({ type }) => type === 'rule');
    expect(rules).toHaveLength(1);
    return Object.fromEntries(
      rules[0].nodes.map(({ prop, value }) => [names[prop.slice(1)].slice(1), value]),
    );
  }

  it('compiles every type to its value', async () => {
    const values = await compiled(EVERY_TYPE);
    expect(values).toMatchObject({
      'color-text': '#1a1f29',
      'color-link': '#0a66c2',
      'color-vivid': 'color(display-p3 1 0 0)',
      'type-heading': '700 20px/1.2 "Source Sans 3", sans-serif',
      'shadow-card': '0px 2px 8px -1px rgba(0, 0, 0, 0.5), inset 0px 0px 0px 1px #1a1f29',
      'transition-fade': '0.15s cubic-bezier(0.2, 0, 0, 1) 50ms',
    });
    expect(values).not.toHaveProperty('palette-ink');
  });

  it('keeps text as text', async () => {
    const values = await compiled(AWKWARD);
    expect(Object.keys(values)).toHaveLength(16);
    expect(values).toMatchObject({
      'text-sum': '1 + 2',
      'text-null': 'null',
      'text-at': '@string/other  50%',
    });
  });

  it('does not interpolate', async () => {
    const values = await compiled({ $type: 'string', a: { $value: '"#{ 1+1} @{ a}"' } });
    expect(values.a).toMatch(/\{ 1\+1\} .*\{ a\}/);
  });

  it('gives plain values that can be calculated with', async () => {
    const source = await format(`${language}.variables`, { gap: length('4px') });
    expect(await compile(`${source}\na { top: (${sigil}gap * 2) }`)).toContain('top: 8px');
  });

  it('writes the theme that it is asked for', async () => {
    expect(await compiled(EVERY_TYPE, { theme: 'dark' })).toMatchObject({
      'color-link': '#70b5f9',
    });
  });
});

it('refuses names that Sass takes to be the same', async () => {
  const formatters = [{ name: 'sass.variables', options: { case: 'preserve' } }];
  await expect(
    build({ tokens: { a_b: color('#000'), 'a-b': color('#000') }, formatters }),
  ).rejects.toThrow(/both be named \$a-b in Sass/);
});
