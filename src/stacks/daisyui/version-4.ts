import { isRecord, memberOf, scalarText, type DataRecord } from '../../data/records.js';
import type { InstalledPackage, Setting } from '../../tokens/read/libraries/theme-reader.js';
import { exportOf, followRecipe, gapsIn, recipeOf } from '../shared/recipe.js';
import type { Themes, ThemeValue } from './themes.js';

const BUILT_IN = /^daisyui\/src\/theming\/themes(?:\.js)?$/;

interface Theming {
  injectThemes(
    addBase: () => void,
    config: (path: string) => unknown,
    themes: unknown,
  ): { includedThemesObj: DataRecord; themeOrder: string[] };
}

/** Version 4 has its options in Tailwind's config, and works out the colours that a theme leaves out. */
export async function themesOf4(
  daisy: InstalledPackage,
  exports: Setting | undefined,
): Promise<Themes> {
  const options = exports?.get('default', 'daisyui');
  const recipe = options && recipeOf(options, BUILT_IN);

  const { themes, colorNames } = await daisy.run({ recipe }, async (load) => {
    const defaultOf = async (name: string): Promise<unknown> =>
      exportOf(await load(`./src/theming/${name}.js`), ['default']);
    const given = recipe && (await followRecipe(recipe, () => load('./src/theming/themes.js')));
    const { includedThemesObj, themeOrder } = (
      (await defaultOf('functions')) as Theming
    ).injectThemes(
      () => undefined,
      (path) => memberOf(given, path.replace('daisyui.', '')),
      await defaultOf('themes'),
    );
    return {
      themes: themeOrder.map((name) => [name, includedThemesObj[name]] as const),
      colorNames: (await defaultOf('colorNames')) as Record<string, string>,
    };
  });

  const colors = new Map(Object.entries(colorNames).map(([name, variable]) => [variable, name]));
  const placeOf = (name: string, variable: string): ThemeValue['place'] =>
    options
      ?.get('themes')
      .entries()
      .map(([, item]) => item.get(name, colors.get(variable) ?? variable))
      .find(({ state }) => state === 'known')?.place;
  const valuesOf = (name: string, values: unknown): Map<string, ThemeValue> =>
    new Map(
      Object.entries(isRecord(values) ? values : {})
        .filter(([key]) => key.startsWith('--'))
        .map(([key, value]) => [
          key,
          { value: scalarText(value) ?? '', place: placeOf(name, key) },
        ]),
    );

  return {
    byName: new Map(themes.map(([name, values]) => [name, valuesOf(name, values)])),
    base: themes[0]?.[0],
    dark: scalarText(options?.get('darkTheme').value),
    colors,
    root: scalarText(options?.get('themeRoot').value) ?? ':root',
    isCertain: options !== undefined && gapsIn(options.get('themes'), BUILT_IN).length === 0,
  };
}
