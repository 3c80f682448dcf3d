import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { printTypographyProperties } from '../../src/values/print/typography.js';
import { loadDocument } from '../support/tokens.js';

const token = (type, value) => ({ type, value });
const everyType = () =>
  loadDocument(JSON.parse(fs.readFileSync('fixtures/dialects/tokens-studio.json', 'utf8')));

describe('values', () => {
  test('every type loads', async () => {
    const { problems, warnings } = await everyType();
    expect([problems(), warnings]).toEqual([[], []]);
  });

  test.each([
    ['veil', 'rgb(51 102 204 / 0.5)'],
    ['wide', '12px'],
    ['none', '0px'],
    ['pair', '8px 4px'],
    ['in-rem', '0.1rem'],
    ['mixed', 'calc(1rem + 4px)'],
    ['plain', '2px'],
    ['fainter', '0.2'],
    ['leading', '24px'],
    ['own', 'normal'],
    ['loose', '0.04em'],
    ['strong', '700'],
    ['half', '600'],
    ['turn', '45deg'],
    ['label', 'From $5'],
    ['dots', 'dotted'],
    ['edge', '2px dashed #3366cc'],
    ['body', '700 20px/1.5 "Open Sans"'],
    ['quote', 'italic 300 18px/1.2 "Open Sans"'],
    ['fixed', '500 18px/24px "Open Sans"'],
    ['modified.lighten-srgb', '#7094db'],
  ])('%s is %s', async (id, css) => expect((await everyType()).css()[id]).toBe(css));

  test('a weight with a slant stands in for no plain weight', async () => {
    const { tokens } = await everyType();
    expect(tokens.get('slanted')).toMatchObject({ css: '700', category: null });
    expect(printTypographyProperties(tokens.get('quote').value).get('font-style')).toBe('italic');
  });

  test('a set in a file of its own is known by its types', async () => {
    const { css } = await loadDocument({
      a: {
        size: token('fontSizes', '16'),
        line: token('lineHeights', '24'),
        twice: token('sizing', '{a.line}px * 2'),
        struck: token('textDecoration', 'strike-through'),
        text: token('typography', {
          fontFamily: 'A',
          fontSize: '$a.size',
          lineHeight: '20',
          fontWeight: '',
        }),
      },
    });
    expect(css()).toMatchObject({
      'a.twice': '48px',
      'a.struck': 'line-through',
      'a.text': '16px/20px A',
    });
  });

  test('a `$name` that names nothing is said to', async () => {
    const { problems } = await loadDocument({
      gap: token('spacing', '4'),
      b: token('spacing', '$gpa * 2'),
    });
    expect(problems()).toEqual([expect.stringContaining('{gpa} names no token')]);
  });
});

describe('themes', () => {
  const sets = {
    dim: { page: token('color', '#000000') },
    bright: { page: token('color', '#ffffff') },
    shared: { ink: token('color', 'nothing') },
  };
  const theme = (name, ...on) => ({
    name,
    selectedTokenSets: Object.fromEntries(on.map((set) => [set, 'enabled'])),
  });

  test('a dark theme that comes first is not the default, and a fault is told once', async () => {
    const $themes = [
      theme('acme-dark', 'dim', 'shared'),
      theme('acme-light', 'bright', 'shared'),
      theme('bare'),
    ];
    const { css, problems } = await loadDocument({ ...sets, $themes });
    expect([css().page, css('acme-dark').page]).toEqual(['#ffffff', '#000000']);
    expect(problems()).toHaveLength(1);
  });

  test('a set that Penpot has off is a theme', async () => {
    const $metadata = { tokenSetOrder: ['bright', 'dim'], activeSets: ['bright'] };
    const { css } = await loadDocument({ ...sets, $metadata });
    expect([css().page, css('dim').page]).toEqual(['#ffffff', '#000000']);
  });
});

test.each(['COLOR', 'Color'])('the type %s is color', async (type) => {
  const { tokens, warnings } = await loadDocument({ a: { $type: type, $value: '#123' } });
  expect([tokens.get('a').type, warnings]).toEqual(['color', []]);
});
