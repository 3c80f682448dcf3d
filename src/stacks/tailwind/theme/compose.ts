import type { Names } from '../../../tokens/read/compiler.js';
import type { Definition } from '../../../tokens/read/definition.js';
import { BY_PREFERENCE } from '../../../values/schemes.js';
import {
  isEntryOf,
  type TailwindSetup,
  type TailwindTheme,
  type ThemeEntry,
  type ThemeKey,
} from '../../../values/tailwind.js';
import { classesOf } from '../classes/theme-classes.js';
import { categoryOfScale, holdsTokens } from '../scales.js';
import { DeclaredVariables } from './declared-variables.js';
import type { DefaultValue } from './default-theme.js';
import type { TailwindFacts } from './facts.js';
import { themeOf3 } from './theme-3.js';
import { themeOf4 } from './theme-4.js';
import type { Theme } from './theme.js';
import { keyOfVariable } from './variables.js';

/** Gives the project's theme its classes, leaves out what Tailwind drops of it, and lays Tailwind's own beneath. */
export function composeTailwind(
  given: Names,
  stated: readonly TailwindFacts[],
  version: 3 | 4,
): Names & { tailwind: TailwindSetup } {
  const facts = withoutRepeats(stated);
  const prefix = prefixOf(facts, version);
  const theme = version === 3 ? themeOf3(facts) : themeOf4(facts, prefix);
  const keys = keysOf(theme);
  const variables = new DeclaredVariables(theme, prefix, given.definitions);

  /** Nothing if another has its place. */
  const inEffect = (key: ThemeKey | undefined): ThemeKey | undefined => {
    const entry = key && keys.get(key.scale)?.get(key.key);
    return entry && isEntryOf(key, entry) ? { ...key, alsoSets: entry.alsoSets } : undefined;
  };
  const settle = (definition: Definition): Definition | [] => {
    const { css = '', tailwind: fromConfig } = definition.references ?? {};
    if (fromConfig) {
      const tailwind = inEffect(fromConfig);
      if (tailwind) return { ...definition, references: { tailwind } };
      // `theme()` still reads a key of Tailwind 3 that has no class.
      return version === 3 ? definition : [];
    }
    if (variables.isDropped(definition)) return [];

    const name = css.replaceAll('\\', '');
    if (!theme.variables.get(name)?.place) return definition;
    const key = variables.givesItsValueToClasses(name) ? inEffect(keyOfVariable(name)) : undefined;
    const tailwind = key && holdsTokens(key.scale) ? key : undefined;
    return {
      ...definition,
      category: tailwind && ownCategory(tailwind),
      references: { ...variables.referencesOf(css), tailwind },
    };
  };
  const definitions = given.definitions.flatMap(settle);
  const placeholders = given.placeholders.flatMap(settle);

  const ownNames = new Set(
    [...definitions, ...placeholders].flatMap(({ references: { css, tailwind } = {} }) => [
      css,
      tailwind?.path,
    ]),
  );
  const isLeft = ({ key, variable }: DefaultValue): boolean =>
    variable === undefined
      ? inEffect(key) !== undefined &&
        (key?.path === '--spacing'
          ? variables.givesItsValueToClasses(key.path)
          : !ownNames.has(key?.path))
      : !ownNames.has(variables.prefixed(variable));
  const defaults = facts
    .slice(0, 1)
    .flatMap((place) =>
      theme.defaults
        .filter(isLeft)
        .map((item) => defineDefault({ ...item, key: inEffect(item.key) }, place, variables)),
    );

  const all = {
    definitions: [...defaults.filter(({ value }) => value), ...definitions],
    placeholders: [...defaults.filter(({ value }) => !value), ...placeholders],
  };
  const named = [...all.definitions, ...all.placeholders].flatMap(
    ({ references }) => references?.tailwind ?? [],
  );
  const scales = { version, keys, replaced: new Set(theme.replaced) };
  return {
    ...all,
    tailwind: {
      ...scales,
      prefix,
      classes: classesOf({ ...scales, unknown: unknownPathsOf(facts, version) }),
      darkSwitch:
        facts.findLast(({ darkSwitch }) => darkSwitch !== undefined)?.darkSwitch ?? BY_PREFERENCE,
      utilities: facts.flatMap(({ utilities }) =>
        utilities?.version === version && prefix === '' ? utilities.list : [],
      ),
      byPath: new Map(named.map((key) => [key.path, key])),
      searchesAllFiles: !facts.some(({ hasOwnSources }) => hasOwnSources),
      hasEntry: facts.some(({ loads }) => loads?.includes('utilities')),
      variables: new Set(theme.variables.keys()),
      declared: new Map(
        definitions.flatMap(({ isInTheme, when, value, references: { css, emitted } = {} }) =>
          isInTheme && !when && css && emitted !== 'never' ? [[css, value]] : [],
        ),
      ),
    },
  };
}

/** A source that another imports counts where it is imported. */
function withoutRepeats(facts: readonly TailwindFacts[]): TailwindFacts[] {
  const chainOf = ({ via = [], document }: TailwindFacts): string[] => [...via, document.file];
  const imported = new Set(facts.flatMap((item) => chainOf(item).slice(1)));
  return facts.filter((item) => !imported.has(chainOf(item)[0] ?? ''));
}

/** Tailwind 3 has all of its theme in a config, so without one nothing is known of it. */
function unknownPathsOf(facts: readonly TailwindFacts[], version: 3 | 4): string[] {
  const configs = facts.flatMap(({ configTheme }) => configTheme ?? []);
  if (version === 3 && configs.length === 0) return [''];
  return configs.flatMap(({ unknown, hasDefaults }) => (hasDefaults ? unknown : ''));
}

/** In Tailwind 4 a stylesheet's goes before a config's, and has no dash. */
function prefixOf(facts: readonly TailwindFacts[], version: 3 | 4): string {
  const stated = facts.filter(({ prefix }) => prefix);
  const { prefix = '' } = stated.findLast(({ configTheme }) => !configTheme) ?? stated.at(-1) ?? {};
  return version === 4 ? prefix.replace(/-$/, '') : prefix;
}

function keysOf({ entries, hidden }: Theme): TailwindTheme['keys'] {
  const keys = new Map<string, Map<string, ThemeEntry | null>>();
  const set = ({ scale, key }: ThemeEntry, entry: ThemeEntry | null): void =>
    void keys.set(scale, (keys.get(scale) ?? new Map<string, null>()).set(key, entry));

  for (const entry of hidden) set(entry, null);
  // A colour's default is that of a bare `border`, and has no class.
  for (const entry of entries)
    if (entry.key !== 'DEFAULT' || categoryOfScale(entry.scale) !== 'colors') set(entry, entry);
  return keys;
}

/** A colour's name may say that it is for borders. */
function ownCategory({ scale }: ThemeKey): Definition['category'] {
  const category = categoryOfScale(scale);
  return category === 'colors' ? undefined : category;
}

function defineDefault(
  { key, variable, value }: DefaultValue,
  { document, keys }: TailwindFacts,
  variables: DeclaredVariables,
): Definition {
  return {
    document,
    keys,
    path: key ? ['tailwind', key.scale, key.key] : ['tailwind', variable?.slice(2) ?? ''],
    value: value?.replace('--spacing', variables.prefixed('--spacing')),
    category: key ? categoryOfScale(key.scale) : null,
    references: {
      css: variable && variables.prefixed(variable),
      emitted: 'on-use',
      tailwind: key && { ...key, isOnlyForClasses: true },
    },
    isStylesheetText: true,
    isInherited: true,
    isBuiltIn: true,
  };
}
