import type { ScriptReference, TokenObject, TokenReferences } from '../../values/references.js';
import type { Definition } from '../read/definition.js';
import type { DefinitionTable } from '../resolve/definition-table.js';
import { withDistinctPaths, type Paths } from './distinct-paths.js';
import type { GeneratedNames, Sigil } from './generated-names.js';
import { joinPath, toAscii, type NameCase } from './name-case.js';
import { withoutRootKey } from './paths.js';
import { spellAsCode, type Spelling } from './spelling.js';

export type VariableLanguage = 'css' | 'scss' | 'less';

export const SIGILS: Readonly<Record<VariableLanguage, Sigil>> = {
  css: '--',
  scss: '$',
  less: '@',
};

/** How variables of one language are named: by a rule, or as a build has written them. */
export interface VariableNaming {
  readonly prefix?: string;
  readonly case?: NameCase;
  readonly generated?: GeneratedNames;
  /** The file in which `design-lint build` declares them by this rule. */
  readonly output?: { readonly file: string; readonly exists: boolean };
  /** The namespace under which Sass files `@use` the variables. */
  readonly namespace?: string;
}

export interface ScriptNaming extends TokenObject {
  /** With a case, a token is one member named so; without, its path is nested members. */
  readonly case?: NameCase;
  /** Whether `design-lint build` writes the object. */
  readonly isBuilt?: boolean;
}

/** `css` is on unless it is `false`; the others are off unless they are given. */
export interface NamingOptions extends Pick<TokenReferences, 'unwritten'> {
  readonly css?: VariableNaming | false;
  readonly scss?: VariableNaming;
  readonly less?: VariableNaming;
  readonly js?: ScriptNaming;
  /** @internal How the code spells the custom properties. They count only where `css` says nothing. */
  readonly spellings?: readonly Spelling[];
}

/** Names that a language cannot declare, or that it would keep private. */
const UNUSABLE: Readonly<Record<VariableLanguage, RegExp>> = {
  css: /^$/,
  scss: /^(?:$|[\d_-])/,
  less: /^(?:|arguments|rest|import|plugin|media|container|charset)$/,
};

/** Gives the names of every token that is not hidden. They are the same in every theme. */
export function nameTokens(
  table: DefinitionTable,
  options: NamingOptions,
): Map<string, TokenReferences> {
  const visible = visibleDefinitions(table);
  const paths = pathsOf(visible);
  const learnt = options.css === undefined ? (options.spellings ?? []) : [];
  const spellings = learnt.filter(({ ofScripts }) => !ofScripts);
  const scriptSpellings = learnt.filter(({ ofScripts }) => ofScripts);
  const cssName =
    spellings.length > 0
      ? (id: string) => spellAsCode(visible.get(id), spellings)
      : namer('css', options.css === false ? undefined : (options.css ?? {}), visible);
  const scssName = namer('scss', options.scss, visible);
  const lessName = namer('less', options.less, visible);
  const builtMembers = options.js?.isBuilt ? nestMembers(paths) : undefined;
  // The object `colors` holds the tokens `colors.*` as its own members.
  const isInObject = [...paths.values()].every(
    (path) => path.length > 1 && path[0] === options.js?.object,
  );
  const objectDepth = isInObject ? 1 : 0;
  const unwritten = options.unwritten?.length ? { unwritten: options.unwritten } : undefined;

  const names = new Map<string, TokenReferences>();
  for (const [id, { path, references: own, anonymous }] of visible) {
    const all = table
      .all(id)
      .flatMap(({ hidden, references }) => (hidden ? [] : (references ?? [])));
    const ofLibrary = all.find(({ library }) => library);
    if (ofLibrary) {
      const others = all.filter(({ library }) => !library);
      // What the project's own stylesheet sets, the library's scripts do not see.
      const kept = others.length > 0 ? { ...ofLibrary, js: undefined } : ofLibrary;
      names.set(
        id,
        others.reduce((merged, other) => ({ ...merged, ...other }), kept),
      );
      continue;
    }

    // A variable is assumed only for a token that a build is likely to turn into one.
    const mayHaveVariable = !own?.tailwind && (options.css !== undefined || (!anonymous && !own));
    const variable = scssName(id);
    const { namespace, generated, output } = options.scss ?? {};

    const css = own?.css ?? (mayHaveVariable ? cssName(id) : undefined);
    const members = builtMembers?.get(id) ?? withoutRootKey(path).slice(objectDepth);
    const js = scriptReferenceOf(own?.js, members, options.js);
    names.set(id, {
      css: css ?? (own?.js?.script && spellAsCode(visible.get(id), scriptSpellings)),
      scss: own?.scss
        ? { ...own.scss, namespace }
        : variable === undefined
          ? undefined
          : { variable, namespace, file: generated?.fileOf(variable) ?? output?.file },
      less: own?.less ?? lessName(id),
      js,
      ...((own?.tailwind ?? own?.emitted)
        ? { tailwind: own.tailwind, emitted: own.emitted }
        : undefined),
      // A config that gives a script's tokens variables means those to be written.
      ...(css !== undefined && js?.script && !options.js ? { unwritten: ['js'] } : unwritten),
    });
  }
  return names;
}

/** The variable that a build declares for each token: the one that `nameTokens` gives a fix. */
export function nameBuiltVariables(
  table: DefinitionTable,
  language: VariableLanguage,
  naming: VariableNaming,
): Map<string, string> {
  const names = new Map<string, string>();
  const visible = visibleDefinitions(table);
  const paths = withDistinctPaths(pathsOf(visible));
  for (const [id, { references }] of visible) {
    names.set(
      id,
      variableOf(references, language)?.replace(/.*\[.*/s, '') ||
        builtName(language, naming, paths.get(id) ?? []),
    );
  }
  return names;
}

/** The members that lead to each token in a built module. A token that is a group too is its `$root`. */
export function nameBuiltMembers(table: DefinitionTable): Paths {
  return nestMembers(pathsOf(visibleDefinitions(table)));
}

/** The plain variable of a token in one language; an entry of a Sass map has none. */
export function variableOf(
  names: TokenReferences | undefined,
  language: VariableLanguage,
): string | undefined {
  if (language !== 'scss') return names?.[language];
  return names?.scss?.keys ? undefined : names?.scss?.variable;
}

function visibleDefinitions(table: DefinitionTable): Map<string, Definition> {
  const visible = new Map<string, Definition>();
  for (const id of table.ids()) {
    const definitions = table.all(id).filter(({ hidden }) => !hidden);
    const definition = definitions.findLast(({ references }) => references) ?? definitions[0];
    if (definition) visible.set(id, definition);
  }
  return visible;
}

function pathsOf(definitions: ReadonlyMap<string, Definition>): Paths {
  return new Map([...definitions].map(([id, { path }]) => [id, path]));
}

function namer(
  language: VariableLanguage,
  naming: VariableNaming | undefined,
  definitions: ReadonlyMap<string, Definition>,
): (id: string) => string | undefined {
  if (!naming) return () => undefined;
  const written = pathsOf(definitions);
  const paths = withDistinctPaths(written);
  if (naming.generated) {
    const learnt = naming.generated.match(written, naming.prefix);
    const spelt = paths === written ? undefined : naming.generated.match(paths, naming.prefix);
    return (id) => learnt.get(id) ?? spelt?.get(id);
  }
  if (naming.output) return (id) => builtName(language, naming, paths.get(id) ?? []);

  // How another build gets round an unusable name cannot be guessed.
  return (id) => {
    const { prefix = [], nameWords } = definitions.get(id) ?? {};
    const followsTool = nameWords !== undefined && naming.case !== 'preserve';
    const name = bareName(naming, followsTool ? [...prefix, ...nameWords] : (paths.get(id) ?? []));
    return UNUSABLE[language].test(name) ? undefined : SIGILS[language] + name;
  };
}

function builtName(
  language: VariableLanguage,
  naming: VariableNaming,
  path: readonly string[],
): string {
  const name = bareName(naming, path);
  const usable = UNUSABLE[language].test(name)
    ? bareName({ case: naming.case }, ['token', name])
    : name;
  // Less has only ASCII in its names.
  return SIGILS[language] + (language === 'less' ? toAscii(usable) : usable);
}

function bareName(naming: VariableNaming, path: readonly string[]): string {
  const prefix = naming.prefix?.replace(/^(?:--|[$@])|-$/g, '');
  return joinPath(prefix ? [prefix, ...path] : path, naming.case ?? 'kebab');
}

function nestMembers(paths: Paths): Paths {
  const keyOf = (members: readonly string[]): string => members.join('\0');
  const groups = new Set<string>();
  for (const path of paths.values()) {
    const members = withoutRootKey(path);
    for (let length = 1; length < members.length; length++)
      groups.add(keyOf(members.slice(0, length)));
  }
  return new Map(
    Array.from(paths, ([id, path]) => {
      const members = withoutRootKey(path);
      return [id, groups.has(keyOf(members)) ? [...members, '$root'] : members];
    }),
  );
}

/** What a module shows of its own members goes before a rule that would name others. */
function scriptReferenceOf(
  own: ScriptReference | undefined,
  nested: readonly string[],
  naming: ScriptNaming | undefined,
): ScriptReference | undefined {
  if (!naming || own?.script?.themeKeyAt !== undefined) return own;
  const { from, object, isDefault } = naming;
  const bare = (file: string): string => file.replace(/(?:[\\/]index)?(?:\.[cm]?[jt]sx?)?$/, '');
  if (own && !naming.case && bare(from) === bare(own.from)) return own;
  return {
    from,
    object,
    isDefault,
    members: naming.case ? [joinPath(nested, naming.case)] : nested,
  };
}

/** The custom properties of names that have no value. A build writes none, so each follows the rule. */
export function nameThemingHooks(
  placeholders: readonly Definition[],
  { css = {} }: NamingOptions = {},
  learntPrefix?: readonly string[],
): string[] {
  return placeholders.flatMap(({ path, references }) => {
    if (references !== undefined || css === false) return references?.css ?? [];
    return `--${bareName({ case: css.case, prefix: learntPrefix?.join('-') ?? css.prefix }, path)}`;
  });
}
