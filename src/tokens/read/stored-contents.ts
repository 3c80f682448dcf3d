import { memberOf } from '../../data/records.js';
import { once } from '../../data/memoised.js';
import type { DefinitionTable, Reach } from '../resolve/definition-table.js';
import { readJson } from './carriers/json.js';
import { partOf, type Definition, type TokenDocument } from './definition.js';
import type { SourceContents } from './read-sources.js';

/** A definition with its number among all, and that of its document. */
export type StoredDefinition = readonly [
  position: number,
  document: number,
  rest: Omit<Definition, 'document'>,
];

type Lists = Pick<
  SourceContents,
  'themes' | 'defaultThemes' | 'themeChoices' | 'warnings' | 'repeatedKeys'
>;

/** What JSON sources say, as data that JSON can hold. The definitions are kept apart, by id. */
export interface StoredContents {
  readonly lists: Lists;
  readonly documents: readonly (readonly [file: string, keys: readonly string[]])[];
  readonly dialects: readonly (readonly [document: number, name: string])[];
  readonly placeholders: readonly StoredDefinition[];
  readonly idByVariable: readonly (readonly [string, string])[];
  readonly prefixByFile: readonly (readonly [string, readonly string[]])[];
  readonly reaches: readonly Reach[];
}

export interface Store {
  readonly contents: StoredContents;
  definitionsOf(id: string): readonly StoredDefinition[];
}

/** Gives nothing if the sources are more than data: if one is no JSON, or its values need converting. */
export function storeContents(read: SourceContents, table: DefinitionTable): Store | undefined {
  const { themes, defaultThemes, themeChoices, warnings, repeatedKeys, placeholders } = read;
  const all = [...read.definitions, ...placeholders];
  const documents = [...new Set([...read.dialects.keys(), ...all.map((item) => item.document)])];
  const isData =
    !read.stylesheets?.size &&
    !read.libraries?.length &&
    read.compiler === undefined &&
    documents.every(isPartOfJson) &&
    all.every(
      ({ convert, value, extensions, context }) =>
        !convert && survivesJson([value, extensions, context]),
    );
  if (!isData) return undefined;

  const positions = new Map(all.map((definition, position) => [definition, position]));
  const numbers = new Map(documents.map((document, number) => [document, number]));
  const store = (definition: Definition): StoredDefinition => {
    const { document, ...rest } = definition;
    return [positions.get(definition) ?? 0, numbers.get(document) ?? 0, rest];
  };
  const { idByVariable, prefixByFile, reaches } = table.index;
  const distinct = new Set(
    reaches.map(({ when, element, hooks }) => JSON.stringify({ when, element, hooks })),
  );
  return {
    contents: {
      lists: { themes, defaultThemes, themeChoices, warnings, repeatedKeys },
      documents: documents.map(({ file, origin }) => [file, origin?.keys ?? []]),
      dialects: Array.from(read.dialects, ([document, name]) => [numbers.get(document) ?? 0, name]),
      placeholders: placeholders.map(store),
      idByVariable: [...idByVariable],
      prefixByFile: [...prefixByFile],
      reaches: Array.from(distinct, (text) => JSON.parse(text) as Reach),
    },
    definitionsOf: (id) => table.all(id).map(store),
  };
}

/** No text is parsed, and no definition is made, until something asks for it. */
export function restoreContents(
  store: Store,
  ids: ReadonlyMap<string, unknown>,
  texts: ReadonlyMap<string, () => string>,
): { contents: SourceContents; index: DefinitionTable['index'] } {
  const stored = store.contents;
  const wholes = new Map(
    Array.from(texts, ([file, text]) => [file, once(() => readJson(file, text()))]),
  );
  const documents = stored.documents.map(([file, keys]) =>
    onDemand(file, () => {
      const whole = wholes.get(file)?.() as TokenDocument;
      return partOf(whole, keys, keys.reduce(memberOf, whole.data));
    }),
  );
  const documentAt = (number: number): TokenDocument => documents[number] as TokenDocument;

  const inOrder: Definition[] = [];
  const restore = ([, document, rest]: StoredDefinition): Definition => ({
    ...rest,
    document: documentAt(document),
  });
  const byId = new Map<string, readonly Definition[]>();
  const get = (id: string): readonly Definition[] | undefined => {
    if (ids.has(id) && !byId.has(id))
      byId.set(
        id,
        store.definitionsOf(id).map((item) => (inOrder[item[0]] = restore(item))),
      );
    return byId.get(id);
  };
  const allDefinitions = once(() => {
    for (const id of ids.keys()) get(id);
    return [...inOrder];
  });

  return {
    contents: {
      ...stored.lists,
      get definitions() {
        return allDefinitions();
      },
      placeholders: stored.placeholders.map(restore),
      dialects: new Map(stored.dialects.map(([number, name]) => [documentAt(number), name])),
      files: new Set(texts.keys()),
      styledFiles: new Set(),
      stylesheets: new Set(),
      libraries: [],
    },
    index: {
      byId: { get, has: (id) => ids.has(id), keys: () => ids.keys() },
      idByVariable: new Map(stored.idByVariable),
      prefixByFile: new Map(stored.prefixByFile),
      reaches: stored.reaches,
    },
  };
}

function onDemand(file: string, make: () => TokenDocument): TokenDocument {
  const open = once(make);
  return {
    file,
    get data() {
      return open().data;
    },
    locate: (keys) => open().locate(keys),
    spanOf: (keys) => open().spanOf?.(keys),
  };
}

function isPartOfJson({ data, origin }: TokenDocument): boolean {
  return origin !== undefined && origin.keys.reduce(memberOf, origin.data) === data;
}

/** JSON5 has `Infinity`, and a config may put anything in a context. */
function survivesJson(value: unknown): boolean {
  if (typeof value === 'number') return Number.isFinite(value) && !Object.is(value, -0);
  if (typeof value !== 'object') return /^(?:string|boolean|undefined)$/.test(typeof value);
  if (value === null) return true;
  const isPlain = Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype;
  return isPlain && Object.values(value).every(survivesJson);
}
