import { isRecord, memberOf } from '../../data/records.js';
import type {
  InstalledPackage,
  LibraryToken,
  Setting,
  ThemeProject,
} from '../../tokens/read/libraries/theme-reader.js';
import { recipeOf } from '../shared/recipe.js';
import {
  colorNamesOf,
  LIBRARY_DATA,
  withLibraryData,
  writtenColors,
  type Palette,
  type Palettes,
} from './palettes.js';

const VARIATION = /^(.+)-(lighten|darken)(\d)$/;

type Framework = new (options: unknown) => {
  readonly framework: { readonly theme: { readonly parsedTheme: Record<string, unknown> } };
};

/** The defaults are data in the package. Only the variations need its code, and that needs Vue. */
export async function palettesOf2(
  vuetify: InstalledPackage | undefined,
  options: Setting | undefined,
  project: ThemeProject,
): Promise<Palettes> {
  const theme = options?.get('theme');
  const preset = await vuetify?.file('lib/presets/default/index.js');
  const defaults = preset && (await project.script(preset)).exports.get('preset', 'theme');
  const recipe = theme && recipeOf(theme, LIBRARY_DATA);
  const hasVue = vuetify !== undefined && project.installed('vue')?.major === 2;

  const paletteOf = async (name: string): Promise<Palette> => {
    const computed = await vuetify?.run({ recipe, name, hasVue }, async (load) => {
      const given = recipe && (await withLibraryData(recipe, vuetify, load));
      if (!hasVue) return memberOf(memberOf(given, 'themes'), name);
      const Vuetify = (await load('./dist/vuetify.js')) as Framework;
      const own = { ...(isRecord(given) ? given : {}), dark: name === 'dark', disable: false };
      return new Vuetify({ theme: own }).framework.theme.parsedTheme;
    });
    return {
      ...writtenColors(defaults?.get('themes', name)),
      ...writtenColors(theme?.get('themes', name)),
      ...flattened(computed),
    };
  };
  return {
    themes: { light: await paletteOf('light'), dark: await paletteOf('dark') },
    base: theme?.get('dark').value === true ? 'dark' : 'light',
    dark: 'dark',
  };
}

function flattened(colors: unknown): Palette {
  return Object.fromEntries(
    Object.entries(isRecord(colors) ? colors : {}).flatMap(([name, color]) =>
      Object.entries(isRecord(color) ? color : { base: color }).flatMap(([step, value]) => {
        const key = step === 'base' ? name : `${name}-${step}`;
        const isKept = step === 'base' || VARIATION.test(key);
        return isKept && typeof value === 'string' ? [[key, value]] : [];
      }),
    ),
  );
}

export function hasCustomProperties(options: Setting | undefined): boolean {
  return options?.get('theme', 'options', 'customProperties').value === true;
}

/** How version 2 spells a colour. A variation takes two classes, or two words in a prop. */
export function namesIn2(name: string, hasVariables: boolean): Omit<LibraryToken, 'value'> {
  const isPlain = !VARIATION.test(name) && name !== 'anchor';
  return {
    path: [`v-${name}`],
    variable: hasVariables ? `--v-${name}${VARIATION.test(name) ? '' : '-base'}` : undefined,
    keys: isPlain ? { colors: [name] } : undefined,
    classes: isPlain ? [name, `${name}--text`] : undefined,
    isNeverOffered: !isPlain,
  };
}

/** Without `customProperties`, version 2 has no variable at all. */
export function variablesOf2(
  options: Setting | undefined,
  palettes: Palettes,
  isWhole: boolean,
): RegExp | undefined {
  const isUnknown = options?.get('theme', 'options', 'customProperties').state === 'unknown';
  if (!hasCustomProperties(options) && !isUnknown) return undefined;
  const names = isWhole ? [...colorNamesOf(palettes), 'anchor'].join('|') : '.+';
  return new RegExp(`^--v-(?:${names})-(?:base|lighten[1-5]|darken[1-4])$`);
}
