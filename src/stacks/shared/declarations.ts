import path from 'node:path';
import { atRule, rule, type AnyNode } from 'postcss';
import { isStylesheet } from '../../tokens/read/carriers/open.js';
import { THEME_SWITCH } from '../../tokens/read/definition.js';
import { scopeOfBlock, type BlockScope } from '../../tokens/read/dialects/theme-selectors.js';
import type {
  LibraryToken,
  SheetVariable,
  ThemePlace,
  ThemeProject,
} from '../../tokens/read/libraries/theme-reader.js';

/** A custom property as it is set for a whole page. */
export interface Declared {
  readonly name: string;
  readonly value: string;
  readonly scope: BlockScope;
  readonly place?: ThemePlace;
}

type Values = Pick<LibraryToken, 'value' | 'themes' | 'element' | 'place' | 'doubt'>;

const PREPROCESSED = /[$@][\w{-]|#\{/;

/** Where the blocks with these preludes apply. Nothing for those that style a part of the page. */
export function scopeWithin(
  within: readonly string[],
  appRoots: readonly string[] = [],
): BlockScope | undefined {
  const blocks = within.map((prelude): AnyNode => {
    const [, name, params] = /^@([\w-]+)\s*(.*)/s.exec(prelude) ?? [];
    return name === undefined ? rule({ selector: prelude }) : atRule({ name, params });
  });
  const scope = scopeOfBlock(blocks, appRoots);
  return scope?.element?.startsWith(':') && scope.element !== THEME_SWITCH ? undefined : scope;
}

export function onPage(
  variables: readonly SheetVariable[],
  appRoots: readonly string[] = [],
): Declared[] {
  return variables.flatMap(({ name, value, within, place }) => {
    const scope = name.startsWith('--') ? scopeWithin(within, appRoots) : undefined;
    return scope ? { name, value, scope, place } : [];
  });
}

/** What the stylesheets among a project's theme files set for the whole page. */
export async function declaredByProject(
  project: ThemeProject,
  appRoots: readonly string[] = [],
): Promise<Declared[]> {
  const sheets = project.files.filter(({ file }) => isStylesheet(file));
  const variables = await Promise.all(sheets.map((file) => project.variables(file)));
  return onPage(variables.flat(), appRoots);
}

export function isBase({ scope }: Pick<Declared, 'scope'>): boolean {
  return scope.themes.length === 0 && !scope.isResponsive;
}

/** The values of one variable, from the library's declarations and then the project's. */
export function valuesFrom(
  defaults: readonly Declared[],
  own: readonly Declared[],
): Values | undefined {
  const known = [...defaults, ...own.filter(({ value }) => !PREPROCESSED.test(value))];
  const base = known.findLast(isBase);
  if (!base) return undefined;

  const themed = known.filter(({ scope }) => scope.themes.length > 0 && !scope.isResponsive);
  const isContested = (item: Declared): boolean =>
    own.some(
      (other) =>
        other.place?.file !== item.place?.file &&
        other.value !== item.value &&
        other.scope.themes.join() === item.scope.themes.join(),
    );
  const unsure = own.find(
    (item) => !known.includes(item) || item.scope.isResponsive || isContested(item),
  );
  return {
    value: base.value,
    themes: Object.fromEntries(themed.map(({ scope, value }) => [scope.themes.join('-'), value])),
    element: (defaults.findLast(isBase) ?? base).scope.element,
    place: base.place,
    doubt:
      unsure &&
      `${path.basename(unsure.place?.file ?? '')} may give it another value, so check before you use it.`,
  };
}

/** The classes and attributes that turn the themes of some declarations on. */
export function themeSelectorsOf(declared: readonly Pick<Declared, 'scope'>[]): string[] {
  return [...new Set(declared.flatMap(({ scope }) => scope.hooks ?? []))];
}
