import type { Setting, ThemeFile } from '../../tokens/read/libraries/theme-reader.js';
import { gapsIn, touchesGap } from '../shared/recipe.js';
import { notWorkedOut } from '../shared/variants.js';
import { changesIn, createsVuetify } from './options.js';
import { colorNamesOf, LIBRARY_DATA, type Palettes } from './palettes.js';
import { ownThemes } from './version-3.js';

const CHOSEN_LATER =
  'The application chooses its theme at run time, and another gives it another value.';

const NOT_FOUND = 'No file under "theme" creates Vuetify, so this is only its default.';

interface Reading {
  readonly options: Setting | undefined;
  readonly palettes: Palettes;
  /** Those of the application's other instances of Vuetify. */
  readonly rivals: readonly Palettes[];
  readonly files: readonly ThemeFile[];
}

interface Doubts {
  /** Why the page may give a colour another value than was read. */
  readonly doubtOf: (name: string) => string | undefined;
  /** Whether the page has no colour that was not read. */
  readonly isAllWorkedOut: boolean;
}

/** The colour that the library works another out from. */
function rootOf(name: string): string {
  return name.replace(/^on-|-(?:lighten|darken)-?\d+$/g, '');
}

export function doubtsOf(reading: Reading): Doubts {
  const { options, palettes, rivals, files } = reading;
  if (!files.some(createsVuetify)) return { doubtOf: () => NOT_FOUND, isAllWorkedOut: false };

  const { themes, base, dark } = palettes;
  const gaps = options ? gapsOfThemes(options) : [];
  const colors = new Set(colorNamesOf(palettes));
  const changes = files.flatMap((file) => changesIn(file).map((key) => ({ file, key })));

  const isChosenLater = options?.get('theme', 'defaultTheme').isCertain === false;
  const skins = isChosenLater ? ownThemes(options, base === dark) : [];
  const alternatives = [
    ...skins.map((name) => themes[name]),
    ...rivals.map((rival) => rival.themes[rival.base]),
  ];

  const doubtOf: Doubts['doubtOf'] = (name) => {
    const names = [name, rootOf(name)];
    const change = changes.find(({ key }) => names.includes(key) || !colors.has(key));
    if (change) return notWorkedOut(change.file);
    if (names.some((key) => touchesGap([key], gaps))) return notWorkedOut(options?.place);
    return alternatives.some((other) => other?.[name] !== themes[base]?.[name])
      ? CHOSEN_LATER
      : undefined;
  };
  const addsColors = changes.some(({ key }) => !colors.has(key));
  return { doubtOf, isAllWorkedOut: gaps.length + rivals.length === 0 && !addsColors };
}

/** The names of the colours that are not worked out in some theme. An empty path stands for all. */
function gapsOfThemes(options: Setting): string[][] {
  if (options.get('preset').state !== 'absent') return [[]];
  if (gapsIn(options.get('blueprint'), LIBRARY_DATA).length > 0) return [[]];
  return gapsIn(options.get('theme', 'themes'), LIBRARY_DATA)
    .map(([, ...inTheme]) => inTheme)
    .filter(([key]) => key !== 'variables' && key !== 'dark')
    .map((inTheme) => (inTheme[0] === 'colors' ? inTheme.slice(1, 2) : inTheme.slice(0, 1)));
}
