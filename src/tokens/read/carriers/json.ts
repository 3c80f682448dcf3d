import { createRequire } from 'node:module';
import type * as Momoa from '@humanwhocodes/momoa';
import type { Range } from '../../../text/range.js';
import type { RepeatedKey, TokenDocument } from '../definition.js';
import { locatorFor } from './locations.js';
import { DataSyntaxError } from './syntax-error.js';

interface KeyNode {
  readonly key: Range;
  readonly value: Range;
  readonly children: Map<string, KeyNode>;
}

interface Parsed {
  readonly data: unknown;
  readonly root: KeyNode;
  readonly repeatedKeys: RepeatedKey[];
}

/**
 * Reads JSON, with or without comments, and JSON5. Positions cost many times what the data does,
 * so for plain JSON they are worked out only when one is asked for.
 */
export function readJson(file: string, text: string): TokenDocument {
  let parsed: Parsed | undefined;
  const withPositions = (): Parsed => (parsed ??= parseWithPositions(file, text));
  const data = parsePlain(text) ?? withPositions().data;
  const locate = locatorFor(file, text);

  return {
    file,
    data,
    origin: { data, keys: [] },
    repeatedKeys: parsed?.repeatedKeys,
    locate: (keys) =>
      locate(
        ...keys.reduce((node, key) => node.children.get(key) ?? node, withPositions().root).key,
      ),
    spanOf(keys) {
      const found = keys.reduce<KeyNode | undefined>(
        (node, key) => node?.children.get(key),
        withPositions().root,
      );
      return found && { key: found.key, value: found.value, text };
    },
  };
}

/** Gives nothing unless the text is plain JSON in which no key can have been dropped. */
function parsePlain(text: string): unknown {
  try {
    const data: unknown = JSON.parse(text);
    return countKeys(data) === (text.match(/"\s*:/g)?.length ?? 0) ? data : undefined;
  } catch {
    return undefined;
  }
}

function countKeys(data: unknown): number {
  if (typeof data !== 'object' || data === null) return 0;
  const members = Object.values(data);
  return members.reduce<number>(
    (count, member) => count + countKeys(member),
    Array.isArray(data) ? 0 : members.length,
  );
}

function parseWithPositions(file: string, text: string): Parsed {
  const locate = locatorFor(file, text);
  const repeatedKeys: RepeatedKey[] = [];
  const rangeOf = ({ loc }: Momoa.Node): Range => [loc.start.offset, loc.end.offset];
  const keyAt = (key: Momoa.Node, value: Momoa.Node): KeyNode => ({
    key: rangeOf(key),
    value: rangeOf(value),
    children: new Map(),
  });

  const evaluate = (node: Momoa.ValueNode, parent: KeyNode): unknown => {
    if (node.type === 'Array') {
      return node.elements.map(({ value }, index) => {
        const key = keyAt(value, value);
        parent.children.set(String(index), key);
        return evaluate(value, key);
      });
    }
    if (node.type !== 'Object')
      return 'value' in node ? node.value : node.type === 'Null' ? null : NaN;

    const members = node.members.map((member) => {
      const name = member.name.type === 'Identifier' ? member.name.name : member.name.value;
      const key = keyAt(member.name, member.value);
      const earlier = parent.children.get(name);
      if (earlier)
        repeatedKeys.push({ name, earlier: locate(...earlier.key), later: locate(...key.key) });
      parent.children.set(name, key);
      return [name, evaluate(member.value, key)];
    });
    return Object.fromEntries(members);
  };

  const root: KeyNode = { key: [0, 0], value: [0, text.length], children: new Map() };
  return { data: evaluate(parseTree(file, text).body, root), root, repeatedKeys };
}

function parseTree(file: string, text: string): Momoa.DocumentNode {
  const momoa = createRequire(import.meta.url)('@humanwhocodes/momoa') as typeof Momoa;
  const mode = file.toLowerCase().endsWith('.json5') ? 'json5' : 'jsonc';
  try {
    return momoa.parse(text, { mode, allowTrailingCommas: true });
  } catch (error) {
    const fence = /^[ \t]*(?:```|~~~)/m.exec(text);
    if (fence) {
      const position = locatorFor(file, text)(fence.index, fence.index);
      throw new DataSyntaxError(
        'The JSON stands in a Markdown fence.',
        position,
        'Keep only what is between its two lines.',
      );
    }
    const { message, line = 1, column = 1 } = error as Error & { line?: number; column?: number };
    throw new DataSyntaxError(message.replace(/\s*\(\d+:\d+\)$/, ''), { line, column });
  }
}
