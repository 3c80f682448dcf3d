import path from 'node:path';
import { isList, isRecord, memberOf, scalarText, type DataRecord } from '../../../data/records.js';
import { didYouMean } from '../../../text/spelling.js';
import { splitWordsAndNumbers } from '../../../text/words.js';
import type { Category } from '../../../values/roles.js';
import { TokenFault } from '../../resolve/links.js';
import {
  partOf,
  type Definition,
  type ReaderContext,
  type Reading,
  type TokenDocument,
} from '../definition.js';

const ALIAS = /\{!([^}]+)\}/g;
const MAX_VALUE_LENGTH = 100_000;

/** Theo's categories, where they tell more than a value does. */
const CATEGORIES: ReadonlyMap<unknown, Category | null> = new Map([
  ['spacing', 'spacing'],
  ['radius', 'borderRadius'],
  ['font-size', 'fontSizes'],
  ['line-height', 'lineHeights'],
  ['z-index', 'zIndex'],
  ['opacity', 'opacity'],
  ['media-query', null],
  ['text-shadow', null],
]);

interface TheoFile {
  readonly aliases: ReadonlyMap<string, unknown>;
  readonly definitions: readonly Definition[];
}

/** A group of Style Dictionary may be named `props` too, but has no company like this. */
export function isTheoFile(data: DataRecord): boolean {
  const { props, aliases, imports, global, ...others } = data;
  if (Object.keys(others).some((key) => !/^(?:options|meta|auraImports)$/.test(key))) return false;
  if (isList(imports) || isList(props)) return true;

  const members = Object.values(isRecord(props) ? props : {});
  const isTyped = (node: unknown): boolean =>
    ['type', 'category'].some((key) => typeof memberOf(node, key) === 'string');
  const hasPlainAliases =
    isRecord(aliases) && Object.values(aliases).some((item) => !isRecord(item));
  // A file of aliases alone is told by a plain one, or by a reference.
  if (props === undefined) return hasPlainAliases || JSON.stringify(aliases ?? '').includes('{!');
  return isTyped(global) || hasPlainAliases || members.some((item) => memberOf(item, 'category'));
}

export async function readTheo(document: TokenDocument, context: ReaderContext): Promise<Reading> {
  const files = new Map<string, TheoFile>();

  const read = async (current: TokenDocument, trail: readonly string[]): Promise<TheoFile> => {
    const imports = memberOf(current.data, 'imports');
    const imported: TheoFile[] = [];
    for (const [index, name] of (isList(imports) ? imports : []).entries()) {
      const file = path.resolve(path.dirname(current.file), String(name));
      if (trail.includes(file))
        context.fail(
          partOf(current, ['imports', String(index)], name),
          `${String(name)} imports this file in turn. Remove one of the imports.`,
        );
      const known = files.get(file) ?? (await read(await context.open(file), [...trail, file]));
      files.set(file, known);
      imported.push(known);
    }

    const own = memberOf(current.data, 'aliases');
    const aliases = new Map([
      ...imported.flatMap((item) => [...item.aliases]),
      ...Object.entries(isRecord(own) ? own : {}),
    ]);
    const inherited = new Set(imported.flatMap((item) => item.definitions));
    return { aliases, definitions: [...inherited, ...readProps(current, aliases)] };
  };

  const { definitions, aliases } = await read(document, [document.file]);
  return { definitions: [...definitions], isLibrary: aliases.size > 0 };
}

function readProps(document: TokenDocument, aliases: TheoFile['aliases']): Definition[] {
  const { props, global } = document.data as DataRecord;
  return Object.entries(isRecord(props) || isList(props) ? props : {}).map(([key, given]) => {
    const prop: DataRecord = {
      ...(isRecord(global) && global),
      ...(isRecord(given) ? given : { value: given }),
    };
    const name = isList(props) ? String(prop.name) : key;
    return {
      document,
      keys: ['props', key],
      path: [name],
      nameWords: splitWordsAndNumbers(name),
      ...valueOf(prop.value, aliases),
      // Theo writes a value as it stands, and its other types are free text.
      isStylesheetText: true,
      category: CATEGORIES.get(prop.category),
      description: scalarText(prop.comment),
      deprecation: prop.deprecated ? {} : undefined,
      overrides: true,
    };
  });
}

/** Aliases are no tokens: Theo puts their text in place, and builds no variable for them. */
function valueOf(raw: unknown, aliases: TheoFile['aliases']): Pick<Definition, 'value' | 'fault'> {
  const expand = (value: unknown, trail: readonly string[]): string =>
    String(memberOf(value, 'value') ?? value).replace(ALIAS, (written, name: string) => {
      if (!aliases.has(name))
        throw new TokenFault(`${written} names no alias.${didYouMean(name, aliases.keys())}`);
      const text = trail.includes(name) ? undefined : expand(aliases.get(name), [...trail, name]);
      if (text === undefined || text.length > MAX_VALUE_LENGTH)
        throw new TokenFault(`${written} has no end. Give one of its aliases a value.`);
      return text;
    });

  try {
    if (scalarText(raw) === undefined) throw new TokenFault('it has no value. Give it one.');
    return { value: expand(raw, []) };
  } catch (error) {
    if (error instanceof TokenFault) return { value: raw, fault: error.message };
    throw error;
  }
}
