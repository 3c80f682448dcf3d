import path from 'node:path';
import { isList, isRecord, memberOf } from '../../data/records.js';
import { didYouMean } from '../../text/spelling.js';
import { decodePercents, splitPointer, toId } from '../names/paths.js';
import type { Definition } from '../read/definition.js';
import type { DefinitionTable } from './definition-table.js';

/** A token's value cannot be worked out. The message continues "Token x is invalid: ". */
export class TokenFault extends Error {}

/** What a `$ref` points at: a member of a token's value, or plain data in the same document. */
export type RefTarget = { id: string; members: string[] } | { data: unknown };

/** A suggestion looks at every token, and when this many aliases dangle, a file is missing. */
const MAX_SUGGESTIONS = 100;
const danglingCounts = new WeakMap<DefinitionTable, number>();

const URL_SCHEME = /^(?:[a-z][a-z\d+.-]+:|\/\/)/i;

/** The `$ref` of an object that is nothing but a reference. */
export function refOf(value: unknown): string | undefined {
  const ref = isRecord(value) ? value.$ref : undefined;
  return typeof ref === 'string' && /#|\.(?:json[c5]?|ya?ml)$/.test(ref) ? ref : undefined;
}

/** The local file that a reference points into, or nothing if it is a URL. */
export function fileOfRef(ref: string, from: string): string | undefined {
  const [location = ''] = ref.split('#');
  if (URL_SCHEME.test(location)) return undefined;
  return location ? path.resolve(path.dirname(from), decodePercents(location)) : from;
}

/** The other files that a value points into. */
export function filesReferredTo(value: unknown, from: string): string[] {
  if (!isRecord(value) && !isList(value)) return [];
  const ref = refOf(value);
  if (ref === undefined) return Object.values(value).flatMap((item) => filesReferredTo(item, from));
  const file = fileOfRef(ref, from);
  return file && file !== from ? [file] : [];
}

export function followRef(ref: string, from: Definition, table: DefinitionTable): RefTarget {
  const file = fileOfRef(ref, from.document.file);
  if (!file) {
    throw new TokenFault(`${ref} is a URL, and nothing is fetched. Refer to a local copy.`);
  }
  const isLocal = file === from.document.file;
  const prefix = isLocal ? (from.prefix ?? []) : table.prefixOf(file);
  if (!prefix) throw new TokenFault(`the file in ${ref} cannot be read, or holds no tokens.`);

  const keys = splitPointer(ref.slice(ref.indexOf('#')));
  const cut = keys.indexOf('$value');
  const tokenKeys = cut < 0 ? keys : keys.slice(0, cut);
  const id = table.find(toId(tokenKeys), prefix);
  if (id !== undefined) return { id, members: cut < 0 ? [] : keys.slice(cut + 1) };

  const isSideData = isLocal && keys.some((key) => key.startsWith('$') && key !== '$value');
  const data = isSideData ? keys.reduce(memberOf, from.document.data) : undefined;
  if (data !== undefined) return { data };
  throw danglingAlias(ref, toId(tokenKeys), from, table);
}

export function danglingAlias(
  written: string,
  id: string,
  from: Definition,
  table: DefinitionTable,
): TokenFault {
  const count = (danglingCounts.get(table) ?? 0) + 1;
  danglingCounts.set(table, count);
  if (count > MAX_SUGGESTIONS) return new TokenFault(`${written} names no token.`);

  const ownId = toId(from.path);
  const others = [...table.ids()].filter(
    (other) => other !== ownId && !table.all(other)[0]?.hidden,
  );
  return new TokenFault(`${written} names no token.${didYouMean(id, others)}`);
}
