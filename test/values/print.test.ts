import { expect, test } from 'vitest';
import { printValue } from '../../src/values/print/index.js';

const px = (value) => ({ value, unit: 'px' });
const layer = { color: '#000', offsetX: px(0), offsetY: px(1), blur: '2px', spread: 0 };

test.each([
  ['color', { colorSpace: 'srgb', components: [1, 0, 0] }, '#ff0000'],
  ['color', { colorSpace: 'srgb', components: [0, 0, 0], alpha: 0.2 }, 'rgb(0 0 0 / 0.2)'],
  ['color', { colorSpace: 'srgb', components: [0, 0, 0, 0.5] }, 'rgb(0 0 0 / 0.5)'],
  ['color', { colorSpace: 'srgb', components: [0.04, 0.4, 0.76], hex: '#0a66c3' }, '#0a66c3'],
  ['color', { colorSpace: 'srgb', components: [1, 0, 0], hex: '#00ff00' }, '#ff0000'],
  ['color', { colorSpace: 'hsl', components: ['none', 0, 100] }, '#ffffff'],
  ['color', { colorSpace: 'hwb', components: [120, 0, 0] }, '#00ff00'],
  [
    'color',
    { colorSpace: 'oklch', components: [0.7, 0.1, 120], hex: '#96a75c' },
    'oklch(0.7 0.1 120)',
  ],
  ['color', { colorSpace: 'lab', components: [50, 20, -30], alpha: 0.5 }, 'lab(50 20 -30 / 0.5)'],
  ...['srgb-linear', 'display-p3', 'a98-rgb', 'prophoto-rgb', 'rec2020', 'xyz-d50', 'xyz-d65'].map(
    (colorSpace) => ['color', { colorSpace, components: [0, 1, 0] }, `color(${colorSpace} 0 1 0)`],
  ),
  ['dimension', { value: 0.5, unit: 'rem' }, '0.5rem'],
  ['dimension', 8, '8px'],
  ['dimension', { fn: 'clamp', parameters: [px(8), '2vw', px(16)] }, 'clamp(8px, 2vw, 16px)'],
  ['duration', 100, '100ms'],
  ['fontFamily', ['Open Sans', 'Inter', 'serif'], '"Open Sans", Inter, serif'],
  ['fontFamily', "'Segoe UI', Arial", "'Segoe UI', Arial"],
  ['fontWeight', 'semi-bold', '600'],
  ['cubicBezier', [0.2, 0, 0, 1], 'cubic-bezier(0.2, 0, 0, 1)'],
  ['easing', { easingFunction: 'steps', parameters: [5, 'start'] }, 'steps(5, start)'],
  ['z-index', { zIndexType: 'css.z-index', value: 10 }, '10'],
  ['strokeStyle', { dashArray: [px(2)], lineCap: 'round' }, 'dashed'],
  [
    'shadow',
    [layer, { ...layer, inset: true }],
    '0px 1px 2px 0px #000, inset 0px 1px 2px 0px #000',
  ],
  ['border', { color: 'red', width: px(1), style: 'solid' }, '1px solid red'],
  [
    'transition',
    { duration: '1s', timingFunction: [0, 0, 1, 1], delay: '0s' },
    '1s cubic-bezier(0, 0, 1, 1) 0s',
  ],
  [
    'gradient',
    [
      { color: 'red', position: 0 },
      { color: 'blue', position: 1 },
    ],
    'linear-gradient(red 0%, blue 100%)',
  ],
  [
    'typography',
    { fontFamily: 'Inter', fontSize: px(14), fontWeight: 700, lineHeight: 1.5 },
    '700 14px/1.5 Inter',
  ],
  ['com.example.thing', { a: 1 }, undefined],
])('prints a %s: %j', (type, value, css) => {
  expect(printValue(type, value)).toBe(css);
});

test.each([
  ['color', 'blurple', '"blurple" is not a colour'],
  ['color', { colorSpace: 'cmyk', components: [0, 0, 0] }, '"cmyk" is not a colour space'],
  ['color', { colorSpace: 'srgb', components: [0, 0, 0], alpha: 2 }, '2 is not an alpha'],
  ['dimension', 'wide', 'is not a dimension'],
  ['duration', '8px', 'is not a duration'],
  ['fontWeight', 1200, 'is not a font weight'],
  ['cubicBezier', [2, 0, 0, 1], 'is not an easing'],
  ['shadow', { color: 'red' }, 'lacks an offsetY'],
])('refuses a %s: %j', (type, value, message) => {
  expect(() => printValue(type, value)).toThrow(message);
});
