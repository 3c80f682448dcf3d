import type { InstalledPackage, Setting } from '../../tokens/read/libraries/theme-reader.js';
import { followRecipe, type Recipe } from '../shared/recipe.js';

/** What options may take from the library: its Material colours and its blueprints. */
export const LIBRARY_DATA = /^vuetify\/(?:(?:lib|es5)\/)?(?:util\/colors|blueprints)\b/;

/** The themes of one instance, in any version. */
export interface Palettes {
  /** The colours of each theme, by their names. */
  readonly themes: Readonly<Record<string, Palette | undefined>>;
  /** The one that a page starts with. */
  readonly base: string;
  readonly dark: string;
  /** Why only the project's own colours are known, if so. */
  readonly failure?: string;
}

export type Palette = Readonly<Record<string, string | undefined>>;

/** The options as data, with what they take from the library. */
export function withLibraryData(
  recipe: Recipe,
  vuetify: InstalledPackage,
  load: (specifier: string) => Promise<unknown>,
): Promise<unknown> {
  return followRecipe(recipe, async (source) => {
    const name = source.replace(/^vuetify\/(?:(?:lib|es5)\/)?|\.m?js$/g, '');
    const paths = [`es5/${name}`, `lib/${name}`, `lib/${name}/index`];
    const file = await vuetify.file(...paths.flatMap((stem) => [`${stem}.mjs`, `${stem}.js`]));
    return file && load(file.file);
  });
}

/** The colours that are written out in an object. */
export function writtenColors(colors: Setting | undefined): Palette {
  return Object.fromEntries(
    (colors?.entries() ?? []).flatMap(([name, color]) => {
      const value = color.value ?? color.get('base').value;
      return typeof value === 'string' ? [[name, value]] : [];
    }),
  );
}

export function colorNamesOf({ themes }: Palettes): string[] {
  const names = Object.values(themes).flatMap((palette) => Object.keys(palette ?? {}));
  // Any other name makes no variable.
  return [...new Set(names)].filter((name) => /^[\w-]+$/.test(name));
}
