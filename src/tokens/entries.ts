import { memberOf, type DataRecord } from '../data/records.js';
import { splitPointer, toId, toPointer } from './names/paths.js';
import { renameKey, replaceValue, type Scalar, type TokenEdit } from './read/carriers/edits.js';
import { locationOf, type Definition } from './read/definition.js';
import type { SourceContents } from './read/read-sources.js';
import type { DefinitionTable } from './resolve/definition-table.js';
import { refOf } from './resolve/links.js';
import type { Theme } from './resolve/theme.js';
import type { SourceLocation, Token } from './token.js';

/**
 * One place where a source defines a token: its base value, its value in a theme, or its value in
 * a layer. The edits are for JSON, JSONC, JSON5 and YAML files, and give nothing for any other.
 */
export class TokenEntry {
  readonly id: string;
  /** The token in its theme; nothing if it is invalid, or a later entry replaces this one. */
  readonly token: Token | undefined;
  /** `default`, or the themes that it is for, as `dark+compact`. */
  readonly theme: string;
  readonly layer: string;
  readonly context: DataRecord;
  /** Its own, without those of the entries beneath it. */
  readonly extensions: DataRecord;
  /** Its value as it is written. */
  readonly raw: unknown;

  /** @internal */
  constructor(
    private readonly definition: Definition,
    private readonly surroundings: { readonly table: DefinitionTable; readonly isDtif: boolean },
    token: Token | undefined,
  ) {
    this.token = token;
    this.id = toId(definition.path);
    this.theme = definition.when?.all.join('+') || 'default';
    this.layer = definition.layer ?? '';
    this.context = definition.context ?? {};
    this.extensions = definition.extensions ?? {};
    this.raw = definition.value;
  }

  get source(): SourceLocation {
    return locationOf(this.definition);
  }

  /** The key of the group that many levels above it. */
  sourceOfGroup(levels: number): SourceLocation {
    const { document, keys, isStylesheetText } = this.definition;
    return isStylesheetText || levels >= keys.length
      ? this.source
      : document.locate(keys.slice(0, -levels));
  }

  /** Replaces the value, or the member of it at `members`. */
  setValue(members: readonly string[], value: Scalar): TokenEdit | undefined {
    const { document, valueKeys, value: raw } = this.definition;
    if (!valueKeys) return undefined;
    // What is written may be a list of fallbacks, of which the definition has only one.
    const [written, known] = [
      [...valueKeys, ...members].reduce(memberOf, document.data),
      members.reduce(memberOf, raw),
    ];
    return written === known
      ? replaceValue(document, [...valueKeys, ...members], value)
      : undefined;
  }

  /** Makes the whole value an alias of another token. */
  setAlias(target: Token): TokenEdit | undefined {
    const pathHere = this.pathTo(target);
    const value = this.surroundings.isDtif ? { $ref: toPointer(pathHere) } : `{${toId(pathHere)}}`;
    return this.canPointAt(target) || !this.surroundings.isDtif
      ? this.setValue([], value)
      : undefined;
  }

  /** Points each of its references to one token at another. Gives nothing unless all can be. */
  retarget(from: string, to: Pick<Token, 'path' | 'source'>): TokenEdit[] | undefined {
    const { table } = this.surroundings;
    const { prefix, document, valueKeys = [] } = this.definition;
    const path = this.pathTo(to);
    const edits: (TokenEdit | undefined)[] = [];

    const visit = (value: unknown, members: readonly string[]): void => {
      const ref = refOf(value);
      if (ref !== undefined) {
        const [pointer = '', ...inner] = ref.slice(ref.indexOf('#')).split(/(?=\/\$value)/);
        if (table.find(toId(splitPointer(pointer)), prefix) !== from) return;
        const text = toPointer(path) + inner.join('');
        edits.push(
          this.canPointAt(to)
            ? replaceValue(document, [...valueKeys, ...members, '$ref'], text)
            : undefined,
        );
      } else if (typeof value === 'string') {
        const text = value.replace(
          /\{([^{}]+?)(\.value)?\}/g,
          (alias, name: string, suffix = '') =>
            table.find(name, prefix) === from ? `{${toId(path)}${String(suffix)}}` : alias,
        );
        if (text !== value) edits.push(this.setValue(members, text));
      } else if (typeof value === 'object' && value !== null) {
        for (const [key, member] of Object.entries(value)) visit(member, [...members, key]);
      }
    };
    visit(this.raw, []);
    return edits.length > 0 && edits.every((edit) => edit !== undefined) ? edits : undefined;
  }

  /** Records in its own `$deprecated` which token takes its place. */
  setReplacement(target: Token): TokenEdit | undefined {
    const { document, keys, deprecation } = this.definition;
    const path = this.pathTo(target);
    if (this.surroundings.isDtif) {
      return this.canPointAt(target)
        ? replaceValue(document, [...keys, '$deprecated'], { $replacement: toPointer(path) })
        : undefined;
    }
    const note = (deprecation && deprecation.message) || '';
    // Beside another alias, the new one would not be taken as the replacement.
    if (note.includes('{')) return undefined;
    const text = `${note.replace(/(?<=[^.!?\s])\s*$/, '.')} Use {${toId(path)}} instead.`.trim();
    return (
      replaceValue(document, [...keys, '$deprecated'], text) ??
      replaceValue(document, [...keys, 'deprecated'], text)
    );
  }

  rename(name: string): TokenEdit | undefined {
    const { document, keys, path } = this.definition;
    return keys.at(-1) === path.at(-1) ? renameKey(document, keys, name) : undefined;
  }

  /** A pointer reaches only the tokens of its own file. */
  private canPointAt({ source }: Pick<Token, 'source'>): boolean {
    return source.file === this.definition.document.file;
  }

  private pathTo({ path }: Pick<Token, 'path'>): readonly string[] {
    const { prefix = [] } = this.definition;
    return prefix.every((key, index) => key === path[index]) ? path.slice(prefix.length) : path;
  }
}

export function listEntries(
  { definitions, dialects }: SourceContents,
  table: DefinitionTable,
  themeFor: (names: readonly string[]) => Theme,
): TokenEntry[] {
  return definitions
    .filter(({ hidden, fault, isInherited }) => !hidden && !fault && !isInherited)
    .map((definition) => {
      const id = toId(definition.path);
      const theme = themeFor(definition.when?.all ?? []);
      const isInEffect = table.applying(id, theme.resolver.themes).at(-1) === definition;
      const surroundings = { table, isDtif: dialects.get(definition.document) === 'dtif' };
      return new TokenEntry(definition, surroundings, isInEffect ? theme.get(id) : undefined);
    });
}
