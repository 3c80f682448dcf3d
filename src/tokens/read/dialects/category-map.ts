import { isList, isRecord, type DataRecord } from '../../../data/records.js';
import { isCategory, type Category } from '../../../values/roles.js';
import type { Definition, Reading, TokenDocument } from '../definition.js';

export const TYPE_OF_CATEGORY: Readonly<Record<Category, string>> = {
  colors: 'color',
  borderColors: 'color',
  spacing: 'dimension',
  borderRadius: 'dimension',
  borderWidths: 'dimension',
  blurs: 'dimension',
  fontSizes: 'dimension',
  letterSpacings: 'dimension',
  shadows: 'shadow',
  durations: 'duration',
  animations: 'string',
  outlines: 'border',
  opacity: 'number',
  zIndex: 'number',
  lineHeights: 'number',
  fontWeights: 'fontWeight',
  fonts: 'fontFamily',
  easings: 'cubicBezier',
};

export function isCategoryMap(data: DataRecord): boolean {
  const keys = Object.keys(data);
  return keys.length > 0 && keys.every(isCategory);
}

/** Reads `{ colors: { primary: '#f00' }, spacing: { sm: 4 } }`. Groups may nest, or be lists. */
export function readCategoryMap(document: TokenDocument): Reading {
  const definitions: Definition[] = [];

  const visit = (value: unknown, path: readonly string[], category: Category): void => {
    if (isGroup(value, category, path.length)) {
      for (const [key, member] of Object.entries(value)) visit(member, [...path, key], category);
    } else {
      const type = TYPE_OF_CATEGORY[category];
      definitions.push({ document, keys: path, path, value, type, category, anonymous: true });
    }
  };

  for (const [key, value] of Object.entries(document.data as DataRecord)) {
    if (isCategory(key)) visit(value, [key], key);
  }
  return { definitions };
}

function isGroup(value: unknown, category: Category, depth: number): value is object {
  if (isList(value)) return depth === 1 || (category !== 'fonts' && category !== 'easings');
  return isRecord(value) && !['colorSpace', 'unit', 'offsetY'].some((key) => key in value);
}
