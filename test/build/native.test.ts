import { describe, expect, it } from 'vitest';
import {
  createAndroidMaterialFormatterPreset,
  createIosSwiftUiFormatterPreset,
} from '../../src/entry/build.js';
import { AWKWARD, build, color, EVERY_TYPE, format, length } from '../support/build.js';

const gradient = (css) => ({ g: { $type: 'gradient', $value: css } });

describe('SwiftUI', () => {
  it.each([
    ['colors', 'let colorScrim: Color = Color(red: 0, green: 0, blue: 0, opacity: 0.5)'],
    [
      'colors',
      'struct DarkTheme {\n        /// The main colour\n        public static let colorBrand: Color = Color(red: 0.4392',
    ],
    ['dimensions', 'let space4: CGFloat = 16\n'],
    ['dimensions', 'let opacityDisabled: Double = 0.4\n'],
    [
      'typography',
      'TextStyle(font: Font.custom("Source Sans 3", size: 20).weight(.bold), size: 20, lineHeight: 24, tracking: -0.2)',
    ],
    [
      'gradients',
      'location: 0.75)], startPoint: UnitPoint(x: 0.5, y: 0), endPoint: UnitPoint(x: 0.5, y: 1))',
    ],
    ['shadows', 'radius: 4, x: 0, y: 2, spread: -1, isInset: false)'],
    ['borders', 'style: StrokeStyle(lineWidth: 2, lineCap: .round, dash: [4, 2]))'],
    ['motion', 'Animation.timingCurve(0.2, 0, 0, 1, duration: 0.15).delay(0.05)'],
    ['strings', 'let flag: Bool = true'],
  ])('%s has %s', async (suite, expected) => {
    expect(await format(`ios.swiftui.${suite}`, EVERY_TYPE)).toContain(expected);
  });

  it.each([
    [
      'linear-gradient(to right, red, blue)',
      'startPoint: UnitPoint(x: 0, y: 0.5), endPoint: UnitPoint(x: 1, y: 0.5)',
    ],
    [
      'linear-gradient(0.125turn, red, blue)',
      'startPoint: UnitPoint(x: 0, y: 1), endPoint: UnitPoint(x: 1, y: 0)',
    ],
    ['radial-gradient(circle at left 25%, red, blue)', 'center: UnitPoint(x: 0, y: 0.25)'],
    ['conic-gradient(from 90deg, red, blue)', 'angle: .degrees(0)'],
  ])('places %s', async (css, expected) => {
    expect(await format('ios.swiftui.gradients', gradient(css))).toContain(expected);
  });

  it('spreads out the stops that have no position', async () => {
    const source = await format(
      'ios.swiftui.gradients',
      gradient('linear-gradient(red, red, red 50%, red 10%, red, red)'),
    );
    expect(source.match(/(?<=location: )[\d.]+/g)).toEqual([
      '0',
      '0.25',
      '0.5',
      '0.5',
      '0.75',
      '1',
    ]);
  });

  it('escapes names and text, and takes its options', async () => {
    const options = { structName: 'Words', accessModifier: 'internal', imports: ['UIKit'] };
    const source = await format('ios.swiftui.strings', AWKWARD, options);
    expect(source).toContain('import UIKit\n\ninternal struct Words {');
    expect(source).toContain(String.raw`textLines: String = "one\u{a}two\u{1}"`);
    expect(await format('ios.swiftui.colors', AWKWARD)).toContain('let tokenClass:');
  });
});

describe('Android', () => {
  it.each([
    ['colors', '<color name="color_scrim">#80000000</color>'],
    ['dimensions', '<dimen name="space_4">16dp</dimen>'],
    ['dimensions', '<dimen name="font_size">20sp</dimen>'],
    [
      'typography',
      'fontWeight = FontWeight(700), fontStyle = FontStyle.Normal, letterSpacing = (-0.2).sp, lineHeight = 24.sp',
    ],
    [
      'gradients',
      'Gradient(Shape.LINEAR, 180f, Offset(0.5f, 0.5f), listOf(0f to Color(0xFF0A66C2), 0.75f to Color(0xFFFF8000)))',
    ],
    [
      'shadows',
      'Layer(Color(0x80000000), x = 0.dp, y = 2.dp, blur = 8.dp, spread = (-1).dp, isInset = false)',
    ],
    ['borders', 'Border(Color(0xFF0A66C2), Stroke(2.dp, listOf(4.dp, 2.dp), StrokeCap.Round))'],
    ['motion', 'Transition(150, 50, CubicBezierEasing(0.2f, 0f, 0f, 1f))'],
    ['strings', '<bool name="flag">true</bool>'],
  ])('%s has %s', async (suite, expected) => {
    expect(await format(`android.material.${suite}`, EVERY_TYPE)).toContain(expected);
  });

  it('puts what the dark theme changes in values-night', async () => {
    const { files } = await build({
      tokens: EVERY_TYPE,
      formatters: [{ name: 'android.material.colors' }],
    });
    expect(files['values-night/colors.xml'].match(/(?<=name=")\w+/g)).toEqual([
      'color_brand',
      'color_text',
      'color_link',
      'color_background',
    ]);
  });

  it('escapes names and text', async () => {
    expect(await format('android.material.strings', AWKWARD)).toContain(
      String.raw`>\@string/other \u002050%<`,
    );
    expect(await format('android.material.dimensions', AWKWARD)).toContain(
      '<dimen name="token_2xl">-2dp<',
    );
    expect(await format('android.material.typography', AWKWARD)).toContain(
      String.raw`listOf("Bob's \$Font", "serif")`,
    );
  });
});

it('warns of what a platform cannot express', async () => {
  const tokens = {
    a: length('2em'),
    b: color('currentColor'),
    c: { $type: 'cursor', $value: 'pointer' },
  };
  const { warnings } = await build({
    tokens,
    formatters: [...createIosSwiftUiFormatterPreset(), ...createAndroidMaterialFormatterPreset()],
  });
  expect(warnings.map((warning) => warning.replace(/ cannot.*:/, '')).sort()).toEqual(
    ['Android', 'SwiftUI'].flatMap((platform) =>
      ['a (dimension)', 'b (color)', 'c (cursor)'].map((token) => `${platform} ${token}.`),
    ),
  );
});

it('refuses names that meet only in camel case', async () => {
  await expect(
    format('ios.swiftui.dimensions', { s: { '1-1': length('1px'), 11: length('2px') } }),
  ).rejects.toThrow(/both be named s11 in SwiftUI/);
});
