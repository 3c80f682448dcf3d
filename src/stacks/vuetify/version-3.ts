import { memberOf, scalarText } from '../../data/records.js';
import type {
  InstalledPackage,
  LibraryToken,
  Setting,
} from '../../tokens/read/libraries/theme-reader.js';
import { parseColor, toBytes } from '../../values/color.js';
import { recipeOf } from '../shared/recipe.js';
import {
  colorNamesOf,
  LIBRARY_DATA,
  withLibraryData,
  writtenColors,
  type Palette,
  type Palettes,
} from './palettes.js';

interface Theming {
  createTheme(options: unknown): {
    readonly computedThemes: { readonly value: Record<string, { readonly colors: Palette }> };
  };
}

interface Helpers {
  mergeDeep(beneath: unknown, over: unknown): unknown;
}

/** Versions 3 and 4 work out a colour for the text on each colour, and its variations. */
export async function palettesOf3(
  vuetify: InstalledPackage | undefined,
  options: Setting | undefined,
): Promise<Palettes> {
  const own = options?.get('theme', 'themes').entries() ?? [];
  const written = Object.fromEntries(
    own.map(([name, theme]) => [name, writtenColors(theme.get('colors'))]),
  );
  const names = namesOfThemes(options);
  if (!vuetify) return { ...names, themes: written };

  try {
    return { ...names, themes: await computedBy(vuetify, options) };
  } catch (error) {
    const [failure] = (error instanceof Error ? error.message : String(error)).split('\n');
    return { ...names, themes: written, failure };
  }
}

function computedBy(
  vuetify: InstalledPackage,
  options: Setting | undefined,
): Promise<Palettes['themes']> {
  const recipes = (options ? [options.get('blueprint', 'theme'), options.get('theme')] : []).map(
    (theme) => recipeOf(theme, LIBRARY_DATA),
  );
  return vuetify.run(recipes, async (load) => {
    const loadOwn = async (name: string): Promise<unknown> =>
      load((await vuetify.file(`lib/${name}.mjs`))?.file ?? `./lib/${name}.js`);
    const theming = (await loadOwn('composables/theme')) as Theming;
    const helpers = (await loadOwn('util/helpers')) as Helpers;
    const [blueprint, own] = await Promise.all(
      recipes.map((recipe) => withLibraryData(recipe, vuetify, load)),
    );

    const merged = helpers.mergeDeep(blueprint, own);
    const { computedThemes } = theming.createTheme({
      themes: memberOf(merged, 'themes') ?? {},
      variations: memberOf(merged, 'variations') ?? false,
    });
    return Object.fromEntries(
      Object.entries(computedThemes.value).map(([name, { colors }]) => [name, colors]),
    );
  });
}

/** The project's own themes of one scheme. */
export function ownThemes(options: Setting | undefined, isDark: boolean): string[] {
  return (options?.get('theme', 'themes').entries() ?? [])
    .filter(([name, theme]) => (theme.get('dark').value ?? name === 'dark') === isDark)
    .map(([name]) => name);
}

function namesOfThemes(options: Setting | undefined): Pick<Palettes, 'base' | 'dark'> {
  const named = scalarText(options?.get('theme', 'defaultTheme').value);
  const ofScheme = (builtIn: string, isDark: boolean): string => {
    const own = ownThemes(options, isDark);
    return own.includes(builtIn) ? builtIn : (own[0] ?? builtIn);
  };
  const isChosenLater = options?.get('theme', 'defaultTheme').state === 'unknown';
  const unnamed = isChosenLater ? ofScheme('light', false) : 'light';
  const base = named === undefined || named === 'system' ? unnamed : named;
  const isDark = base === 'dark' || ownThemes(options, true).includes(base);
  return { base, dark: isDark ? base : ofScheme('dark', true) };
}

export function prefixOf(options: Setting | undefined): string {
  return scalarText(options?.get('theme', 'prefix').value) ?? 'v-';
}

/** A variable holds the channels alone, and version 3 drops the alpha. */
export function toChannels(color: string, major: number): string | undefined {
  const parsed = parseColor(/^[\da-f]+$/i.test(color) ? `#${color}` : color);
  const alpha = parsed && major > 3 && parsed.alpha < 1 ? [parsed.alpha] : [];
  return parsed && [...toBytes(parsed).slice(0, 3), ...alpha].join(', ');
}

/** How versions 3 and 4 spell a colour. An `on-` colour is for text on one colour alone. */
export function namesIn3(name: string, prefix: string): Omit<LibraryToken, 'value'> {
  const variable = `--${prefix}theme-${name}`;
  const path = [`v-${name}`];
  if (name.startsWith('on-'))
    return { path, variable, classes: [name], surface: 'text', isNeverOffered: true };
  return {
    path,
    variable,
    keys: { colors: [name] },
    classes: ['text', 'bg', 'border'].map((utility) => `${utility}-${name}`),
    isNeverOffered: /^surface-bright$|-(?:lighten|darken)-\d+$/.test(name),
  };
}

/** Its components have hundreds of variables. A colour is known only if some theme has it. */
export function variablesOf3(palettes: Palettes, prefix: string, isWhole: boolean): RegExp {
  const known = [
    ...colorNamesOf(palettes),
    '(?:.+-)?overlay-multiplier',
    '(?:on-)?(?:kbd|code|dark|light)',
  ];
  const ofTheme = isWhole ? `(?:${known.join('|')})$` : '';
  return new RegExp(`^--(?:v-|${prefix})(?:(?!theme-)|theme-${ofTheme})`);
}
