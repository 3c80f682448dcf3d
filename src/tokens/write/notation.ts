import { isList, isRecord, memberOf, type DataRecord } from '../../data/records.js';
import { COLOR_SPACES, colorSpaceOf, componentsIn, isInGamut } from '../../values/color-spaces.js';
import { alphaOf } from '../../values/channels.js';
import { colorNotation, parseColor, toBytes, type Rgba } from '../../values/color.js';
import { printHex, printInSpace } from '../../values/print/color.js';
import { parseQuantity, roundAmount } from '../../values/quantity.js';
import { readTerms, splitAtCommas, type Term } from '../../values/terms.js';
import { BY_HAND, Refusal } from './refusal.js';

const DECIMALS = [0, 1, 2, 3, 4, 5, 6];

/** A colour in the notation of another, where that can express it. Any other value stays as it is. */
export function textLike(example: string, css: string): string {
  const color = parseColor(css);
  const notation = colorNotation(example);
  if (!color || !parseColor(example) || notation === 'named') return css;
  if (notation === colorNotation(css) && notation !== 'hex') return css;

  const space = COLOR_SPACES.find((name) => name === colorSpaceOf(example));
  if (!space || !isInGamut(color, space)) return css;
  const alpha = alphaOf(color);
  const bytes = toBytes(color);
  if (notation === 'hex') {
    const hex = css.startsWith('#') ? css : printHex(bytes.slice(0, alpha === undefined ? 3 : 4));
    return /[A-F]/.test(example) ? hex.toUpperCase() : hex.toLowerCase();
  }

  const modern = notation.startsWith('rgb')
    ? `rgb(${bytes.slice(0, 3).join(' ')}${alpha === undefined ? '' : ` / ${String(alpha)}`})`
    : DECIMALS.map((decimals) =>
        printInSpace(
          space,
          componentsIn(color, space).map((channel) => roundAmount(channel, decimals)),
          alpha ?? 1,
        ),
      ).find((text) => isSameColor(text, color));
  if (modern === undefined || !example.includes(',')) return modern ?? css;
  return modern.replace('(', alpha === undefined ? '(' : 'a(').replace(/ (?:\/ )?/g, ', ');
}

function isSameColor(text: string, color: Rgba): boolean {
  const other = parseColor(text);
  return other !== undefined && toBytes(other).join() === toBytes(color).join();
}

/** What stands inside the colour function of an example: `222 47% 11%`. */
export function channelsLike(example: string, css: string): string {
  const functionOf = (text: string): string => colorNotation(text).replace(/^(rgb|hsl)a$/, '$1');
  // A colour that has the function already may still differ in its commas.
  const color = parseColor(css);
  const isRewritten = color && functionOf(css) === functionOf(example) && isInGamut(color, 'srgb');
  const text = textLike(example, isRewritten ? printHex(toBytes(color)) : css);
  if (functionOf(text) !== functionOf(example))
    throw new Refusal(`${css} has no channels in ${functionOf(example)}(). ${BY_HAND}`);
  return text.slice(text.indexOf('(') + 1, -1);
}

/** A value in the shape of an example from a data file. `unit` is what its bare numbers stand for. */
export function dataLike(example: unknown, css: string, unit = ''): unknown {
  const quantity = parseQuantity(css);
  if (typeof example === 'string') return textLike(example, css);
  if (typeof example === 'number') return quantity?.unit === unit ? quantity.amount : css;

  const color = parseColor(css);
  if (color && isRecord(example) && 'colorSpace' in example) return colorLike(example, color);
  if (quantity && isRecord(example) && 'unit' in example)
    return {
      ...typeMembersOf(example),
      value: quantity.amount,
      unit: quantity.unit || example.unit,
    };

  const terms = readTerms(css);
  const first = isList(example) ? example[0] : example;
  if (isRecord(first) && 'offsetY' in first) {
    const layers = splitAtCommas(terms).map((layer) => shadowLike(first, layer));
    return layers.length > 1 ? layers : layers[0];
  }
  if (typeof first === 'number' && terms[0]?.name === 'cubic-bezier')
    return splitAtCommas(terms[0].args).map(([term]) => Number(term?.text));
  if (typeof first === 'string')
    return splitAtCommas(terms).map((run) =>
      run.map(({ kind, name, text }) => (kind === 'string' ? name : text)).join(' '),
    );
  throw new Refusal(`${css} cannot be written in the form that its neighbours have. ${BY_HAND}`);
}

/** DTIF says in a value what kind of quantity it is. */
function typeMembersOf(example: DataRecord): DataRecord {
  return Object.fromEntries(Object.entries(example).filter(([key]) => key.endsWith('Type')));
}

function colorLike(example: DataRecord, color: Rgba): DataRecord {
  const colorSpace =
    COLOR_SPACES.find((name) => name === example.colorSpace && isInGamut(color, name)) ?? 'oklch';
  const alpha = alphaOf(color) ?? ('alpha' in example ? 1 : undefined);
  const hasHex = 'hex' in example && isInGamut(color, 'srgb');
  return {
    colorSpace,
    components: componentsIn(color, colorSpace),
    ...(alpha !== undefined && { alpha }),
    ...(hasHex && { hex: printHex(toBytes(color).slice(0, 3)) }),
  };
}

function shadowLike(example: DataRecord, terms: readonly Term[]): DataRecord {
  const texts = terms.map(({ text }) => text);
  const lengths = texts.filter((text) => parseQuantity(text));
  const color = texts.find((text) => parseColor(text));
  if (color === undefined) throw new Refusal(`its shadow has no colour of its own. ${BY_HAND}`);

  const members = ['offsetX', 'offsetY', 'blur', 'spread'].map((key, index) => {
    const length = (lengths[index] ?? '0').replace(/^0$/, '0px');
    return [key, dataLike(example.offsetY, length, 'px')] as const;
  });
  return {
    color: dataLike(memberOf(example, 'color'), color),
    ...Object.fromEntries(members),
    ...(texts.includes('inset') && { inset: true }),
  };
}
