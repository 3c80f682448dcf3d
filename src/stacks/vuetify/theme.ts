import type {
  InstalledPackage,
  LibraryTheme,
  LibraryToken,
  Setting,
  ThemeProject,
  ThemeReader,
} from '../../tokens/read/libraries/theme-reader.js';
import { parseColor } from '../../values/color.js';
import { notInstalled } from '../shared/installation.js';
import { doubtsOf } from './doubts.js';
import { optionsOf, setsSass, setsTheme } from './options.js';
import type { Palettes } from './palettes.js';
import { hasCustomProperties, namesIn2, palettesOf2, variablesOf2 } from './version-2.js';
import { namesIn3, palettesOf3, prefixOf, toChannels, variablesOf3 } from './version-3.js';

export const theme: ThemeReader = { isSetIn: setsTheme, read };

async function read(project: ThemeProject): Promise<LibraryTheme> {
  const vuetify = project.installed('vuetify');
  const major =
    project.majorOf('vuetify') ?? (project.majorOf('@nuxtjs/vuetify') === undefined ? 3 : 2);
  if (major < 2 || major > 4)
    return unread('Of Vuetify only versions 2 to 4 are read, so none of its tokens is known.');

  const [options, ...others] = await optionsOf(project);
  if (options?.get('theme').value === false || options?.get('theme', 'disable').value === true)
    return unread('Vuetify’s theme is turned off, so it has no tokens.');

  const palettesOf = (given: Setting | undefined): Promise<Palettes> =>
    major === 2 ? palettesOf2(vuetify, given, project) : palettesOf3(vuetify, given);
  const palettes = await palettesOf(options);
  const rivals = await Promise.all(others.map(palettesOf));
  const { doubtOf, isAllWorkedOut } = doubtsOf({ options, palettes, rivals, files: project.files });

  const { themes, base } = palettes;
  const prefix = prefixOf(options);
  const valueIn = (themeName: string, name: string): string | undefined => {
    const color = themes[themeName]?.[name] ?? '';
    return major > 2 ? toChannels(color, major) : parseColor(color) && color;
  };
  const otherThemes = otherThemesOf(palettes, options);
  const own = options?.get('theme', 'themes', base, ...(major > 2 ? ['colors'] : []));

  const tokens = Object.keys(themes[base] ?? {}).flatMap((name): LibraryToken | [] => {
    const value = valueIn(base, name);
    if (value === undefined) return [];
    const written = own?.get(name);
    return {
      value,
      themes: Object.fromEntries(otherThemes.map(([as, other]) => [as, valueIn(other, name)])),
      category: 'colors',
      surface: /^(?:background|surface)/.test(name) ? 'background' : undefined,
      ...(major > 2 ? namesIn3(name, prefix) : namesIn2(name, hasCustomProperties(options))),
      doubt: doubtOf(name),
      place: written?.state === 'absent' ? undefined : written?.place,
    };
  });

  const isWhole = vuetify !== undefined && palettes.failure === undefined && isAllWorkedOut;
  return {
    tokens,
    otherVariables:
      major > 2
        ? variablesOf3(palettes, prefix, isWhole)
        : variablesOf2(options, palettes, isWhole),
    isSetByScript: true,
    themeSelectors: Object.keys(themes).map((name) => `.${major > 2 ? prefix : ''}theme--${name}`),
    unread: lossesOf({ vuetify, palettes, tokens }, project),
  };
}

function unread(why: string): LibraryTheme {
  return { tokens: [], otherVariables: /^--v-/, unread: [why] };
}

/** Each by our name for it and by its own. A built-in theme that the project replaces is left out. */
function otherThemesOf({ base, dark }: Palettes, options: Setting | undefined): [string, string][] {
  const own = (options?.get('theme', 'themes').entries() ?? []).map(([name]) => name);
  return [...new Set([...own, dark])]
    .filter((name) => name !== base)
    .map((name) => [name === dark ? 'dark' : name, name]);
}

function lossesOf(
  found: {
    vuetify: InstalledPackage | undefined;
    palettes: Palettes;
    tokens: readonly LibraryToken[];
  },
  { files }: ThemeProject,
): string[] {
  const { vuetify, palettes, tokens } = found;
  const lost = 'only the colours that your own theme writes out are known';
  return [
    ...(vuetify ? [] : (notInstalled('Vuetify', lost).unread ?? [])),
    palettes.failure !== undefined &&
      `Vuetify could not work out its theme (${palettes.failure}), so ${lost}.`,
    tokens.some(({ doubt }) => doubt) &&
      'Some colours of Vuetify’s theme are not worked out for certain, so they are suggested, and no fix.',
    files.some(setsSass) &&
      'Vuetify’s Sass settings are not read, so its spacing, radii and type are no tokens.',
  ].filter((sentence) => sentence !== false);
}
