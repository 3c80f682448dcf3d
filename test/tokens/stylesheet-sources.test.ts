import { describe, expect, test } from 'vitest';
import { outcomesOf } from '../support/outcome.js';
import { createProject } from '../support/project.js';
import { loadTokens } from '../support/tokens.js';

const loadFirst = (files) => loadTokens(files, { tokens: Object.keys(files)[0] });

describe('values that are made of others', () => {
  const variables = `$blue: #0a66c2; $unit: 4px; $n: 3; $map: ('a': #123456);`;

  test.each([
    ['#{$unit * 2}', '8px'],
    ['#{$n}px', '3px'],
    ['#{math.div($unit, 2)}', '2px'],
    ['#{map.get($map, a)}', '#123456'],
    ['#{rgba($blue, 0.5)}', 'rgb(10 102 194 / 0.5)'],
    ['0 0 #{$unit} #{$blue}', '0 0 4px #0a66c2'],
    ['#{color.adjust($blue, $lightness: 5%)}', '#{color.adjust(#0a66c2, $lightness: 5%)}'],
  ])('%s is %s', async (value, expected) => {
    const { css } = await loadFirst({ 'a.scss': `${variables} :root { --x: ${value}; }` });
    expect(css().x).toBe(expected);
  });

  test('Sass and Less variables may be computed', async () => {
    const sass = await loadFirst({
      'a.scss': '$a: 4px; $b: $a * 2; $c: ($b + $a) * 2; $d: -$a; $e: $a $b;',
    });
    expect(sass.css()).toEqual({ a: '4px', b: '8px', c: '24px', d: '-4px', e: '4px 8px' });
    expect((await loadFirst({ 'a.less': '@a: 4px; @b: (@a / 2);' })).css().b).toBe('2px');
  });

  test('a calc() equals what it comes to', async () => {
    const files = {
      'a.css':
        ':root { --radius: 0.625rem; --radius-sm: calc(var(--radius) - 4px); --radius-x: calc(1em + 7px); }',
      'b.css': 'a { border-radius: 6px; } b { border-radius: 23px; }',
    };
    expect(await outcomesOf(files, { tokens: 'a.css' })).toEqual([
      'var(--radius-sm)',
      expect.stringContaining('is not a radius token'),
    ]);
  });
});

describe('imports in a token source', () => {
  test('bring the tokens of files and packages, beneath its own', async () => {
    const { css, problems } = await loadFirst({
      'styles/main.css': `@import "kit" layer(base); @import url(./space.css); @import "absent.css";
        @import "dark.css" (prefers-color-scheme: dark); @import "print.css" print;
        :root { --brand: #222; }`,
      'styles/space.css': '@import "main.css"; :root { --space: 4px; }',
      'styles/dark.css': ':root { --text: #eee; }',
      'styles/print.css': ':root { --text: #000; }',
      'node_modules/kit/package.json': { exports: { '.': { style: './dist/kit.css' } } },
      'node_modules/kit/dist/kit.css': ':root { --brand: #111; --text: #333; }',
    });
    expect(css()).toEqual({ brand: '#222', text: '#333', space: '4px' });
    expect(css('dark').text).toBe('#eee');
    expect(problems()).toEqual([]);
  });

  test('lend the variables of a module that is used, unless it is configured', async () => {
    const { css } = await loadFirst({
      'main.scss': `@use 'hues' as h; @use 'sizes' with ($gap: 9px); $link: h.$blue; :root { --brand: #{h.$blue}; --gap: #{sizes.$gap}; }`,
      '_hues.scss': '$blue: #0a66c2;',
      '_sizes.scss': '$gap: 4px !default;',
    });
    expect(css()).toEqual({ link: '#0a66c2', brand: '#0a66c2', gap: '#{sizes.$gap}' });
  });

  test('tell a Sass variable from the custom property that is made of it', async () => {
    const files = {
      'main.scss': `@import 'hues'; :root { --brand: #{$brand}; }`,
      '_hues.scss': '$brand: #06c;',
    };
    expect((await loadFirst(files)).css()).toEqual({ $brand: '#06c', brand: '#06c' });
  });

  test('keep the first value of a !default variable', async () => {
    const { css } = await loadFirst({
      'main.scss': `$a: 1px !default; @import 'mine', 'kit';`,
      '_mine.scss': '$b: 2px;',
      '_kit.scss': '$a: 8px !default; $b: 9px !default; $c: $b * 2 !default;',
    });
    expect(css()).toEqual({ a: '1px', b: '2px', c: '4px' });
  });

  test('leave a stylesheet of styles to be linted', async () => {
    const project = createProject({
      'designlint.config.json': { tokens: 'main.css' },
      'main.css': '@import "hues.css"; @import "card.css";',
      'hues.css': ':root { --brand: #0a66c2; }',
      'card.css': ':root { --card: #fff; } a { color: #0a66c2; top: 0; }',
    });
    expect(await project.findings('.')).toEqual([
      'card.css:1 Use var(--brand) instead of #0a66c2.',
    ]);
  });
});

test('a mixin with no parameters has its variables where a root block includes it', async () => {
  const { css } = await loadFirst({
    'a.scss': `
      @mixin light { --ink: #111; @include light; }
      @mixin dark() { --ink: #eee; }
      @mixin sized($size) { --size: #{$size}; }
      @mixin card { --card: 4px; }
      :root { @include light; @include sized(1px); }
      .dark { @include dark(); }
      .card { @include card; }`,
  });
  expect([css(), css('dark')]).toEqual([{ ink: '#111' }, { ink: '#eee' }]);
});
