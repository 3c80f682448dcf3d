import { pathToFileURL } from 'node:url';
import {
  buildDocumentGraph,
  normalizeDocument,
  type domain,
  type GraphNode,
  type GraphOverrideFallbackNode,
  type GraphOverrideNode,
} from '@lapidist/dtif-parser';
import { isList, isRecord, memberOf, type DataRecord } from '../../../data/records.js';
import { splitPointer, toId, toPointer } from '../../names/paths.js';
import { refOf } from '../../resolve/links.js';
import type { Definition, Reading, TokenDocument } from '../definition.js';
import { withModes } from './modes.js';
import { readDeprecation } from './tree.js';

const SUPPORTED_MAJOR = '1';

const OWN_MEMBERS = /^\$(?:type|value|ref)$/;

/** A document in the form that the DTIF parser's stages take. */
export function toDecodedDocument({ file, data }: TokenDocument): domain.DecodedDocument {
  return {
    identity: { uri: pathToFileURL(file), contentType: 'application/json' },
    bytes: new Uint8Array(),
    text: '',
    data,
    sourceMap: { uri: pathToFileURL(file), pointers: new Map() },
  };
}

/**
 * Reads DTIF through its parser's graph. The parser's schema check and resolver are left out:
 * one fault makes them drop every token, and a consumer has to accept more than the schema does.
 */
export function readDtif(document: TokenDocument): Reading {
  const { ast, diagnostics } = normalizeDocument(toDecodedDocument(document));
  const graph = ast && buildDocumentGraph(ast).graph;
  const nodes = [...(graph?.nodes.values() ?? [])];
  const byId = new Map(nodes.map((node) => [toId(node.path), node]));

  const tokens = nodes.filter(({ kind }) => kind !== 'collection');
  const definitions = tokens.flatMap((node) => withModes(defineToken(node, document)));

  // Nodes that the parser dropped are known only by its diagnostics.
  const known = new Set(byId.keys());
  for (const { pointer = '#', message } of diagnostics) {
    const keys = splitPointer(pointer).filter((key) => !OWN_MEMBERS.test(key));
    const id = toId(keys);
    if (keys.length === 0 || keys.some((key) => key.startsWith('$')) || known.has(id)) continue;
    known.add(id);
    definitions.push({ document, keys, path: keys, value: undefined, fault: message });
  }

  const overrides = graph?.overrides
    .map((override) => defineOverride(override, document, byId))
    .filter(({ value }) => value !== undefined);
  return {
    definitions: [...definitions, ...(overrides ?? [])],
    warnings: versionWarnings(document),
  };
}

function defineToken(node: GraphNode, document: TokenDocument): Definition {
  const { path, metadata } = node;
  const ancestry = path.map((_, depth) => path.slice(0, depth + 1).reduce(memberOf, document.data));
  const raw = ancestry.at(-1) as DataRecord;
  const nearest = (key: string): unknown =>
    ancestry.map((item) => memberOf(item, key)).findLast((member) => member !== undefined);

  const type = node.kind === 'collection' ? undefined : node.type?.value;
  const hasValue = node.kind === 'alias' || Object.hasOwn(raw, '$value');
  return {
    document,
    keys: path,
    valueKeys: node.kind === 'alias' ? path : [...path, '$value'],
    path,
    type,
    value: node.kind === 'alias' ? { $ref: raw.$ref } : firstChoice(type, raw.$value, document),
    fault: hasValue ? refFault(raw) : 'it has a $type but neither $value nor $ref. Give it one.',
    private: nearest('$private') === true,
    deprecation: readDeprecation(nearest('$deprecated')),
    description: metadata.description?.value,
    tags: metadata.tags?.value,
    extensions: isRecord(raw.$extensions) ? raw.$extensions : undefined,
  };
}

function refFault(raw: DataRecord): string | undefined {
  if (raw.$ref === undefined || refOf(raw) !== undefined) return undefined;
  return `its $ref is not a pointer. Write one such as "#/color/brand".`;
}

/** In DTIF a list of values is a chain of fallbacks, unless it is the layers of a shadow. */
function firstChoice(type: string | undefined, value: unknown, document: TokenDocument): unknown {
  if (!isList(value) || typeof value[0] !== 'object') return value;
  if (type === 'shadow' && !value.some(isList)) return value;
  return value.find((choice) => isAvailable(choice, document)) ?? value[0];
}

function isAvailable(value: unknown, document: TokenDocument): boolean {
  const ref = refOf(value);
  return !ref?.startsWith('#') || splitPointer(ref).reduce(memberOf, document.data) !== undefined;
}

function defineOverride(
  override: GraphOverrideNode,
  document: TokenDocument,
  nodes: ReadonlyMap<string, GraphNode>,
): Definition {
  const keys = splitPointer(override.pointer);
  const path = splitPointer(override.token.value.pointer);
  const choices = (entry: GraphOverrideFallbackNode | GraphOverrideNode): unknown[] => [
    ...(entry.value ? [entry.value.value] : []),
    ...(entry.ref
      ? [{ $ref: splitPointer(entry.ref.pointer).reduce(memberOf, document.data) }]
      : []),
    ...(entry.fallback ?? []).flatMap(choices),
  ];
  const values = choices(override);
  const kind = nodes.get(toId(path))?.kind;
  const isKnown = override.token.value.external || kind === 'token' || kind === 'alias';

  return {
    document,
    keys: [...keys, '$token'],
    valueKeys: override.value ? [...keys, '$value'] : keys,
    path,
    value: values.find((value) => isAvailable(value, document)) ?? values[0],
    when: { all: Object.entries(override.when.value).map(themeName), none: [] },
    fault: isKnown ? undefined : `an override names ${toPointer(path)}, which is no token.`,
  };
}

/** `{ "prefers-color-scheme": "dark" }` is the theme `dark`; a flag is named by its key. */
function themeName([key, value]: [string, unknown]): string {
  if (value === true) return key;
  return typeof value === 'string' ? value : `${key}:${JSON.stringify(value)}`;
}

function versionWarnings({ data }: TokenDocument): string[] {
  const version = memberOf(data, '$version');
  if (typeof version !== 'string' || version.split('.')[0] === SUPPORTED_MAJOR) return [];
  return [`its $version is ${version}, but it is read as DTIF ${SUPPORTED_MAJOR}.`];
}
