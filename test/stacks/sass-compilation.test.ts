import { compileString } from 'sass';
import { expect, test } from 'vitest';
import { Compilation } from '../../src/stacks/shared/sass/compilation.js';
import { parseColor, toBytes } from '../../src/values/color.js';

const project = { imported: () => Promise.resolve(undefined) };

async function valueOf(code) {
  const text = `${code}\n:root { --result: #{$result}; }`;
  const { properties } = await new Compilation(project).read({ file: '/a.scss', text });
  return { ours: properties.at(-1).value, text };
}

const comparable = (value) => (parseColor(value) ? toBytes(parseColor(value)) : value);

test.each([
  '$result: 1px; $result: 2px !default;',
  '$result: null; $result: 2px !default;',
  '$a_b: 0.5rem; $result: $a-b * 3 - 0.25rem;',
  '$a: 4px; $result: 0 (-$a) ($a*2);',
  '@use "sass:math"; $result: math.div(10px, 4);',
  '$a: 4px; $result: calc(100% - #{$a * 2});',
  '$result: rgba(#5b2bd1, 0.25);',
  '$result: mix(#5b2bd1, white, 30%);',
  '$result: lighten(#5b2bd1, 12%);',
  '$result: darken(#e5484d, 7.5%);',
  '@use "sass:map"; $a: map.merge((x: (y: 1px)), ("z": 2px)); $result: map.get($a, "x", y);',
  '$result: 0; @each $key, $size in map-remove((a: 1px, b: 2px, c: 4px), b) { $result: $result + $size; }',
  '$a: false; $result: 0; @if $a { $result: 1px; } @else if true { $result: 2px; } @else { $result: 3px; }',
  '$a: "x"; $result: 0; @if ($a == x) { $result: 1px; } @if $a != "x" { $result: 2px; }',
  '$result: 1px; a { $result: 2px; --x: 1; } @mixin unused { $result: 3px !global; }',
])('works out %s as Sass does', async (code) => {
  const { ours, text } = await valueOf(code);
  const { css } = compileString(text, { logger: { warn() {} } });
  expect(comparable(ours)).toEqual(comparable(/--result: (.*);/.exec(css)[1]));
});

test.each([
  '$result: brand(500);',
  '$result: $elsewhere;',
  '$result: 1px + 1em;',
  '$result: 1px; @if $mode == dark { $result: 2px; }',
  '$result: 1px; @for $step from 1 through 3 { $result: $result * 2; }',
])('does not guess at %s', async (code) => {
  expect((await valueOf(code)).ours).toBeUndefined();
});
