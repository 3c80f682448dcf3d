import { scalarText } from '../../data/records.js';
import { splitWords } from '../../text/words.js';
import type {
  LibraryToken,
  Setting,
  ThemeReader,
} from '../../tokens/read/libraries/theme-reader.js';
import type { Category } from '../../values/roles.js';
import { notInstalled } from '../shared/installation.js';
import { gapsIn, recipeOf } from '../shared/recipe.js';
import { unreadTheme } from '../shared/unread-theme.js';
import { changesTheme, layersOf, setsTheme, THEME_MODULES, themeOptionOf } from './options.js';
import { stylesheetOf } from './stylesheet.js';

/** The greys are reached through `surface`, and the other semantic tokens are for components. */
const SCALES: readonly (readonly [RegExp, Category])[] = [
  [/^(?!(?:slate|gray|zinc|neutral|stone)-)[a-z]+-\d+$/, 'colors'],
  [/^(?:primary|text)-(?:[a-z]+-)*color$/, 'colors'],
  [/^content-(?:(?:hover-)?background|border-color)$/, 'colors'],
  [/^border-radius-/, 'borderRadius'],
];

const DOUBT = 'The application may give it another value than the preset that was read.';

export const theme: ThemeReader = {
  isSetIn: setsTheme,

  async read(project) {
    const major = project.majorOf('primevue');
    if (major !== undefined && major !== 4)
      return unreadTheme('Of PrimeVue only version 4 is read', /^--p-/);

    const option = await themeOptionOf(project);
    const layers = option ? layersOf(option.get('preset')) : [];
    const base = layers[0]?.origin ?? layers[0]?.spreads[0]?.origin;
    const name = THEME_MODULES.exec(base?.source ?? '')?.[0];
    if (!option || name === undefined)
      return unreadTheme(
        'No preset of PrimeVue’s is found in what `app.use(PrimeVue)` is given',
        /^--p-/,
      );
    const themes = project.installed(name);
    if (!themes) return { ...notInstalled(name), otherVariables: /^--p-/ };

    const prefix = scalarText(option.get('options', 'prefix').value) ?? 'p';
    const selector = option.get('options', 'darkModeSelector').value ?? 'system';
    const recipes = layers.map((layer) => recipeOf(layer, THEME_MODULES));
    const { light, dark, components } = await stylesheetOf(themes, recipes, prefix);

    const start = prefix === '' ? '--' : `--${prefix}-`;
    const hasDark = selector !== false && selector !== 'none';
    const gaps = layers.flatMap((layer) => gapsIn(layer, THEME_MODULES)).flatMap(startOfNames);
    if (!option.get('options', 'prefix').isCertain) gaps.push('');
    // A chooser of colours leaves the rest alone.
    if (project.files.some(changesTheme)) gaps.push('primary', 'surface', 'highlight');
    const places = new Map(layers.flatMap((layer) => placesIn(layer, [])));

    const isInDoubt = (variable: string, through: readonly string[] = []): boolean =>
      gaps.some((gap) => variable.startsWith(start + gap)) ||
      [light.get(variable), dark.get(variable)]
        .flatMap((value) => value?.match(/--[\w-]+/g) ?? [])
        .some((other) => !through.includes(other) && isInDoubt(other, [...through, other]));
    const tokens = Array.from(light, ([variable, value]): LibraryToken => {
      const own = variable.slice(start.length);
      return {
        value,
        themes: hasDark ? { dark: dark.get(variable) } : undefined,
        category: SCALES.find(([names]) => names.test(own))?.[1] ?? null,
        variable,
        doubt: isInDoubt(variable) ? DOUBT : undefined,
        place: places.get(own),
      };
    });

    return {
      tokens,
      otherVariables: new RegExp(`^${start}(?:${[...components, 'scrollbar'].join('|')})-`),
      isSetByScript: true,
      themeSelectors: typeof selector === 'string' && /^[.[]/.test(selector) ? [selector] : [],
      unread:
        gaps.length > 0
          ? ['PrimeVue’s preset is not all worked out, so what it may change is no fix.']
          : [],
    };
  },
};

/** What the names of the variables below a path of a preset start with. */
function startOfNames(path: readonly string[]): string[] {
  if (/^(?:components|directives|css)$/.test(path[0] ?? '')) return [];
  const keys = path.filter(
    (key) => !/^(?:primitive|semantic|extend|colorScheme|light|dark|root)$/.test(key),
  );
  return [keys.flatMap(splitWords).join('-')];
}

function placesIn(setting: Setting, path: readonly string[]): [string, Setting['place']][] {
  if (setting.value !== undefined) return startOfNames(path).map((name) => [name, setting.place]);
  return setting
    .entries()
    .flatMap(([key, member]) => (key === 'dark' ? [] : placesIn(member, [...path, key])));
}
