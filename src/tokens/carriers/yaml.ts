import { isMap, isNode, isScalar, isSeq, parseDocument } from 'yaml';
import type { Range } from '../../values/parts.js';
import type { TokenDocument } from '../definition.js';
import { locatorFor } from './locations.js';
import { DataSyntaxError } from './syntax-error.js';

/** Far above any real use of anchors, and far below what would exhaust memory. */
const MAX_ALIAS_EXPANSION = 10_000;

export function readYaml(file: string, text: string): TokenDocument {
  const locate = locatorFor(file, text);
  // Keys are taken as written: `01` and `1.50` are names, not numbers.
  const document = parseDocument(text, { merge: true, prettyErrors: false, stringKeys: true });
  const [error] = document.errors;
  if (error) throw new DataSyntaxError(error.message, locate(error.pos[0], error.pos[0]));

  let data: unknown;
  try {
    data = document.toJS({ maxAliasCount: MAX_ALIAS_EXPANSION });
  } catch (cause) {
    throw new DataSyntaxError((cause as Error).message, locate(0, 0));
  }

  // The last pair on the way to a path, and whether it is the one at its end.
  const find = (keys: readonly string[]): { key?: unknown; value?: unknown; isExact: boolean } => {
    let found: { key?: unknown; value?: unknown } = { value: document.contents };
    for (const name of keys) {
      const { value: node } = found;
      const item = isSeq(node) ? node.items[Number(name)] : undefined;
      const pair = isMap(node)
        ? node.items.find(({ key }) => isScalar(key) && String(key.value) === name)
        : item !== undefined && { key: item, value: item };
      if (!pair) return { key: found.key, isExact: false };
      found = pair;
    }
    return { key: found.key, value: found.value, isExact: true };
  };

  return {
    file,
    data,
    locate: (keys) => locate(...rangeOf(find(keys).key)),
    spanOf(keys) {
      const { key, value, isExact } = find(keys);
      return isExact ? { key: rangeOf(key), value: rangeOf(value), text } : undefined;
    },
  };
}

function rangeOf(node: unknown): Range {
  const [start = 0, end = 0] = isNode(node) ? (node.range ?? []) : [];
  return [start, end];
}
