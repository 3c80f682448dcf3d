import { describe, expect, it } from 'vitest';
import { parseDtifTokenObject } from '../../src/entry/index.js';
import {
  Color,
  createTokenDocument,
  Gradient,
  Shadow,
  Typography,
} from '../../src/entry/tokens.js';
import { build } from '../support/build.js';

const STOPS = [
  { position: 1.5, color: '#25457A' },
  { position: -1, color: Color.fromHex('navy', '#0B1E3F') },
];

const accent = Color.fromHex(['palette', 'accent'], '#336699')
  .lighten(0.1)
  .withAlpha(0.85)
  .withDescription(' Accent ')
  .addTags('b', 'a', 'b');
const hero = Gradient.linear('gradients.hero', STOPS, { angle: ' 45deg ', shape: ' ELLIPSE ' })
  .lighten(0.08)
  .withAngle('to bottom right');
const body = Typography.create(['typography', 'body'], {
  typographyType: 'Body',
  fontFamily: 'Inter',
  fontSize: [16, 'PX'],
  lineHeight: 1.45,
  letterSpacing: { value: 0.02, unit: 'em' },
  fontWeight: 'SemiBold',
});
const card = Shadow.create('#/shadow/card', [
  {
    shadowType: 'css.box-shadow',
    offsetX: [0, 'px'],
    offsetY: [2, ' PX '],
    blur: [4, 'px'],
    color: '#000000',
  },
]).lighten(0.35);

const ALL = [
  accent,
  hero,
  body,
  card,
  Color.fromComponents('wide', [0.7, 0.1, 200], { colorSpace: 'oklch', alpha: 0.5 })
    .darken(0.1)
    .withDeprecation({ supersededBy: 'palette.accent' }),
  Color.srgb('plain', [2, 0, 0])
    .withAuthor('Design')
    .withExtensions({ 'com.example': { a: 1 } }),
  Gradient.radial('gradients.glow', STOPS, {
    shape: ' ELLIPSE ',
    angle: 10,
    center: { x: 0.25, y: 2 },
  }),
  Gradient.conic('gradients.wheel', STOPS, { angle: '90deg' }),
];

describe('prefabs', () => {
  it('lighten a colour in HSL', () => {
    expect(accent.toSnapshot()).toMatchObject({
      id: '#/palette/accent',
      description: 'Accent',
      tags: ['a', 'b'],
      value: { colorSpace: 'srgb', hex: '#4080BFD9', alpha: 0.85 },
    });
    expect(accent.darken(2).withAlpha(1).value).toEqual({
      colorSpace: 'srgb',
      components: [0, 0, 0],
      hex: '#000000',
    });
    expect(card.value[0].color.hex).toBe('#595959');
  });

  it('clamp and order the stops of a gradient', () => {
    const { $value } = hero.toJSON();
    expect($value.stops.map(({ position, color }) => [position, color.hex])).toEqual([
      [0, '#112F62'],
      [1, '#2E5799'],
    ]);
    expect($value).toEqual({
      gradientType: 'linear',
      angle: 'to bottom right',
      stops: expect.any(Array),
    });
  });

  it('sanitise typography, and remove a member for undefined', () => {
    expect(body.value).toMatchObject({
      typographyType: 'body',
      fontWeight: 600,
      fontSize: { dimensionType: 'length', value: 16, unit: 'px' },
    });
    expect(body.withLineHeight(-1).value.lineHeight).toBe(0);
    expect(body.withLineHeight(undefined).value).not.toHaveProperty('lineHeight');
  });

  it('replace a colour whole by hex, and keep its space and alpha by components', () => {
    expect(accent.withHex('#f00').value).toEqual({
      colorSpace: 'srgb',
      components: [1, 0, 0],
      hex: '#FF0000',
    });
    expect(accent.withComponents([1, 0, 0]).value.hex).toBe('#FF0000D9');
    expect(accent.withComponents([0.7, 0.1, 200], { colorSpace: 'oklch' }).value).toEqual({
      colorSpace: 'oklch',
      components: [0.7, 0.1, 200, 0.85],
    });
  });

  it('add a stop in its place, and a layer at the end', () => {
    const { stops } = hero.addStop({ position: 0.5, color: 'white' }).darken(0.2).value;
    expect(stops.map(({ position }) => position)).toEqual([0, 0.5, 1]);
    expect(stops[1].color.hex).toBe('#CCCCCC');

    const layer = { offsetX: [0, 'px'], offsetY: [1, 'px'], blur: [0, 'px'], color: 'white' };
    expect(
      card
        .addLayer(layer)
        .darken(0.2)
        .value.map(({ color }) => color.hex),
    ).toEqual(['#262626', '#CCCCCC']);
  });

  it('keep a centre and a shape only on the gradients that have them', () => {
    const shaped = (gradient) => gradient.withCenter(' Top ').withShape('Circle').value;
    expect(shaped(Gradient.radial('glow', STOPS))).toMatchObject({
      center: 'top',
      shape: 'circle',
    });
    expect(shaped(hero)).toEqual(hero.value);
  });

  it('change each member of typography', () => {
    const changed = body
      .withTypographyType('Small Print')
      .withFontFamily(' Georgia ')
      .withFontSize([0.75, 'rem'])
      .withLetterSpacing('normal')
      .withWordSpacing([2, 'px'])
      .withFontStyle('Italic');
    expect(changed.value).toMatchObject({
      typographyType: 'small-print',
      fontFamily: 'Georgia',
      fontSize: { value: 0.75, unit: 'rem' },
      letterSpacing: 'normal',
      wordSpacing: { value: 2, unit: 'px' },
      fontStyle: 'italic',
      fontWeight: 600,
    });
  });

  it('merge extensions, and replace tags', () => {
    const changed = accent
      .withExtensions({ 'com.example.a': 1, 'com.example.b': 1 })
      .mergeExtensions({ 'com.example.b': 2 })
      .withTags([' c ', '']);
    const { $extensions, $tags } = changed.toJSON();
    expect($extensions).toEqual({ 'com.example.a': 1, 'com.example.b': 2 });
    expect($tags).toEqual(['c']);
  });

  it('never change', () => {
    const before = JSON.stringify(accent);
    accent.withAlpha(0).withDescription('Other');
    accent.toJSON().$value.components[0] = 9;
    expect(() => (accent.value.components[0] = 9)).toThrow(TypeError);
    expect(() => (accent.path = [])).toThrow(TypeError);
    expect(JSON.stringify(accent)).toBe(before);
  });

  it.each([
    [() => Color.fromHex('a', '#12'), /"#12" is not a colour/],
    [() => Color.fromHex([], '#123'), /path needs keys/],
    [() => accent.lighten(NaN), /finite number/],
    [() => Gradient.linear('a', STOPS.slice(1)), /at least two stops/],
    [() => Shadow.create('a', []), /at least one layer/],
    [() => body.withFontWeight('fat'), /Invalid fontWeight/],
    [
      () => createTokenDocument([accent, Color.fromHex('palette', '#000')]),
      /More than one prefab is at palette/,
    ],
  ])('refuse bad input', (make, message) => {
    expect(make).toThrow(message);
  });

  it('pass the DTIF validator', async () => {
    const { diagnostics, tokens } = await parseDtifTokenObject(createTokenDocument(ALL));
    expect(diagnostics).toEqual([]);
    expect(tokens).toHaveLength(ALL.length);
  });

  it.each([
    ['a document', () => createTokenDocument([accent, card])],
    ['themselves', () => ({ palette: { accent }, shadow: { card } })],
  ])('work as a virtual source, as %s', async (_, document) => {
    const { files } = await build({
      layers: [{ name: 'base' }],
      sources: [{ kind: 'virtual', id: 'code', layer: 'base', document }],
    });
    expect(files['tokens.css']).toContain(
      '--palette-accent: rgb(64 128 191 / 0.85);\n  --shadow-card: 0px 2px 4px 0px #595959;',
    );
  });
});
