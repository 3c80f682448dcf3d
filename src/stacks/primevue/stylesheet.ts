import { isRecord, memberOf } from '../../data/records.js';
import type { InstalledPackage } from '../../tokens/read/libraries/theme-reader.js';
import { followRecipe, type Recipe } from '../shared/recipe.js';
import { THEME_MODULES } from './options.js';

/** What PrimeVue declares on every page. */
export interface Stylesheet {
  readonly light: ReadonlyMap<string, string>;
  /** Only those that the dark scheme sets anew. */
  readonly dark: ReadonlyMap<string, string>;
  /** The components, each of which declares more when it is first shown. */
  readonly components: readonly string[];
}

interface Styled {
  definePreset(preset: unknown, extension: unknown): unknown;
  readonly Theme: {
    setTheme(theme: unknown): void;
    getCommon(name: string): Readonly<Record<'primitive' | 'semantic', { css?: string }>>;
  };
}

const DARK = '.dark-scheme';

export async function stylesheetOf(
  themes: InstalledPackage,
  recipes: readonly Recipe[],
  prefix: string,
): Promise<Stylesheet> {
  const { css, components } = await themes.run({ recipes, prefix }, async (load) => {
    const styled = (await load('@primeuix/styled')) as Styled;
    // Both packages pass on the functions of this one, and keep a folder for each preset.
    const loadOwn = async (source: string): Promise<unknown> => {
      const folder = source.replace(THEME_MODULES, '');
      const file = await themes.file(`dist${folder}/index.mjs`, `.${folder}/index.mjs`);
      return folder !== '' && file ? load(file.file) : styled;
    };
    const layers = await Promise.all(recipes.map((recipe) => followRecipe(recipe, loadOwn)));
    const preset = layers
      .filter(isRecord)
      .reduce<unknown>((beneath, layer) => styled.definePreset(beneath, layer), {});

    styled.Theme.setTheme({ preset, options: { prefix, darkModeSelector: DARK } });
    const { primitive, semantic } = styled.Theme.getCommon('common');
    return {
      css: `${primitive.css ?? ''}${semantic.css ?? ''}`,
      components: Object.keys(memberOf(preset, 'components') ?? {}),
    };
  });
  return { light: variablesIn(css, false), dark: variablesIn(css, true), components };
}

function variablesIn(css: string, isDark: boolean): Map<string, string> {
  const blocks = [...css.matchAll(/([^{}]*)\{([^{}]*)\}/g)]
    .filter(([, selector = '']) => selector.includes(DARK) === isDark)
    .map(([, , declarations = '']) => declarations);
  return new Map(
    Array.from(blocks.join(';').matchAll(/(--[\w-]+):([^;]+)/g), ([, name = '', value = '']) => [
      name,
      value,
    ]),
  );
}
