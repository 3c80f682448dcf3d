import { describe, expect, test } from 'vitest';
import {
  BRAND,
  BRAND_UNFIXED,
  expectMarked,
  messagesOf,
  SPACE,
  SPACE_UNFIXED,
} from '../support/marked.js';

describe('CSS', () => {
  test.each([
    `a{color:${BRAND};padding:${SPACE}!important}`,
    `a { color : /* #123 */ ${BRAND} /* red */ ; }`,
    `a {\r\n\tpadding:\r\n\t\t0 ${SPACE};\r\n}`,
    `/* 😀 */ a { content: "😀 /* "; color: ${BRAND} }`,
    `a { & b { @media (min-width: 8px) { color: ${BRAND} } } }`,
    `@layer x { @container (width > 8px) { a { inset: ${SPACE} } } }`,
    `a { -webkit-border-radius: ⟦border-radius|8px|var(--radius-md)⟧ / ⟦border-radius|3px⟧ }`,
    `a { background: url(//x/a.png#fff) 8px 8px / 8px ${BRAND} }`,
    `a { color: color-mix(in srgb, ${BRAND} 40%, ⟦colors|red⟧) }`,
    `a { color: rgb(from ${BRAND} r g b / 0.5) }`,
    `a { color: var(--own, ${BRAND}); gap: var(--own, var(--space-2, 8px)) }`,
    `a { padding: max(${SPACE}, env(safe-area-inset-top, ${SPACE})) }`,
    `a { font-size: clamp(⟦font-size|1rem⟧, 2vw, ⟦font-size|2rem⟧) }`,
    `a { font: italic ⟦font-weight|bold|var(--font-weight-bold)⟧ ⟦font-size|12px⟧ ⟦font-family|Arial, serif⟧ }`,
    `a { font: ⟦font-size|14px|var(--font-size-body)⟧ var(--own) }`,
    `a { box-shadow: var(--shadow-card), ⟦box-shadow|0 1px 2px #0003|var(--shadow-card)⟧ }`,
    `a { box-shadow: 0 0 0 var(--own) ${BRAND}; text-shadow: 0 1px 2px ${BRAND} }`,
    `a { animation: tomato ⟦duration|150ms|var(--duration-fast)⟧ ease }`,
    `a:disabled { z-index: ⟦z-index|-1000|calc(-1 * var(--z-index-modal))⟧; opacity: ⟦opacity|40%|var(--opacity-disabled)⟧ }`,
    `a { --line: 1px solid ⟦colors|red⟧; --tone: ⟦colors|tan⟧ }`,
    `@keyframes k { 40% { gap: ${SPACE} } }`,
  ])('reports %s', (marked) => expectMarked('a.css', marked));

  test.each([
    'a { width: 8px; flex-basis: 8px; transform: translate(8px); background-size: 8px; outline-offset: 8px }',
    'a { color: rgba(0, 0, 0, 0); background: rgb(var(--x) / 0.5); border: thin solid }',
    'a { -webkit-mask: linear-gradient(#000, red); mask-image: linear-gradient(#000, red) }',
    'a { font: inherit; font: 0/0 a; font: menu; font-family: monospace, monospace; font-size: 100% }',
    'a { font-family: var(--own), sans-serif; font-weight: bolder; line-height: calc(20 / 14) }',
    'a { box-shadow: 0 0 #0000; box-shadow: none; left: -9999px; padding: 8 }',
    'a { --font: Arial Black; --icon-name: tomato; --motion: tan 1s fade; --text: "#fff" }',
    'a { filter: progid:DXImageTransform.Microsoft.gradient(startColorstr=#0a66c2); *color: red; _color: red }',
    '@property --x { initial-value: #0a66c2 } @page { margin: 8px } :export { color: #0a66c2 }',
    '.dark { --color-brand: #123456 }',
  ])('is quiet on %s', (source) => expectMarked('a.css', source));

  test.each([
    ['an invalid negative', 'a { padding: ⟦spacing|-8px⟧ }'],
    ['a foreign prefix', `a { background: -moz-linear-gradient(${BRAND_UNFIXED}, transparent) }`],
    [
      'a keyframe easing',
      '@keyframes k { to { animation-timing-function: ⟦easing|cubic-bezier(.2,0,0,1)⟧ } }',
    ],
    ['a token that the block redefines', `a { --color-brand: red; b { color: ${BRAND_UNFIXED} } }`],
    ['a plugin function', `a { padding: rem(${SPACE_UNFIXED}) }`],
    [
      'a literal that touches the one before',
      'a{font:⟦font-size|12px⟧⟦font-family|"Inter",sans-serif⟧}',
    ],
    ['a CSS Modules value', `@value brand: ${BRAND_UNFIXED};`],
  ])('has no fix for %s', (_, marked) => expectMarked('a.css', marked));
});

describe('SCSS', () => {
  test.each([
    `a { color: ${BRAND}; // it's "odd\n padding: ${SPACE} }`,
    `a { margin: ${SPACE} // one\n // two /* three\n ${SPACE} }`,
    `a { background: url(http://x/a.png) ${BRAND}; --link: http://x; color: ${BRAND} }`,
    `a { padding: ${SPACE} $x * 2; margin: #{$a} ${SPACE}; gap: calc(#{$a} + ${SPACE}) }`,
    `a { padding: ${SPACE_UNFIXED}*2; margin: $a - ${SPACE_UNFIXED}; gap: (${SPACE_UNFIXED}); top: ${SPACE_UNFIXED}/2 }`,
    `a { padding: ${SPACE_UNFIXED} -$x; margin: math.div(${SPACE_UNFIXED}, 2); gap: min(${SPACE_UNFIXED}, $x) }`,
    'a { font: ⟦font-size|14px⟧/$height $family; font: ⟦font-size|14px|var(--font-size-body)⟧/#{$height} $family }',
    `a { --x: #{rgba(${BRAND_UNFIXED}, 0.5)}; color: if($on, ⟦colors|red⟧, $b) }`,
    'a { color: map.get($colors, red); color: theme(blue, 500); z-index: $z + 5; margin: #{$sign}8px }',
    `$shadow: 0 1px 2px ${BRAND_UNFIXED} !default; $gap: 8px; theme.$ink: ${BRAND_UNFIXED};`,
    `@use 'lib' with ($brand: ${BRAND_UNFIXED}); @mixin m($c: ${BRAND_UNFIXED}, $p: 8px) { color: ${BRAND} }`,
    `a { @include m($c: ${BRAND_UNFIXED}, 8px) { padding: ${SPACE} } @if $c == #123 { gap: ${SPACE} } }`,
    `a { margin: 0 { top: ${SPACE} } border: { radius: ⟦border-radius|8px|var(--radius-md)⟧; } }`,
    `@function f($c: ${BRAND_UNFIXED}) { @if $c { @return 8px } @return ${BRAND_UNFIXED} }`,
    `a { #{$side}: 8px; margin-#{$side}: 8px; &-red { color: ${BRAND} } }`,
    'a { font-family: "#{$name} Sans", serif; box-shadow: 0 1px 2px $ink }',
  ])('%s', (marked) => expectMarked('a.scss', marked));
});

describe('Less', () => {
  test.each([
    `a { // it's\n color: ${BRAND}; // "a\n padding: ${SPACE} }`,
    `@a: ${BRAND_UNFIXED}; @b : ${BRAND_UNFIXED}; @c:${BRAND_UNFIXED}; @gap: 8px;`,
    `.m(@c: ${BRAND_UNFIXED}; @p: 8px) when (@c = #123) { color: ${BRAND} }`,
    `a { .m(${BRAND_UNFIXED}; 8px) !important; #ns > .m(@c: ${BRAND_UNFIXED}); gap: ${SPACE} }`,
    `a { padding: @a + ${SPACE_UNFIXED}; color: fade(${BRAND_UNFIXED}, 50%); margin: ~"8px" @{b} }`,
    `@config: { color: ${BRAND_UNFIXED}; }; .@{name} { box-shadow+: ⟦box-shadow|0 9px 9px red⟧ }`,
    `each(@list, .(@v) { .s-@{v} { gap: ${SPACE}; @{p}: 8px } }); a { color: ${BRAND} }`,
    `a { color: ${BRAND_UNFIXED}; background: darken($color, 5%) }`,
  ])('%s', (marked) => expectMarked('a.less', marked));
});

describe('indented languages', () => {
  test.each([
    `$ink: ${BRAND_UNFIXED}\n=m($c: ${BRAND_UNFIXED})\n  color: ${BRAND}\na:hover\n  +m(${BRAND_UNFIXED})\n`,
    `a\r\n  font:\r\n    size: ⟦font-size|14px|var(--font-size-body)⟧\r\n  gap: ${SPACE} // 4px\r\n`,
    `/* color: red\n   color: red\na\n  // off\n    color: red\n  padding: ${SPACE_UNFIXED} * 2\n`,
    '@font-face\n  font-weight: 700\n',
  ])('Sass: %j', (marked) => expectMarked('a.sass', marked));

  test.each([
    `ink = ${BRAND_UNFIXED}\na\n  color ${BRAND}\n  padding: ${SPACE};\n  font-family sans\n`,
    `a { color: ${BRAND}; gap: ${SPACE} }\nb {\n  margin ${SPACE_UNFIXED} * 2\n}\n`,
  ])('Stylus: %j', (marked) => expectMarked('a.styl', marked));
});

test.each([
  ['a.css', 'a {\n  color: red', 1, 1],
  ['a.css', 'a { color: red }\n/* open', 2, 1],
  ['a.scss', 'a {}\nb { color: "red }', 2, 12],
  ['a.less', 'a {}\n}', 2, 1],
])('%s that does not parse gets one finding', async (filename, source, line, column) => {
  expect(await messagesOf(source, filename)).toMatchObject([
    { ruleId: 'parse-error', severity: 2, line, column },
  ]);
});

test.each([
  ['a.scss', `---\r\nlayout: none\r\n---\r\na { gap: ${SPACE} }`],
  [
    'a.css',
    `---\n---\n{% include a.css %}\n{{ more }}\na { color: {{ site.ink }}; gap: ${SPACE} }`,
  ],
  ['a.less', `a { .wide({ color: ${BRAND}; b { gap: ${SPACE} } }); gap: ${SPACE} }`],
  ['a.less', `a { .at(f(1); { gap: ${SPACE} }); .at(@rules: { gap: ${SPACE} }, { top: 0 }) }`],
  ['a.less', `@rules: { gap: ${SPACE} }; a { @rules(); }`],
  ['a.less', `@map: { color: ${BRAND_UNFIXED} }; a { @map(); fill: darken(@map[color], 5%) }`],
])('%s reads front matter and detached rulesets: %j', (filename, marked) =>
  expectMarked(filename, marked),
);
