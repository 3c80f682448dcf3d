import type { LoadedTokens } from '../loaded-tokens.js';
import type { Definition } from '../read/definition.js';

/** An entry of a theme of utility classes that only passes a variable on: `--color-x: var(--x)`. */
export interface ClassAlias {
  readonly id: string;
  readonly definition: Definition;
  /** As it ends a class. */
  readonly key: string;
  /** The custom property that it passes on. */
  readonly target: string;
}

const ONE_VARIABLE = /^(?:\w+\(\s*)?var\((--[\w-]+)\)(?:\s*\))?$/;

/** By the id of the token that each gives classes to. An alias with a name of its own is a token like any other. */
export function findClassAliases(
  tokens: LoadedTokens,
  isOwn: (definition: Definition) => boolean,
): Map<string, ClassAlias> {
  const aliases = new Map<string, ClassAlias>();
  for (const { id, references } of tokens.all()) {
    const [definition, ...others] = tokens.table.all(id).filter(isOwn);
    const key = references.tailwind?.key;
    const value = typeof definition?.value === 'string' ? definition.value : '';
    const target = ONE_VARIABLE.exec(value)?.[1];
    if (!definition || others.length > 0 || key === undefined || !target?.endsWith(`-${key}`))
      continue;
    const token = tokens.byVariable(target);
    if (token && !token.references.tailwind) aliases.set(token.id, { id, definition, key, target });
  }
  return aliases;
}

/** The names of a new variable and of its alias, of which `name` may be either. */
export function namesLike(
  { definition, key, target }: ClassAlias,
  name: string,
): { variable: string; key: string; alias: string | undefined } {
  const head = target.slice(0, -key.length);
  const namespace = definition.references?.css?.slice(0, -key.length);
  const isAlias =
    namespace !== undefined && name.startsWith(namespace) && !head.startsWith(namespace);
  const own = name.slice((isAlias ? namespace : name.startsWith(head) ? head : '--').length);
  return {
    variable: isAlias ? head + own : name,
    key: own,
    alias: namespace === undefined ? undefined : namespace + own,
  };
}
