import { isList, isRecord, type DataRecord } from '../../data/records.js';

/** A breach of a format's specification, at a key of a document. */
export interface Violation {
  readonly keys: readonly string[];
  readonly message: string;
  /** For what a specification asks for but no tool depends on. */
  readonly isWarning?: boolean;
}

export interface TreeNode {
  readonly keys: readonly string[];
  readonly node: DataRecord;
  readonly isToken: boolean;
}

/** The groups and tokens of a `$value` tree, the root first. */
export function nodesOf(data: unknown, keys: readonly string[] = []): TreeNode[] {
  if (!isRecord(data)) return [];
  const isToken = '$value' in data || '$ref' in data;
  const children = isToken
    ? []
    : Object.keys(data).filter((key) => !key.startsWith('$') || key === '$root');
  return [
    { keys, node: data, isToken },
    ...children.flatMap((key) => nodesOf(data[key], [...keys, key])),
  ];
}

/** Every object inside a value, itself included, with the keys that lead to it. */
export function objectsIn(
  value: unknown,
  keys: readonly string[],
): { keys: readonly string[]; object: DataRecord }[] {
  if (!isRecord(value) && !isList(value)) return [];
  const inner = Object.entries(value).flatMap(([key, member]) =>
    key === '$extensions' ? [] : objectsIn(member, [...keys, key]),
  );
  return isRecord(value) ? [{ keys, object: value }, ...inner] : inner;
}
