import ts from 'typescript';
import { describe, expect, it } from 'vitest';
import { AWKWARD, build, color, EVERY_TYPE, format } from '../support/build.js';

async function load(tokens, options, config) {
  const source = await format('javascript.module', tokens, options, config);
  return import(`data:text/javascript;base64,${Buffer.from(source).toString('base64')}`);
}

describe('javascript.module', () => {
  it('has the public tokens as values that a style object takes', async () => {
    const module = await load(EVERY_TYPE);
    expect(module.default).toBe(module.tokens);
    expect(module.tokens).toMatchObject({
      color: { link: '#0a66c2' },
      space: { 2: '8px' },
      opacity: { disabled: 0.4 },
      flag: true,
    });
    expect(module.tokens).not.toHaveProperty('palette');
    expect(module.tokensByTheme.dark.color.text).toBe('#e7eaf0');
    expect(module.tokensTextStyles.type.heading).toMatchObject({
      fontSize: '20px',
      letterSpacing: '-0.01em',
    });
  });

  it('keeps any key as plain data, and gives each named export a name that is allowed', async () => {
    const module = await load(AWKWARD, { namedExports: true, rootIdentifier: 'theme' });
    expect(Object.getOwnPropertyDescriptor(module.theme, '__proto__').value).toEqual({
      constructor: '1px',
    });
    expect(module).toMatchObject({ tokenClass: '#111111', tokenDefault: '1s', token2xl: '-2px' });
    expect(module.text.lines).toBe('one\ntwo\u0001');
  });

  it('holds a token that is also a group', async () => {
    const module = await load({
      accent: { $root: color('#111111'), muted: color('#222222') },
      only: { $root: color('#333333') },
    });
    expect(module.tokens).toEqual({
      accent: { $root: '#111111', muted: '#222222' },
      only: '#333333',
    });
  });

  it('embeds the outputs of the transforms that it names', async () => {
    const transforms = { entries: [{ name: 'color.toAndroidArgb' }, { name: 'color.toCss' }] };
    const module = await load(
      { a: color('#ff000080') },
      { transforms: ['color.toAndroidArgb'] },
      { transforms },
    );
    expect(module.tokensTransforms).toEqual({
      a: {
        'color.toAndroidArgb': { alpha: 128, red: 255, green: 0, blue: 0, argbHex: '#80FF0000' },
      },
    });
  });

  it.each([
    [{ transforms: ['color.toCss'] }, /"color.toCss", which "transforms.entries" does not list/],
    [
      { namedExports: true },
      /"tokens" and the option "rootIdentifier" would both be exported as tokens/,
    ],
    [{ rootIdentifier: 'class' }, /rootIdentifier" must be a name that JavaScript allows/],
    [{ filename: 'tokens.css' }, /must end in \.js or \.mjs/],
  ])('refuses %j', async (options, message) => {
    await expect(load({ tokens: { a: color('#000') } }, options)).rejects.toThrow(message);
  });
});

it('writes types that tsc accepts, and that know each value', async () => {
  const options = { namedExports: true };
  const { project } = await build(
    {
      tokens: [EVERY_TYPE, { odd: { $type: 'component', $value: { list: [1, null], 'a b': -1 } } }],
      formatters: [
        { name: 'javascript.module', options: { ...options, filename: 'a.js' } },
        { name: 'typescript.module', options: { ...options, filename: 'b.ts' } },
      ],
    },
    {
      'use.ts': ['a', 'b']
        .map(
          (name) => `import * as ${name} from './dist/${name}.js';
          export const ${name}1: '#0a66c2' = ${name}.color.brand;
          export const ${name}2: 0.4 = ${name}.tokensByTheme.default.opacity.disabled;
          export const ${name}3 = ${name}.tokens.palette;`,
        )
        .join('\n'),
    },
  );
  const awkward = await build({
    tokens: AWKWARD,
    formatters: [
      { name: 'javascript.module', options },
      { name: 'typescript.module', options },
    ],
  });

  const files = [
    project.path('use.ts'),
    awkward.project.path('dist/tokens.ts'),
    awkward.project.path('dist/tokens.d.ts'),
  ];
  const program = ts.createProgram(files, {
    strict: true,
    noEmit: true,
    lib: ['lib.es5.d.ts'],
    types: [],
  });
  const messages = ts
    .getPreEmitDiagnostics(program)
    .map(({ messageText }) => messageText.split(' on type')[0]);
  expect(messages).toEqual(Array(2).fill("Property 'palette' does not exist"));
}, 30_000);

it('json.snapshot lists the tokens by pointer, with their themes', async () => {
  const snapshot = JSON.parse(await format('json.snapshot', EVERY_TYPE));
  expect(snapshot['#/color/link']).toEqual({
    id: 'color.link',
    type: 'color',
    value: '#0a66c2',
    css: '#0a66c2',
    aliasOf: 'color.brand',
    themes: { dark: { value: '#70b5f9', css: '#70b5f9', aliasOf: 'color.brand' } },
  });
  expect(JSON.stringify(snapshot)).not.toContain('palette');
});
