import { describe, expect, test } from 'vitest';
import { distance, measure } from '../../src/values/measure.js';

const keyOf = (role, css) => {
  const value = measure(role, css, 16);
  expect(value, css).toBeDefined();
  return value.key;
};

describe('two spellings', () => {
  test.each([
    ['colors', '#FFF', 'white'],
    ['colors', 'RGB(255 255 255)', 'hsl(0deg 0% 100%)'],
    ['colors', '#0a66c280', 'rgba(10, 102, 194, 0.5)'],
    ['colors', 'rgb(50% 50% 50%)', '#808080'],
    ['colors', 'rgb(300 0 0)', 'red'],
    ['colors', 'color(srgb 1 0 0)', 'oklch(62.7955% 0.257683 29.2339)'],
    ['colors', 'rgb(\n  0 0 0\n)', 'hwb(0 0% 100%)'],
    ['spacing', '16px', '1REM'],
    ['spacing', '12pt', '+1.6e1px'],
    ['durations', '.15s', '150ms'],
    ['fontWeights', 'bold', '700'],
    ['opacity', '40%', '.4'],
    ['fonts', '"Open Sans", Arial', "open sans,'arial'"],
    ['easings', 'ease', 'cubic-bezier(.25,.1,.25,1)'],
    ['easings', 'steps(4)', 'steps(4, jump-end)'],
    ['shadows', 'inset 0 1px red', '#f00 0px 1px 0 0 inset'],
    ['shadows', '0 1px', '0 1px currentColor'],
    ['outlines', 'solid thin black', '1px solid #000'],
    ['animations', 'spin 1s linear infinite', 'infinite linear 1000ms 0s spin'],
    ['typography', 'bold 1rem/1.5 Inter', 'normal 700 16px / 1.5 "Inter"'],
    ['gradient', 'linear-gradient(red, blue)', 'linear-gradient(#f00 0%, #00f 100%)'],
  ])('of %s are equal: %s and %s', (role, first, second) => {
    expect(keyOf(role, first)).toBe(keyOf(role, second));
  });

  test.each([
    ['colors', '#0a66c2', '#0a66c3'],
    ['colors', '#0a66c2', '#0a66c2fe'],
    ['colors', 'color(display-p3 0 1 0)', '#0f0'],
    ['spacing', '1em', '1rem'],
    ['spacing', '8px', '-8px'],
    ['lineHeights', '150%', '1.5'],
    ['fonts', 'A, "serif"', 'A, serif'],
    ['fonts', 'A, B', 'B, A'],
    ['shadows', '0 1px red', '1px 0 red'],
    ['shadows', '0 1px red, 0 2px blue', '0 2px blue, 0 1px red'],
    ['animations', 'spin 1s 2s', 'spin 2s 1s'],
    ['animations', 'spin 1s', 'Spin 1s'],
  ])('of %s differ: %s and %s', (role, first, second) => {
    expect(keyOf(role, first)).not.toBe(keyOf(role, second));
  });
});

test.each(['fade', 'add', '#12', '#12345', 'rgb(1 2)', 'rgb(var(--x))', 'constructor', 'rgb(,)'])(
  '%s is no colour',
  (text) => {
    expect(measure('colors', text, 16)).toBeUndefined();
  },
);

test('rem follows the root font size', () => {
  expect(measure('spacing', '1.6rem', 10).key).toBe('16px');
});

test.each([
  ['spacing', '15px', '1rem', '1px away'],
  ['durations', '0.2s', '150ms', '50ms away'],
  ['colors', 'black', 'white', 'ΔE 100.0'],
  ['colors', '#0008', '#000', 'ΔE 0.00, alpha 0.47 away'],
  ['shadows', '0 1px 3px red', '0 2px 3px blue', '2 parts differ'],
  ['spacing', '1em', '16px', undefined],
])('distance of %s: %s to %s', (role, from, to, label) => {
  expect(distance(measure(role, from, 16), measure(role, to, 16))?.label).toBe(label);
});
