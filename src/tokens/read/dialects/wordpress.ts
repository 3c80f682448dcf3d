import { isList, isRecord, memberOf, scalarText, type DataRecord } from '../../../data/records.js';
import { splitWordsAndNumbers } from '../../../text/words.js';
import { parseQuantity, roundAmount, toCanonicalUnit } from '../../../values/quantity.js';
import type { Category } from '../../../values/roles.js';
import type { Definition, Reading, TokenDocument } from '../definition.js';

type Preset = readonly [
  setting: string,
  valueKey: string,
  /** What its variables have after `--wp--preset--`. */
  kind: string,
  type: string,
  category?: Category | null,
];

const PRESETS: readonly Preset[] = [
  ['color.palette', 'color', 'color', 'color'],
  ['color.gradients', 'gradient', 'gradient', 'gradient'],
  ['spacing.spacingSizes', 'size', 'spacing', 'dimension', 'spacing'],
  ['typography.fontSizes', 'size', 'font-size', 'dimension', 'fontSizes'],
  ['typography.fontFamilies', 'fontFamily', 'font-family', 'fontFamily'],
  ['shadow.presets', 'shadow', 'shadow', 'shadow'],
  ['border.radiusSizes', 'size', 'border-radius', 'dimension', 'borderRadius'],
  ['dimensions.dimensionSizes', 'size', 'dimension', 'dimension', null],
  ['dimensions.aspectRatios', 'ratio', 'aspect-ratio', 'string', null],
];

/** WordPress leaves a size of up to this many pixels fixed, unless the theme says otherwise. */
const SMALLEST_FLUID_SIZE = '14px';
const MEDIUM_SLUG = 50;
const MOST_STEPS = 100;

export function isThemeJson({ version, settings }: DataRecord): boolean {
  if (typeof version !== 'number' || !isRecord(settings)) return false;
  const keys = [...PRESETS.map(([setting]) => setting), 'spacing.spacingScale', 'custom'];
  return keys.some((key) => key.split('.').reduce(memberOf, settings) !== undefined);
}

/** Reads the presets and the custom values of a `theme.json`, under the names that WordPress declares. */
export function readThemeJson(document: TokenDocument): Reading {
  const custom = readCustom(document, ['settings', 'custom']);
  const presets = PRESETS.flatMap((preset) => readPresets(document, preset));
  return { definitions: [...readSpacingScale(document), ...presets, ...custom] };
}

const toKebab = (name: string): string => splitWordsAndNumbers(name).join('-');

function define(
  document: TokenDocument,
  keys: string[],
  path: string[],
  value: string,
): Definition {
  const names = path[0] === 'custom' ? path : ['preset', ...path];
  return {
    document,
    keys,
    path,
    value: value.replace(
      /^var:([\w|-]+)$/,
      (_, name: string) => `var(--wp--${name.replaceAll('|', '--')})`,
    ),
    references: { css: `--wp--${names.map(toKebab).join('--')}` },
    isStylesheetText: true,
    overrides: true,
  };
}

function readPresets(
  document: TokenDocument,
  [setting, valueKey, kind, type, category]: Preset,
): Definition[] {
  const start = ['settings', ...setting.split('.')];
  // An export from the site editor lists the presets by where they come from.
  const lists = [start, [...start, 'theme'], [...start, 'custom']];

  return lists.flatMap((keys) => {
    const list = keys.reduce(memberOf, document.data);
    return (isList(list) ? list : []).flatMap((preset, index) => {
      const [slug, given] = [scalarText(memberOf(preset, 'slug')), memberOf(preset, valueKey)];
      const value =
        typeof given === 'number' && type === 'dimension'
          ? `${String(given)}px`
          : scalarText(given);
      if (slug === undefined || value === undefined) return [];
      return {
        ...define(document, [...keys, String(index), 'slug'], [kind, slug], value),
        type,
        category,
        description: scalarText(memberOf(preset, 'name')),
        responsive:
          category === 'fontSizes' && isFluid(value, memberOf(preset, 'fluid'), document.data),
      };
    });
  });
}

/** Whether WordPress declares a font size as a `clamp()`. */
function isFluid(size: string, own: unknown, data: unknown): boolean {
  const general = ['settings', 'typography', 'fluid'].reduce(memberOf, data);
  if (!(own ?? general)) return false;
  const [pixels = Infinity, limit = 0] = [
    size,
    scalarText(memberOf(general, 'minFontSize')) ?? SMALLEST_FLUID_SIZE,
  ].map((text) => {
    const quantity = parseQuantity(text.replace(/(?<=\d)em$/, 'rem'));
    return quantity && toCanonicalUnit(quantity, 16).amount;
  });
  return pixels !== Infinity && (isRecord(own) || pixels > limit);
}

/** The steps of a scale lie around the slug 50, with at most four below it. */
function readSpacingScale(document: TokenDocument): Definition[] {
  const keys = ['settings', 'spacing', 'spacingScale'];
  const scale = keys.reduce(memberOf, document.data);
  if (!isRecord(scale)) return [];
  const { operator = '*', increment = 1.5, steps = 7, mediumStep = 1.5, unit = 'rem' } = scale;
  const [count, change] = [Math.min(Number(steps), MOST_STEPS), Number(increment)];
  const next = (size: number, direction: 1 | -1): number => {
    if (operator === '+') return size + direction * change;
    return direction < 0 && change < 1 ? size * change : size * change ** direction;
  };

  const sizes = new Map(count > 0 ? [[MEDIUM_SLUG, Number(mediumStep)]] : []);
  let size = next(Number(mediumStep), -1);
  for (
    let slug = MEDIUM_SLUG - 10;
    slug > 0 && size > 0 && sizes.size < Math.round(count / 2);
    slug -= 10
  ) {
    sizes.set(slug, size);
    size = next(size, -1);
  }
  size = Number(mediumStep);
  for (let slug = MEDIUM_SLUG + 10; sizes.size < count; slug += 10)
    sizes.set(slug, (size = next(size, 1)));

  return [...sizes]
    .sort(([first], [second]) => first - second)
    .map(([slug, amount]) => ({
      ...define(
        document,
        keys,
        ['spacing', String(slug)],
        `${String(roundAmount(amount, 2))}${String(unit)}`,
      ),
      type: 'dimension',
      category: 'spacing',
    }));
}

function readCustom(document: TokenDocument, keys: string[]): Definition[] {
  const node = keys.reduce(memberOf, document.data);
  if (isRecord(node))
    return Object.keys(node).flatMap((key) => readCustom(document, [...keys, key]));
  const value = scalarText(node);
  return value === undefined ? [] : [define(document, keys, keys.slice(1), value)];
}
