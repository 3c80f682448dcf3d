import { isMap, isNode, isScalar, isSeq, parseDocument } from 'yaml';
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

  return {
    file,
    data,
    locate(keys) {
      let node: unknown = document.contents;
      let found: unknown;
      for (const name of keys) {
        const pair = isMap(node)
          ? node.items.find(({ key }) => isScalar(key) && String(key.value) === name)
          : undefined;
        node = isSeq(node) ? node.items[Number(name)] : pair?.value;
        found = pair?.key ?? node ?? found;
      }
      const [start = 0, end = 0] = isNode(found) ? (found.range ?? []) : [];
      return locate(start, end);
    },
  };
}
