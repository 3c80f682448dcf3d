import { groupBy } from '../../data/group-by.js';
import type { LibraryToken, ThemeReader } from '../../tokens/read/libraries/theme-reader.js';
import { notInstalled } from '../shared/installation.js';
import { touchesGap } from '../shared/recipe.js';
import { CONFIG_FILE, configOf, type PandaConfig } from './config.js';
import { entriesOf, type Entry } from './dictionary.js';
import { categoryOf } from './scales.js';

const LIGHT = /^_(?:light|osLight)$/;
const DARK = /^_(?:dark|osDark)$/;

export const theme: ThemeReader = {
  isSetIn: ({ file }) => CONFIG_FILE.test(file),

  async read(project) {
    const panda = project.installed('@pandacss/dev');
    if (!panda) return notInstalled('Panda CSS');
    const config = await configOf(project);
    if (!config) {
      const lost = 'None of Panda’s tokens is known. List its config under "theme".';
      return { tokens: [], unread: [lost] };
    }

    const { entries, root } = await entriesOf(panda, config.recipes);
    const byVariable = groupBy(entries, ({ variable }) => variable);
    const element = root === undefined || /:root|^html$/.test(root) ? undefined : root;
    const tokens = [...byVariable.values()].flatMap((values) => tokenOf(values, config));
    return {
      tokens: tokens.map((token) => ({ ...token, element })),
      otherVariables: /^--(?:[\w-]+-)?colors-color-palette\b/,
      themeSelectors: entries.some(({ condition }) => condition === '_dark') ? ['.dark'] : [],
      unread:
        config.gaps.length > 0
          ? ['Panda’s config is not all worked out: its tokens there are missing, or are no fix.']
          : [],
    };
  },
};

/** Of a semantic token and a plain one of the same name, the later holds. */
function tokenOf(values: readonly Entry[], config: PandaConfig): LibraryToken | [] {
  const under = (condition: RegExp): Entry | undefined =>
    values.findLast((entry) => condition.test(entry.condition));
  const entry = under(/^base$/) ?? under(LIGHT);
  if (!entry) return [];

  const { path, variable, value } = entry;
  const [scale = '', ...words] = path;
  const varies = values.some(({ condition }) => condition !== 'base' && !DARK.test(condition));
  const doubt = touchesGap(path, config.gaps)
    ? 'A part of Panda’s config that is not worked out may give it another value.'
    : varies
      ? 'Its value depends on a condition other than the dark scheme.'
      : undefined;
  return {
    path,
    value,
    themes: { dark: under(DARK)?.value },
    category: categoryOf(scale),
    variable,
    keys: { [scale]: [words.join('.')] },
    doubt,
    place: placeOf(path, config),
  };
}

function placeOf(path: readonly string[], { settings }: PandaConfig): LibraryToken['place'] {
  return settings
    .flatMap((layer) => [layer.get('theme'), layer.get('theme', 'extend')])
    .flatMap((part) => [part.get('tokens', ...path), part.get('semanticTokens', ...path)])
    .findLast(({ state }) => state === 'known')?.place;
}
