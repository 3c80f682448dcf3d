import { groupBy } from '../../../data/group-by.js';
import type { TokenReferences } from '../../../values/references.js';
import {
  categoryOfScale,
  keyOfVariable,
  type TailwindTheme,
  type ThemeKey,
} from '../../../values/tailwind.js';
import type { Definition, TailwindFacts, ThemeVariable } from '../definition.js';
import { defaultValuesOf, type DefaultValue } from './default-theme.js';

export interface TailwindSetup extends TailwindTheme {
  /** Whether Tailwind 4 searches every file but stylesheets for the variables of its theme. */
  readonly searchesAllFiles: boolean;
}

interface Names {
  readonly definitions: readonly Definition[];
  readonly placeholders: readonly Definition[];
}

/** Gives the variables of `@theme` their classes, and lays Tailwind's own theme beneath the project's. */
export function composeTailwind(
  given: Names,
  facts: readonly [TailwindFacts, ...TailwindFacts[]],
): Names & { tailwind: TailwindSetup } {
  const version = facts.some((item) => item.version === 4) ? 4 : 3;
  const prefix = facts.findLast((item) => item.prefix)?.prefix ?? '';
  const declared = new Map(facts.flatMap((item) => [...(item.declared ?? [])]));
  const prefixed = (variable: string): string =>
    version === 4 && prefix ? `--${prefix}-${variable.slice(2)}` : variable;

  const outside = new Set(
    given.definitions.flatMap(({ isInTheme, references, when }) =>
      isInTheme || when ? [] : references?.css,
    ),
  );
  const withKey = (definition: Definition): Definition => {
    const variable = definition.references?.css ?? '';
    const own = declared.get(variable);
    if (!own) return definition;
    const references = outside.has(variable)
      ? { css: variable }
      : { css: prefixed(variable), emitted: own.emitted };
    const tailwind = keyIn(variable, declared);
    return {
      ...definition,
      category: tailwind && ownCategory(tailwind),
      references: { ...references, tailwind },
    };
  };
  // The theme is a layer, beneath all that stands in none.
  const definitions = given.definitions
    .filter(({ isInTheme, references }) => !(isInTheme && outside.has(references?.css)))
    .map(withKey);
  const placeholders = given.placeholders.map(withKey);

  const ownNames = new Set(
    [...definitions, ...placeholders].flatMap(({ references }) => namesIn(references)),
  );
  const defaults = defaultValuesOf(version)
    .filter(
      ({ key, variable }) =>
        !facts.some(({ removes }) =>
          removes?.({ scale: key?.scale ?? '', path: variable ?? key?.path ?? '' }),
        ),
    )
    .map((item) => defineDefault(item, facts[0], prefixed))
    .filter(({ references }) => !namesIn(references).some((name) => ownNames.has(name)));

  const all = {
    definitions: [...defaults.filter(({ value }) => value), ...definitions],
    placeholders: [...defaults.filter(({ value }) => !value), ...placeholders],
  };
  const keys = [...all.definitions, ...all.placeholders].flatMap(
    ({ references }) => references?.tailwind ?? [],
  );
  return {
    ...all,
    tailwind: {
      version,
      prefix,
      keys: new Map(
        Array.from(
          groupBy(keys, ({ scale }) => scale),
          ([scale, own]) => [scale, new Set(own.map(({ key }) => key))],
        ),
      ),
      replaced: new Set(facts.flatMap(({ replaced = [] }) => replaced)),
      byPath: new Map(keys.map((key) => [key.path, key])),
      searchesAllFiles: !facts.some(({ hasOwnSources }) => hasOwnSources),
    },
  };
}

/** A colour's name may say that it is for borders. */
function ownCategory({ scale }: ThemeKey): Definition['category'] {
  const category = categoryOfScale(scale);
  return category === 'colors' ? undefined : category;
}

function keyIn(
  variable: string,
  declared: ReadonlyMap<string, ThemeVariable>,
): ThemeKey | undefined {
  const key = keyOfVariable(variable);
  if (key?.scale !== 'fontSize' && key?.scale !== 'fontFamily') return key;
  const has = (part: string): boolean => declared.has(`${variable}--${part}`);
  const isMore = [
    'letter-spacing',
    'font-weight',
    'font-feature-settings',
    'font-variation-settings',
  ].some(has);
  // A size that Tailwind has too keeps Tailwind's line height.
  const hasLeading =
    has('line-height') || (key.scale === 'fontSize' && /^(?:xs|sm|base|lg|\d?xl)$/.test(key.key));
  return { ...key, alsoSets: isMore ? 'more' : hasLeading ? 'line-height' : undefined };
}

function namesIn({ css, tailwind }: TokenReferences = {}): string[] {
  return [
    ...(css === undefined ? [] : [css]),
    ...(tailwind ? [`${tailwind.scale} ${tailwind.key}`] : []),
  ];
}

function defineDefault(
  { key, variable, value }: DefaultValue,
  { document, keys }: TailwindFacts,
  prefixed: (variable: string) => string,
): Definition {
  const tailwind: ThemeKey | undefined = key && {
    ...key,
    isOnlyForClasses: true,
    alsoSets: key.scale === 'fontSize' ? 'line-height' : undefined,
  };
  return {
    document,
    keys,
    path: key ? ['tailwind', key.scale, key.key] : ['tailwind', variable?.slice(2) ?? ''],
    value: value?.replace('--spacing', prefixed('--spacing')),
    category: key ? categoryOfScale(key.scale) : null,
    references: { css: variable && prefixed(variable), emitted: 'on-use', tailwind },
    isStylesheetText: true,
    isInherited: true,
    isBuiltIn: true,
  };
}
