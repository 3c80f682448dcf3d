import {
  isMap,
  isNode,
  isScalar,
  isSeq,
  parseDocument,
  visit,
  type Pair,
  type YAMLMap,
} from 'yaml';
import type { Range } from '../../../text/range.js';
import type { TokenDocument } from '../definition.js';
import { locatorFor } from './locations.js';
import { DataSyntaxError } from './syntax-error.js';

/** Far above any real use of anchors, and far below what would exhaust memory. */
const MAX_ALIAS_EXPANSION = 10_000;

const MERGE_KEY = /^(?:<<|Symbol\(<<\))$/;

/** `yaml` is the text of a file that is only YAML in parts, with the rest blank. */
export function readYaml(file: string, text: string, yaml = text): TokenDocument {
  const locate = locatorFor(file, text);
  // Keys are taken as written: `01` and `1.50` are names, not numbers.
  const document = parseDocument(yaml.replace(/\r(?!\n)/g, '\n'), {
    merge: true,
    prettyErrors: false,
    stringKeys: true,
    uniqueKeys: false,
  });
  const [error] = document.errors;
  if (error) throw new DataSyntaxError(error.message, locate(error.pos[0], error.pos[0]));

  // The library would compare every key of a map with every other.
  const pairsByMap = new Map<YAMLMap, Map<string, Pair>>();
  visit(document, {
    Map(_, map) {
      const pairs = new Map<string, Pair>();
      for (const pair of map.items) {
        const name = String(isScalar(pair.key) ? pair.key.value : pair.key);
        if (pairs.has(name) && !MERGE_KEY.test(name))
          throw new DataSyntaxError(`The key "${name}" stands twice`, locate(...rangeOf(pair.key)));
        pairs.set(name, pair);
      }
      pairsByMap.set(map, pairs);
    },
  });

  let data: unknown;
  try {
    data = document.toJS({ maxAliasCount: MAX_ALIAS_EXPANSION });
  } catch (cause) {
    const { message } = cause as Error;
    if (!message.includes('Excessive alias count'))
      throw new DataSyntaxError(message, locate(0, 0));
    throw new Error(
      `its aliases expand more than ${String(MAX_ALIAS_EXPANSION)} times. Refer to tokens instead.`,
      { cause },
    );
  }

  // The last pair on the way to a path, and whether it is the one at its end.
  const find = (keys: readonly string[]): { key?: unknown; value?: unknown; isExact: boolean } => {
    let found: { key?: unknown; value?: unknown } = { value: document.contents };
    for (const name of keys) {
      const { value: node } = found;
      const item = isSeq(node) ? node.items[Number(name)] : undefined;
      const pair = isMap(node)
        ? pairsByMap.get(node)?.get(name)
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
