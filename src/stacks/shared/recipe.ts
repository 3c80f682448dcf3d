import { isRecord, memberOf } from '../../data/records.js';
import type { Setting } from '../../tokens/read/libraries/theme-reader.js';

/** A project's setting as JSON, with the places at which it takes something from its library. */
export type Recipe =
  | { readonly kind: 'value'; readonly value: Setting['value'] }
  | { readonly kind: 'list'; readonly items: readonly Recipe[] }
  | {
      readonly kind: 'object';
      readonly spreads: readonly Recipe[];
      readonly members: readonly (readonly [key: string, recipe: Recipe])[];
    }
  | {
      readonly kind: 'export';
      readonly source: string;
      readonly path: readonly string[];
      readonly args?: readonly Recipe[];
    };

type Load = (specifier: string) => Promise<unknown>;

/** What comes from a package other than the `library` is left out, and so is never run. */
export function recipeOf(setting: Setting, library: RegExp): Recipe {
  const recipesOf = (settings: readonly Setting[]): Recipe[] =>
    settings.map((item) => recipeOf(item, library));
  const { origin, state, value } = setting;

  if (origin && library.test(origin.source)) {
    const { source, path, args } = origin;
    return { kind: 'export', source, path, args: args && recipesOf(args) };
  }
  if (state !== 'known' || value !== undefined) return { kind: 'value', value };

  const entries = setting.entries();
  if (Array.isArray(setting.toData()))
    return { kind: 'list', items: recipesOf(entries.map(([, item]) => item)) };
  return {
    kind: 'object',
    spreads: recipesOf(setting.spreads),
    members: entries.map(([key, member]) => [key, recipeOf(member, library)]),
  };
}

/** The value of a recipe. A member that is not known is left out, so that its default holds. */
export async function followRecipe(recipe: Recipe, load: Load): Promise<unknown> {
  const followAll = (recipes: readonly Recipe[]): Promise<unknown[]> =>
    Promise.all(recipes.map((item) => followRecipe(item, load)));

  if (recipe.kind === 'value') return recipe.value;
  if (recipe.kind === 'list') return followAll(recipe.items);
  if (recipe.kind === 'object') {
    const spreads = await followAll(recipe.spreads);
    const values = await followAll(recipe.members.map(([, member]) => member));
    return Object.fromEntries([
      ...spreads.filter(isRecord).flatMap((spread) => Object.entries(spread)),
      ...recipe.members.flatMap(([key], index): [string, unknown][] =>
        values[index] === undefined ? [] : [[key, values[index]]],
      ),
    ]);
  }

  const exported = exportOf(await load(recipe.source), recipe.path);
  if (!recipe.args) return exported;
  const args = await followAll(recipe.args);
  return typeof exported === 'function' && !args.includes(undefined)
    ? (exported as (...args: unknown[]) => unknown)(...args)
    : undefined;
}

/** A CommonJS module is its own default export, and an imported one may have its names only there. */
export function exportOf(module: unknown, path: readonly string[]): unknown {
  const main = memberOf(module, 'default') ?? module;
  if (path[0] === 'default') return path.slice(1).reduce(memberOf, main);
  return path.reduce(memberOf, module) ?? path.reduce(memberOf, main);
}

/** The paths in a setting at and below which the application may have what its recipe does not. */
export function gapsIn(setting: Setting, library: RegExp): string[][] {
  const hasGaps = (part: Setting): boolean => gapsIn(part, library).length > 0;
  const { origin, spreads } = setting;
  if (origin && library.test(origin.source)) return origin.args?.some(hasGaps) ? [[]] : [];

  const isWhole = spreads.length > 0 ? !spreads.some(hasGaps) : setting.isCertain;
  if (!isWhole) return [[]];
  return setting
    .entries()
    .flatMap(([key, member]) => gapsIn(member, library).map((path) => [key, ...path]));
}

/** Whether one of the gaps lies at a path, above it or below it. */
export function touchesGap(path: readonly string[], gaps: readonly (readonly string[])[]): boolean {
  return gaps.some((gap) => gap.every((key, index) => (path[index] ?? key) === key));
}
