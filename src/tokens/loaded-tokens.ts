import type { RoleCounts } from '../meaning/category/classify.js';
import type { LengthFamilies } from '../meaning/category/families.js';
import { channelUsesIn } from '../values/channels.js';
import { BROWSER_FONT_SIZE, type RootFontSize } from '../values/quantity.js';
import type { ScriptReference, TokenReferences } from '../values/references.js';
import type { Category, Role } from '../values/roles.js';
import type { SetSummary, TokenDigest } from './digest.js';
import { listEntries, type TokenEntry } from './entries.js';
import { MemberIndex } from './names/member-index.js';
import {
  nameTokens,
  variableOf,
  type NamingOptions,
  type VariableLanguage,
} from './names/naming.js';
import { matchTokens, toId } from './names/paths.js';
import { findSoundNames, type SoundNames } from './names/sound-names.js';
import { VariableHomes } from './names/variable-homes.js';
import { VariableIndex } from './names/variable-index.js';
import type { SourceContents } from './read/read-sources.js';
import { DefinitionTable } from './resolve/definition-table.js';
import { findLengthFamilies } from './resolve/length-families.js';
import { guessedUnitWarnings, withUnits } from './resolve/missing-units.js';
import {
  findConflicts,
  findInvalidTokens,
  repeatedKeyProblem,
  unknownTypeWarnings,
  type ShowLocation,
} from './resolve/problems.js';
import type { Resolver } from './resolve/resolver.js';
import { bareLengthWarnings, tokenAsGroupWarnings } from './resolve/shape-warnings.js';
import { parseTheme } from './resolve/theme-names.js';
import { ThemeValues } from './resolve/theme-values.js';
import { Theme, type TokenSettings } from './resolve/theme.js';
import { valueKey } from './resolve/value-key.js';
import { RoleIndexes } from './role-indexes.js';
import { DEFAULT_THEME, type TokenSet } from './token-set.js';
import type { Token, TokenProblem } from './token.js';
import type { ValueIndex } from './value-index.js';

export interface TokenSetOptions {
  readonly private?: readonly string[];
  readonly categories?: Readonly<Partial<Record<Category, readonly string[]>>>;
  readonly prefer?: readonly string[];
  /** By id: the roles in which the project uses each token. */
  readonly uses?: ReadonlyMap<string, { readonly roles: RoleCounts; readonly notation?: string }>;
  readonly rootFontSize?: RootFontSize;
  readonly naming?: NamingOptions;
  /** Deprecated names of tokens and components, each with its replacement if it has one. */
  readonly deprecations?: Readonly<Record<string, { readonly replacement?: string }>>;
}

const DOUBTS = [unknownTypeWarnings, guessedUnitWarnings, bareLengthWarnings, tokenAsGroupWarnings];

/** A token set with what was learnt while loading it. */
export class LoadedTokens implements TokenSet {
  readonly themes: readonly string[];
  readonly rootFontSize: number;
  readonly remSize: RootFontSize;
  readonly preferences: readonly ((id: string) => boolean)[];
  readonly deprecations: TokenSet['deprecations'];

  readonly contents: SourceContents;
  readonly table: DefinitionTable;
  readonly homes: VariableHomes;
  readonly themeValues: ThemeValues;

  private readonly settings: TokenSettings;
  private readonly sound: SoundNames;
  private readonly views = new Map<string, Theme>();
  private readonly keys = new WeakMap<Token, string>();
  private readonly indexes: RoleIndexes;
  private readonly variableIndex: VariableIndex;
  private members: MemberIndex | undefined;
  private families: LengthFamilies | undefined;
  private entryList: readonly TokenEntry[] | undefined;
  private notations: ReadonlyMap<string, string> | undefined;
  private filesOfLibraries: ReadonlySet<string> | undefined;
  private hookIds: ReadonlySet<string> | undefined;
  private knownVariables: ReadonlySet<string> | undefined;

  constructor(
    read: SourceContents,
    options: TokenSetOptions,
    private readonly show: ShowLocation,
    /** From an earlier load, with the same sources and options. */
    private readonly digest?: TokenDigest,
  ) {
    this.remSize = options.rootFontSize ?? BROWSER_FONT_SIZE;
    this.rootFontSize = this.remSize === 'varies' ? BROWSER_FONT_SIZE : this.remSize;
    const naming = options.naming ?? {};
    this.contents = digest?.table
      ? read
      : { ...read, definitions: withUnits(read.definitions, naming, this.rootFontSize) };
    this.themes = digest?.summary.themes ?? themesIn(this.contents);
    this.preferences = (options.prefer ?? []).map((glob) => matchTokens([glob]));
    this.deprecations = new Map(Object.entries(options.deprecations ?? {}));

    const table = (this.table = digest?.table ?? DefinitionTable.of(this.contents.definitions));
    const names = digest ? new Map(digest.summary.names) : nameTokens(table, naming);
    this.homes = new VariableHomes(table, naming);
    this.themeValues = new ThemeValues({
      table,
      generated: naming.css ? naming.css.generated : undefined,
      themes: this.themes,
      tokenIn: (id, themes) => this.view(themes).get(id),
      rootFontSize: this.remSize,
    });
    const categories = Object.entries(options.categories ?? {}).map(
      ([category, globs]) => [category as Category, matchTokens(globs)] as const,
    );
    this.settings = {
      table,
      names,
      idsByReferences: new Map(),
      writableNames: (id) => this.sound.names.get(id) ?? {},
      isResponsive: (id) =>
        Boolean(naming.css && naming.css.generated?.isResponsive(names.get(id)?.css ?? '')),
      usesOf: (id) => options.uses?.get(id)?.roles,
      notationOf: (id) =>
        this.notationsInSources().get(names.get(id)?.css ?? '') ?? options.uses?.get(id)?.notation,
      families: () =>
        (this.families ??= findLengthFamilies(
          this.settings,
          this.view([]).resolver,
          this.rootFontSize,
        )),
      isPrivate: matchTokens(options.private ?? []),
      categoriesOf: (id) =>
        categories.filter(([, matches]) => matches(id)).map(([category]) => category),
    };

    const base = this.view([]);
    const { resolver } = base;
    const { themeValues, remSize } = this;
    this.indexes = new RoleIndexes({ base, table, themeValues, remSize, digest });
    this.sound = digest?.summary.hasSoundNames
      ? { names, faults: new Map(), problems: [], warnings: [] }
      : findSoundNames({
          table,
          names,
          naming,
          resolver,
          show,
          rootFontSize: this.remSize,
        });
    this.variableIndex = new VariableIndex(names, table, naming);
  }

  /** The token files, which are never linted as source. */
  get files(): ReadonlySet<string> {
    return this.contents.files;
  }

  hasDeprecated(): boolean {
    return this.digest?.summary.hasDeprecated ?? this.all().some(({ deprecated }) => deprecated);
  }

  hasThemedColors(): boolean {
    return (
      this.digest?.summary.hasThemedColors ??
      this.index('colors').tokens.some((token) => this.variesByTheme(token))
    );
  }

  libraryFiles(): ReadonlySet<string> {
    this.filesOfLibraries ??= new Set(
      [...this.sound.names].flatMap(
        ([id, { library }]) => (library && this.listed(id)?.source.file) ?? [],
      ),
    );
    return this.filesOfLibraries;
  }

  /** The token of an id, if `all` has it. */
  listed(id: string): Token | undefined {
    const token = this.view([]).get(id);
    return token?.isBuiltIn ? undefined : token;
  }

  all(theme = DEFAULT_THEME): readonly Token[] {
    return this.view(this.parseTheme(theme)).all();
  }

  get(name: string, theme = DEFAULT_THEME): Token | undefined {
    const id = this.table.find(name);
    return id === undefined ? undefined : this.view(this.parseTheme(theme)).get(id);
  }

  byVariable(name: string): Token | undefined {
    const ids = this.variableIndex.idsOf(name);
    const [first] = ids;
    if (first === undefined) return undefined;
    const only = ids.length === 1 ? this.view([]).get(first) : undefined;
    if (only) return only;

    const tokens = ids.flatMap((id) => {
      const themes = this.table.all(id)[0]?.when?.all ?? [];
      return this.view([]).get(id) ?? this.view(themes).get(id) ?? [];
    });
    return tokens.find(({ deprecated }) => !deprecated) ?? tokens[0];
  }

  /** @internal Lets `byVariable` find a token by the name that the next build will give it. */
  expectVariable(name: string, { id }: Token): void {
    this.variableIndex.add(name, id);
  }

  byMembers(members: readonly string[]): Token | undefined {
    this.members ??= new MemberIndex(this.view([]).withBuiltIns());
    return this.members.find(members);
  }

  variables(): ReadonlySet<string> {
    this.knownVariables ??= this.variableIndex.customProperties(
      () => this.all(),
      this.contents.placeholders,
    );
    return this.knownVariables;
  }

  isThemingHook({ id }: Token): boolean {
    this.hookIds ??= new Set(this.contents.placeholders.map(({ path }) => toId(path)));
    return this.hookIds.has(id);
  }

  index(role: Role): ValueIndex {
    return this.indexes.of(role);
  }

  indexIn(theme: string, role: Role): ValueIndex {
    return this.indexes.of(role, theme);
  }

  changesOf(token: Token): ReadonlyMap<string, string | null> {
    return this.themeValues.of(token);
  }

  switchOf(token: Token, theme: string): string | undefined {
    return this.themeValues.switchOf(token, theme);
  }

  keyOf(token: Token): string {
    let key = this.keys.get(token);
    if (key === undefined) this.keys.set(token, (key = valueKey(token, this.remSize)));
    return key;
  }

  agreeInEveryTheme(first: Token, second: Token): boolean {
    return this.themes.every((theme) => this.keyIn(theme, first) === this.keyIn(theme, second));
  }

  variesByTheme(token: Token): boolean {
    return this.themeValues.of(token).size > 0;
  }

  themesOf(token: Token): ReadonlySet<string> {
    const themes = new Set([DEFAULT_THEME, ...this.contents.defaultThemes]);
    const pending = new Set([token.id]);
    for (const id of pending) {
      for (const { when } of this.table.all(id))
        for (const theme of when?.all ?? []) themes.add(theme);
      for (const other of this.view([]).get(id)?.dependencies ?? []) pending.add(other);
    }
    return themes;
  }

  entries(): readonly TokenEntry[] {
    this.entryList ??= listEntries(this.contents, this.table, (themes) => this.view(themes));
    return this.entryList;
  }

  /** The id that a name has in one file, or in any, below the prefix of that file's source. */
  idIn(file: string | undefined, name: string): string | undefined {
    const { table } = this;
    const prefixes = (file === undefined ? [...this.files] : [file]).map((item) =>
      table.prefixOf(item),
    );
    return prefixes.map((prefix) => prefix && table.find(name, prefix)).find(Boolean);
  }

  isAssumed(name: string): boolean {
    return this.variableIndex.isAssumed(name);
  }

  /** Why a variable does not stand for its token's value, if it does not. */
  faultOf(variable: string): 'shared' | 'stale' | undefined {
    return this.sound.faults.get(variable);
  }

  /** The token that a rule took these references from, or else the one that they name. */
  byReferences(references: TokenReferences): Token | undefined {
    const id = this.settings.idsByReferences.get(references);
    const token = id === undefined ? undefined : this.view([]).get(id);
    if (token?.references === references) return token;
    const variable = references.css ?? variableOf(references, 'scss') ?? references.less;
    return this.byVariable(variable ?? '');
  }

  /** All of a token's names, also those that a fix may not write. */
  namesOf(id: string): TokenReferences {
    return this.settings.names.get(id) ?? {};
  }

  /** The members of the themes and constants that were read from scripts, also those with no value. */
  scriptMembers(): ScriptReference[] {
    const names = [
      ...this.settings.names.values(),
      ...this.contents.placeholders.map(({ references }) => references),
    ];
    return names.flatMap((references) => (references?.js?.script ? references.js : []));
  }

  learntPrefix(language: VariableLanguage): readonly string[] | undefined {
    return this.variableIndex.learntPrefix(language, () => this.all());
  }

  /** What is wrong with single tokens, in the order of their files. */
  problems(): TokenProblem[] {
    return [...this.faults(), ...this.sound.problems].sort(
      ({ source: a }, { source: b }) => a.file.localeCompare(b.file) || a.line - b.line,
    );
  }

  /** The problems that are not about how code names the tokens. */
  faults(): TokenProblem[] {
    const { table, digest } = this;
    if (digest) return [...digest.summary.faults];
    return [
      ...findInvalidTokens(table, (themes): Resolver => this.view(themes).resolver),
      ...findConflicts(table, this.show),
      ...this.contents.repeatedKeys.map((key) => repeatedKeyProblem(key, this.show)),
    ];
  }

  /** What is doubtful about whole sources. */
  warnings(): string[] {
    if (this.digest) return [...this.digest.summary.warnings];
    const { warnings, definitions } = this.contents;
    return [
      ...warnings,
      ...DOUBTS.flatMap((find) => find(definitions, this.show)),
      ...this.sound.warnings,
    ];
  }

  /** What a later load needs of it before any token. */
  toSummary(): SetSummary {
    return {
      names: [...this.settings.names],
      themes: this.themes,
      faults: this.faults(),
      warnings: this.warnings(),
      hasDeprecated: this.hasDeprecated(),
      hasThemedColors: this.hasThemedColors(),
      hasSoundNames: this.sound.faults.size === 0,
    };
  }

  private notationsInSources(): ReadonlyMap<string, string> {
    this.notations ??= new Map(
      this.contents.definitions.flatMap(({ value }) =>
        typeof value === 'string' && value.includes('var(') ? channelUsesIn(value) : [],
      ),
    );
    return this.notations;
  }

  private keyIn(theme: string, { id }: Token): string | undefined {
    const token = this.view([theme]).get(id);
    return token && this.keyOf(token);
  }

  /** The themes that a name such as `dark+compact` turns on. */
  parseTheme(theme: string): string[] {
    return parseTheme(theme, this.themes);
  }

  /** The tokens with these themes on. */
  view(themes: readonly string[]): Theme {
    const known = this.views.get(themes.join('\n'));
    if (known) return known;

    const names = themes.filter((theme) => theme !== DEFAULT_THEME).sort();
    const key = names.join('\n');
    let view = this.views.get(key);
    if (!view) {
      const basis = names.length === 0 ? { digest: this.digest } : { base: this.view([]) };
      view = new Theme(this.settings, new Set(names), basis);
      this.views.set(key, view);
    }
    return view;
  }
}

function themesIn({ themes, definitions }: SourceContents): string[] {
  const named = definitions.flatMap(({ when }) => when?.all ?? []);
  return [...new Set([DEFAULT_THEME, ...themes, ...named])];
}
