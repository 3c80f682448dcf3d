import type {
  LibraryToken,
  Setting,
  ThemeReader,
} from '../../tokens/read/libraries/theme-reader.js';
import { notInstalled } from '../shared/installation.js';
import { touchesGap } from '../shared/recipe.js';
import { readConfig, type UnoConfig } from './config.js';
import { entriesOf, type Entry } from './generator.js';

const CONFIG_FILE = /\buno(?:css)?\.config\.[cm]?[jt]s$/;

/** The default palette has each colour under several names: `gray-1`, `gray-100`, `coolGray-100`. */
const PALETTE_STEP = /^(?:black|white|(?!lightblue|[a-z]+gray)[a-z]+\.\d{2,3})$/;

/** Wind4 declares a variable of its theme only while a class uses it. */
const WIND4_VARIABLES =
  /^--(?:un-|spacing\b|(?:colors|radius|text|font|fontWeight|leading|tracking|container|ease|blur|default)-)/;

const NOT_READ =
  'Of UnoCSS only the colours and radii of your own theme are offered. Attributes, and values without brackets as in bg-#fff, are not checked.';

export const theme: ThemeReader = {
  isSetIn: ({ file }) => CONFIG_FILE.test(file),

  async read(project) {
    const uno = project.installed('unocss') ?? project.installed('@unocss/nuxt');
    const [file] = project.files;
    const script = file && (await project.script(file));
    const config = readConfig(script);
    if (!uno) return { ...notInstalled('The package unocss'), otherVariables: /^--un-/ };
    if (!config) {
      const lost = 'No preset of UnoCSS’s own is found in its config, so its theme is not known.';
      return { tokens: [], otherVariables: /^--un-/, unread: [lost] };
    }

    const { preset, prefix, theme: recipe } = config;
    const entries = await entriesOf(uno, { preset, prefix, theme: recipe });
    const tokens = entries.flatMap((entry) =>
      tokenOf(entry, script?.exports.get('default', 'theme', ...entry.path), config),
    );
    const isUnsure = tokens.some(({ doubt, isNeverOffered }) => doubt && !isNeverOffered);
    return {
      tokens,
      otherVariables: preset === 'presetWind4' ? WIND4_VARIABLES : /^--un-/,
      replacesArbitraryClasses: true,
      unread: isUnsure
        ? [NOT_READ, 'UnoCSS’s config is not all worked out, so what it may change is no fix.']
        : [NOT_READ],
    };
  },
};

function tokenOf(entry: Entry, set: Setting | undefined, config: UnoConfig): LibraryToken | [] {
  const { path, value } = entry;
  const [scale, ...keys] = path;
  const isColor = scale === 'colors';
  const isOwn = set?.state === 'known' || set?.origin !== undefined;
  const classes = entry.classes.filter((name) => !config.takenClasses.has(name));
  if (classes.length === 0 || (isColor && !isOwn && !PALETTE_STEP.test(keys.join('.')))) return [];

  // The project's own colours go before those of any preset. A preset may still rewrite a length.
  const mayDiffer =
    touchesGap(path, config.gaps) || (config.hasUnreadPreset && !(isOwn && isColor));
  return {
    path: path.length > 2 ? path.filter((key) => key !== 'DEFAULT') : path,
    value: value.replace(/\s*[/,]\s*(?:<alpha-value>|%alpha)/, ''),
    category: isColor ? 'colors' : 'borderRadius',
    // A stylesheet has no name for a default, and `white` there is no slip.
    isNeverOffered: !isOwn,
    isExactOnly: !isColor,
    classes,
    doubt: mayDiffer
      ? 'A part of UnoCSS’s config that is not worked out may give it another value.'
      : undefined,
    place: isOwn ? set.place : undefined,
  };
}
