import { memberOf, type DataRecord } from '../../../data/records.js';
import type { Definition, Reading, TokenDocument } from '../definition.js';
import { refineType } from './studio/token.js';

export function isFlatMap(data: DataRecord): boolean {
  const keys = Object.keys(data).filter((key) => !key.startsWith('$'));
  return keys.length > 0 && keys.every((key) => key.startsWith('--'));
}

/** Reads `{ "--name": value }`, where a value may be a token object too. */
export function readFlatMap(document: TokenDocument): Reading {
  const entries = Object.entries(document.data as DataRecord).filter(([key]) =>
    key.startsWith('--'),
  );
  const definitions = entries.map(([name, entry]): Definition => {
    const own = (key: string): unknown => memberOf(entry, `$${key}`) ?? memberOf(entry, key);
    const value = memberOf(entry, 'unit') === undefined ? (own('value') ?? entry) : entry;
    const type = own('type');
    return {
      document,
      keys: [name],
      path: [name.slice(2)],
      value,
      type: typeof type === 'string' ? type : undefined,
      references: { css: name },
      isStylesheetText: typeof value === 'string' && !value.startsWith('{'),
    };
  });
  return { definitions: definitions.map(refineType) };
}
