import { scalarText } from '../../../data/records.js';
import {
  inferCategory,
  inferCategoryOfBareLength,
} from '../../../meaning/category/infer-category.js';
import { parseQuantity } from '../../../values/quantity.js';
import type { Definition } from '../definition.js';
import { isLooseColor, readLooseColor } from './loose-colors.js';

/** A `value` token. It rarely has a type, and version 3 goes by the first key of its path. */
export function readStyleDictionaryToken(definition: Definition): Definition {
  const { path, value } = definition;
  const named = withStyleDictionaryName(definition);
  const type = definition.type ?? typeByFirstKey(definition);

  if (type === 'color' && isLooseColor(value)) return { ...named, type, convert: readLooseColor };
  if (!isBareNumber(value)) return named;
  // Its `size/rem` takes only these two types.
  const isSized = (definition.category ?? 'fontSizes') === 'fontSizes';
  if (type === 'dimension') return { ...named, type, missingUnit: isSized ? 'by-size' : 'px' };
  if (type !== undefined) return { ...named, type };
  if (inferCategory(path, 'number') !== undefined || inferCategoryOfBareLength(path) === undefined)
    return named;
  return { ...named, type: 'dimension', missingUnit: path[0] === 'size' ? 'by-size' : 'px' };
}

/** Style Dictionary builds `$value` trees too, but so do tools whose bare lengths are pixels. */
export function readDtcgToken(definition: Definition): Definition {
  const { type, value } = definition;
  if (type === 'color' && isLooseColor(value)) return { ...definition, convert: readLooseColor };
  return type === 'dimension' && isBareNumber(value)
    ? { ...definition, missingUnit: 'px' }
    : definition;
}

/** In its names a capital after a digit starts a word: `2XL` is `2-xl`. */
export function withStyleDictionaryName(definition: Definition): Definition {
  const nameWords = definition.path.map((key) => key.replace(/(\d)(\p{Lu})/gu, '$1 $2'));
  return nameWords.join() === definition.path.join() ? definition : { ...definition, nameWords };
}

function typeByFirstKey({ path: [first], value }: Definition): string | undefined {
  if (first === 'color' && isLooseColor(value)) return 'color';
  return first === 'time' && isBareNumber(value) ? 'duration' : undefined;
}

function isBareNumber(value: unknown): boolean {
  return parseQuantity(scalarText(value) ?? '')?.unit === '';
}
