import { classify, type RoleCounts, type Classification } from '../../meaning/category/classify.js';
import type { LengthFamilies } from '../../meaning/category/families.js';
import { readChannels, wrapChannels } from '../../values/channels.js';
import { hasAnyName, type TokenReferences } from '../../values/references.js';
import type { Category } from '../../values/roles.js';
import type { TokenDigest } from '../digest.js';
import { toPointer } from '../names/paths.js';
import { isDataFile } from '../read/carriers/open.js';
import { locationOf, type Definition } from '../read/definition.js';
import type { SourceLocation, Token } from '../token.js';
import type { DefinitionTable } from './definition-table.js';
import { Resolver, type Resolved } from './resolver.js';

/** What every theme of a token set shares. */
export interface TokenSettings {
  readonly table: DefinitionTable;
  /** The names of each token. */
  readonly names: ReadonlyMap<string, TokenReferences>;
  /** Of the tokens that have been built. */
  readonly idsByReferences: Map<TokenReferences, string>;
  /** Those of its names that are safe for a fix to write. */
  writableNames(id: string): TokenReferences;
  /** Whether the generated stylesheet changes it under a media query or the like. */
  isResponsive(id: string): boolean;
  isPrivate(id: string): boolean;
  categoriesOf(id: string): readonly Category[];
  /** The roles in which the project uses it, if that has been learnt. */
  usesOf(id: string): RoleCounts | undefined;
  /** The colour function that the tokens or the code put its variable in. */
  notationOf(id: string): string | undefined;
  families(): LengthFamilies;
}

/** The tokens as they are with one combination of themes on. Each is built when first asked for. */
export class Theme {
  readonly resolver: Resolver;
  readonly classifications = new Map<string, Classification>();
  private readonly tokens = new Map<string, Token | undefined>();
  private wholeList: readonly Token[] | undefined;
  private list: readonly Token[] | undefined;

  constructor(
    private readonly settings: TokenSettings,
    names: ReadonlySet<string>,
    /** The default theme may have a digest, and any other has the default one. */
    private readonly known: { readonly digest?: TokenDigest; readonly base?: Theme },
  ) {
    this.resolver = new Resolver(settings.table, names, (id) => known.digest?.of(id)?.resolved);
  }

  all(): readonly Token[] {
    this.list ??= this.withBuiltIns().filter(({ isBuiltIn }) => !isBuiltIn);
    return this.list;
  }

  /** With those of Tailwind's own theme. */
  withBuiltIns(): readonly Token[] {
    this.wholeList ??= [...this.settings.names.keys()].flatMap((id) => this.get(id) ?? []);
    return this.wholeList;
  }

  get(id: string): Token | undefined {
    if (!this.tokens.has(id)) {
      const result = this.resolver.resolve(id);
      const definitions = this.settings.table.applying(id, this.resolver.themes);
      const definition = definitions.at(-1);
      const exists = result?.ok && definition && !definition.hidden;
      this.tokens.set(
        id,
        exists ? this.build(id, result, mergeDefinitions(definitions, definition)) : undefined,
      );
    }
    return this.tokens.get(id);
  }

  /** A theme leaves most tokens as they are, and to classify a length takes all the others. */
  private classificationInBase(
    id: string,
    { type, css, aliasOf }: Pick<Resolved, 'type' | 'css' | 'aliasOf'>,
  ): Classification | undefined {
    const { base } = this.known;
    const isStatedAlike = this.settings.table
      .all(id)
      .every(({ when, category, surface }) => !when || (category === undefined && !surface));
    const plain = isStatedAlike ? base?.get(id) : undefined;
    const isSame =
      plain &&
      plain.type === type &&
      plain.css === css &&
      plain.aliasOf === aliasOf &&
      (aliasOf === undefined || this.get(aliasOf)?.category === base?.get(aliasOf)?.category);
    return isSame ? base?.classifications.get(id) : undefined;
  }

  private build(id: string, resolved: Resolved, definition: Definition): Token {
    const { settings } = this;
    const names = settings.names.get(id) ?? {};
    const isText =
      resolved.type === 'string' && definition.isStylesheetText && names.css !== undefined;
    const channels = isText
      ? readChannels(resolved.css ?? '', settings.notationOf(id), id)
      : undefined;
    const color = channels && wrapChannels(channels, channels.text);
    const { value, type, css, aliasOf, dependencies } = color
      ? { ...resolved, type: 'color', value: color, css: color }
      : resolved;
    const aliasTarget = aliasOf === undefined ? undefined : this.get(aliasOf);
    const { path } = definition;
    const classification =
      this.known.digest?.of(id)?.classification ??
      this.classificationInBase(id, { type, css, aliasOf }) ??
      classify({
        path,
        type,
        css,
        configured: settings.categoriesOf(id),
        stated: definition.category,
        surface: definition.surface,
        uses: settings.usesOf(id),
        familyUses: () => settings.families().usesOf(path),
        aliasCategory: aliasTarget?.category,
        isPlainStep: () => settings.families().isPlainStep(path),
      });
    const hasGuessedUnit =
      definition.hasGuessedUnit || dependencies.some((other) => this.get(other)?.hasGuessedUnit);
    this.classifications.set(id, classification);
    const { message, replacement } = definition.deprecation || {};
    const successor = replacement && settings.table.find(replacement, definition.prefix);
    const successorPath = settings.table.all(successor ?? '')[0]?.path;
    const writable = settings.writableNames(id);
    const references = channels ? { ...writable, channels } : writable;
    settings.idsByReferences.set(references, id);

    return withSource(definition, {
      id,
      path: definition.path,
      pointer: toPointer(definition.path),
      type: type ?? null,
      ...classification,
      value,
      raw: definition.value,
      css: css ?? null,
      aliasOf,
      dependencies,
      variable: names.css ?? null,
      references,
      ...(definition.isBuiltIn && { isBuiltIn: true }),
      anonymous: Boolean(definition.anonymous) && !hasAnyName(names),
      responsive:
        Boolean(definition.responsive) ||
        settings.isResponsive(id) ||
        dependencies.some((other) => this.get(other)?.responsive),
      ...(hasGuessedUnit && { hasGuessedUnit }),
      private: Boolean(definition.private) || settings.isPrivate(id),
      deprecated: Boolean(definition.deprecation),
      deprecationMessage: message,
      replacement: successor,
      ...(successorPath && { supersededBy: { pointer: toPointer(successorPath) } }),
      description: definition.description,
      tags: definition.tags ?? [],
      extensions: definition.extensions ?? {},
      layer: definition.layer ?? '',
      context: definition.context ?? {},
    });
  }
}

const DEFINITION = Symbol('definition');

const SOURCE = {
  enumerable: true,
  get(this: { [DEFINITION]: Definition }): SourceLocation {
    return locationOf(this[DEFINITION]);
  },
};

/** Finding a position costs more than all else, so it waits. A getter of its own would slow a token. */
function withSource(definition: Definition, token: Omit<Token, 'source'>): Token {
  Object.defineProperty(token, DEFINITION, { value: definition });
  return Object.defineProperty(token, 'source', SOURCE) as Token;
}

/** A token's `source.file`, which spares a data file the search for its positions. */
export function sourceFileOf(token: Token): string {
  const file = (token as { [DEFINITION]?: Definition })[DEFINITION]?.document.file;
  return file !== undefined && isDataFile(file) ? file : token.source.file;
}

/** A theme or a later layer usually gives only a value; what it leaves unsaid still holds. */
function mergeDefinitions(definitions: readonly Definition[], winner: Definition): Definition {
  if (definitions.length === 1) return winner;
  const latest = <Key extends keyof Definition>(key: Key): Definition[Key] | undefined =>
    definitions.findLast((definition) => definition[key] !== undefined)?.[key];
  return {
    ...winner,
    category: latest('category'),
    surface: latest('surface'),
    private: latest('private'),
    deprecation: latest('deprecation'),
    description: latest('description'),
    tags: latest('tags'),
    extensions: latest('extensions'),
  };
}
