import { isList, isRecord, memberOf, type DataRecord } from '../../../data/records.js';
import { splitPointer } from '../../names/paths.js';
import { refOf } from '../../resolve/links.js';
import type {
  Definition,
  Deprecation,
  GroupExtension,
  Reading,
  TokenDocument,
} from '../definition.js';
import { isPluginToken, readPluginToken } from './figma/plugin.js';
import { isFigmaVariable, refineFigmaVariables } from './figma/variable.js';
import { withModes } from './modes.js';
import { isStudioToken, readStudioToken, refineType } from './studio/token.js';
import {
  readDtcgToken,
  readStyleDictionaryToken,
  withStyleDictionaryName,
} from './style-dictionary.js';

/** DTCG marks a token's own members with `$`; Style Dictionary and older Tokens Studio do not. */
export type Sigil = '$' | '';

type Inherited = Pick<Definition, 'type' | 'typeLevel' | 'private' | 'deprecation' | 'tags'>;

/** Reads nested groups of tokens, as the tool that wrote them means them. */
export function readTree(document: TokenDocument, sigil: Sigil, isStudioSet = false): Reading {
  const { definitions, ...rest } = readPlainTree(document, sigil);
  return { ...rest, definitions: readAsWritten(definitions, sigil, isStudioSet) };
}

function readAsWritten(
  definitions: Definition[],
  sigil: Sigil,
  isStudioSet: boolean,
): Definition[] {
  if (isStudioSet || definitions.some(isStudioToken))
    return refineFigmaVariables(definitions.map(readStudioToken), isFigmaVariable).map(
      withStyleDictionaryName,
    );
  if (definitions.some(isPluginToken))
    return refineFigmaVariables(definitions.map(readPluginToken));

  const typed = definitions.map(refineType);
  if (typed.some(isFigmaVariable)) return refineFigmaVariables(typed);
  return typed.map(sigil === '$' ? readDtcgToken : readStyleDictionaryToken);
}

function readPlainTree(document: TokenDocument, sigil: Sigil): Reading {
  const definitions: Definition[] = [];
  const placeholders: Definition[] = [];
  const extensions: GroupExtension[] = [];

  const visit = (node: DataRecord, path: readonly string[], outer: Inherited): void => {
    const extended = extendedGroup(node, document);
    const isToken = path.length > 0 && !extended && isTokenNode(node, sigil);
    const inherited = inherit(node, isToken ? sigil : '$', outer);

    if (extended) extensions.push({ document, keys: path, path, target: extended });
    if (isToken) {
      const own = { ...inherited, document, keys: path, path };
      definitions.push(...withModes(defineToken(node, sigil, own)));
    } else if (path.length > 0 && lacksValue(node)) {
      const fault = 'it has a $type but no $value. Give it one.';
      definitions.push({ document, keys: path, path, value: undefined, fault });
    } else if (path.length > 0 && !extended && isPlaceholder(node)) {
      placeholders.push({ document, keys: path, path, value: undefined, type: inherited.type });
    }

    for (const [key, child] of Object.entries(node)) {
      if (!isRecord(child) || (key.startsWith('$') && key !== '$root')) continue;
      // The specification forbids tokens inside tokens, but real files have them.
      if (!isToken || (sigil === '$' && hasTokensAt(node, key))) {
        visit(child, [...path, key], isToken ? outer : inherited);
      }
    }
  };

  if (isRecord(document.data)) visit(document.data, [], {});
  return { definitions, placeholders, extensions };
}

export function isTokenNode(node: DataRecord, sigil: Sigil): boolean {
  if (sigil === '$') return Object.hasOwn(node, '$value') || typeof node.$ref === 'string';
  // A group may have a token that is named "value".
  const { value } = node;
  return (
    Object.hasOwn(node, 'value') && !(isRecord(value) && 'value' in value && !('unit' in value))
  );
}

export function holdsTokens(node: unknown, sigil: Sigil): boolean {
  if (!isRecord(node)) return false;
  return (
    isTokenNode(node, sigil) ||
    Object.entries(node).some(
      ([key, child]) => (!key.startsWith('$') || key === '$root') && holdsTokens(child, sigil),
    )
  );
}

/** Style Dictionary's export keeps each token as it was written in `original`, which is no further token. */
export function hasTokensAt(token: DataRecord, key: string): boolean {
  const isExported = isList(token.path) || typeof token.filePath === 'string';
  return !(isExported && key === 'original') && holdsTokens(token[key], '$');
}

function isPlaceholder(node: DataRecord): boolean {
  return (
    typeof node.$type === 'string' &&
    Object.keys(node).every((key) => key.startsWith('$') && key !== '$root')
  );
}

export function holdsPlaceholders(node: unknown): boolean {
  return (
    isRecord(node) &&
    Object.entries(node).some(
      ([key, child]) =>
        !key.startsWith('$') &&
        isRecord(child) &&
        (isPlaceholder(child) || holdsPlaceholders(child)),
    )
  );
}

/** A typed node with a misspelt or unmarked value, as opposed to an empty group. */
function lacksValue(node: DataRecord): boolean {
  const isStray = ([key, member]: [string, unknown]): boolean =>
    /^\$?val/i.test(key) && !holdsTokens(member, '$');
  return typeof node.$type === 'string' && Object.entries(node).some(isStray);
}

function extendedGroup(node: DataRecord, document: TokenDocument): string[] | undefined {
  const target = refOf(node.$extends) ?? node.$extends;
  if (typeof target === 'string') {
    return target.startsWith('#') ? splitPointer(target) : target.replace(/[{}]/g, '').split('.');
  }
  if (typeof node.$ref !== 'string' || !node.$ref.startsWith('#')) return undefined;

  const keys = splitPointer(node.$ref);
  const referred = keys.reduce(memberOf, document.data);
  return isRecord(referred) && !isTokenNode(referred, '$') && holdsTokens(referred, '$')
    ? keys
    : undefined;
}

function inherit(node: DataRecord, sigil: Sigil, outer: Inherited): Inherited {
  const member = (name: string): unknown => node[`$${name}`] ?? node[sigil + name];
  const [type, isPrivate, tags] = [member('type'), member('private'), member('tags')];
  return {
    type: typeof type === 'string' ? type : outer.type,
    typeLevel:
      typeof type === 'string'
        ? 0
        : outer.typeLevel === undefined
          ? undefined
          : outer.typeLevel + 1,
    private: typeof isPrivate === 'boolean' ? isPrivate : outer.private,
    deprecation: readDeprecation(member('deprecated')) ?? outer.deprecation,
    tags: isList(tags) ? [...(outer.tags ?? []), ...tags.map(String)] : outer.tags,
  };
}

export function readDeprecation(value: unknown): Deprecation | false | undefined {
  if (typeof value === 'boolean') return value && {};
  if (typeof value === 'string') {
    const [alias, ...others] = value.match(/\{[^{}]+\}/g) ?? [];
    return { message: value, replacement: others.length === 0 ? alias : undefined };
  }
  if (!isRecord(value)) return undefined;
  const replacement = value.$replacement ?? value.replacement;
  return { replacement: typeof replacement === 'string' ? replacement : undefined };
}

function defineToken(node: DataRecord, sigil: Sigil, own: Omit<Definition, 'value'>): Definition {
  const description = node[`${sigil}description`] ?? node.comment;
  const { alpha } = node;
  return {
    ...own,
    valueKeys: Object.hasOwn(node, `${sigil}value`) ? [...own.keys, `${sigil}value`] : own.keys,
    value: Object.hasOwn(node, `${sigil}value`) ? node[`${sigil}value`] : { $ref: node.$ref },
    description: typeof description === 'string' ? description : undefined,
    extensions: [node.$extensions, node.extensions].find(isRecord),
    alpha: typeof alpha === 'number' ? alpha : undefined,
  };
}
