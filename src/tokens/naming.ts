import type { ScriptReference, TokenObject, TokenReferences } from '../values/references.js';
import type { DefinitionTable } from './definition-table.js';
import type { Definition } from './definition.js';
import type { GeneratedNames, Sigil } from './generated-names.js';
import { joinPath, type NameCase } from './name-case.js';
import { withoutRootKey } from './paths.js';

/** How variables of one language are named: by a rule, or as a build has written them. */
export interface VariableNaming {
  readonly prefix?: string;
  readonly case?: NameCase;
  readonly generated?: GeneratedNames;
  /** The namespace under which Sass files `@use` the variables. */
  readonly namespace?: string;
}

export interface ScriptNaming extends TokenObject {
  /** With a case, a token is one member named so; without, its path is nested members. */
  readonly case?: NameCase;
}

/** `css` is on unless it is `false`; the others are off unless they are given. */
export interface NamingOptions {
  readonly css?: VariableNaming | false;
  readonly scss?: VariableNaming;
  readonly less?: VariableNaming;
  readonly js?: ScriptNaming;
}

/** Gives the names of every token that is not hidden. They are the same in every theme. */
export function nameTokens(
  table: DefinitionTable,
  options: NamingOptions,
): Map<string, TokenReferences> {
  const visible = new Map<string, Definition>();
  for (const id of table.ids()) {
    const definitions = table.all(id).filter(({ hidden }) => !hidden);
    const definition = definitions.findLast(({ references }) => references) ?? definitions[0];
    if (definition) visible.set(id, definition);
  }

  const paths = new Map([...visible].map(([id, { path }]) => [id, path]));
  const cssName = namer('--', options.css === false ? undefined : (options.css ?? {}), paths);
  const scssName = namer('$', options.scss, paths);
  const lessName = namer('@', options.less, paths);

  const names = new Map<string, TokenReferences>();
  for (const [id, { path, references: own, anonymous }] of visible) {
    // A variable is assumed only for a token that a build is likely to turn into one.
    const mayHaveVariable = options.css !== undefined || (!anonymous && !own);
    const variable = scssName(id);
    const { namespace, generated } = options.scss ?? {};

    names.set(id, {
      css: own?.css ?? (mayHaveVariable ? cssName(id) : undefined),
      scss: own?.scss
        ? { ...own.scss, namespace }
        : variable === undefined
          ? undefined
          : { variable, namespace, file: generated?.fileOf(variable) },
      less: own?.less ?? lessName(id),
      js: options.js && scriptReference(path, options.js),
    });
  }
  return names;
}

function namer(
  sigil: Sigil,
  naming: VariableNaming | undefined,
  paths: ReadonlyMap<string, readonly string[]>,
): (id: string) => string | undefined {
  if (!naming) return () => undefined;
  const learnt = naming.generated?.match(paths, naming.prefix);
  if (learnt) return (id) => learnt.get(id);

  const prefix = naming.prefix?.replace(/^(?:--|[$@])|-$/g, '');
  return (id) => {
    const name = joinPath(
      [...(prefix ? [prefix] : []), ...(paths.get(id) ?? [])],
      naming.case ?? 'kebab',
    );
    const isValid = name !== '' && (sigil !== '$' || !/^\d/.test(name));
    return isValid ? sigil + name : undefined;
  };
}

function scriptReference(path: readonly string[], naming: ScriptNaming): ScriptReference {
  const { from, object, isDefault } = naming;
  const members = naming.case ? [joinPath(path, naming.case)] : withoutRootKey(path);
  return { from, object, isDefault, members };
}
