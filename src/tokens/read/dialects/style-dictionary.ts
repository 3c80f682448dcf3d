import { scalarText } from '../../../data/records.js';
import {
  inferCategory,
  inferCategoryOfBareLength,
} from '../../../meaning/category/infer-category.js';
import { parseQuantity } from '../../../values/quantity.js';
import type { Definition, Reading, TokenDocument } from '../definition.js';
import { readTree } from './tree.js';

/** A scale of bare sizes that goes no higher than this, and has fractions, is in `rem`. */
const LARGEST_REM = 10;

/** Reads `value` trees. They rarely have types, and leave the unit of a bare number to the build. */
export function readStyleDictionary(document: TokenDocument): Reading {
  const reading = readTree(document, '');
  const bareSizes = reading.definitions.filter(isBareLength);

  const scale = bareSizes
    .filter(({ path }) => path[0] === 'size')
    .map(({ value }) => Number(value));
  const isRem = scale.every((size) => size <= LARGEST_REM) && !scale.every(Number.isInteger);
  const withUnits = new Map(
    bareSizes.map((definition) => {
      const unit = isRem && definition.path[0] === 'size' ? 'rem' : 'px';
      const convert = (value: unknown): string => `${String(value)}${unit}`;
      return [definition, { ...definition, type: 'dimension', convert }];
    }),
  );
  const definitions = reading.definitions.map(
    (definition) => withUnits.get(definition) ?? definition,
  );
  return { ...reading, definitions };
}

function isBareLength({ type, value, path }: Definition): boolean {
  if (type !== undefined || parseQuantity(scalarText(value) ?? '')?.unit !== '') return false;
  return (
    inferCategory(path, 'number') === undefined && inferCategoryOfBareLength(path) !== undefined
  );
}
