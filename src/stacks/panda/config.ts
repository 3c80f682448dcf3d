import type { Setting, ThemeProject } from '../../tokens/read/libraries/theme-reader.js';
import { gapsIn, recipeOf, type Recipe } from '../shared/recipe.js';

export const CONFIG_FILE = /panda\.config\.[cm]?[jt]s$/;

const PANDA_MODULES = /^@pandacss\/(?:dev\/presets|preset-panda|preset-base)$/;
const BUILT_IN_THEME: Recipe = {
  kind: 'export',
  source: '@pandacss/preset-panda',
  path: ['default'],
};

/** The members of a config that bear on its tokens. */
const SETTINGS = ['theme', 'prefix', 'hash', 'cssVarRoot'];

/** A config with its presets, the first of them lowest. */
export interface PandaConfig {
  readonly recipes: readonly Recipe[];
  /** The project's own among them. */
  readonly settings: readonly Setting[];
  /** The paths of the tokens that may have another value. */
  readonly gaps: readonly (readonly string[])[];
}

export async function configOf(project: ThemeProject): Promise<PandaConfig | undefined> {
  const [file] = project.files;
  if (!file) return undefined;
  const config = (await project.script(file)).exports.get('default');
  const hasDefault = config.get('presets').state === 'absent' && config.get('eject').value !== true;
  const layers = layersOf(config);
  const settings = layers.filter((layer) => !isBuiltIn(layer));

  return {
    recipes: [...(hasDefault ? [BUILT_IN_THEME] : []), ...layers.flatMap(recipeOfLayer)],
    settings,
    gaps: settings.flatMap(gapsOf),
  };
}

function layersOf(config: Setting): Setting[] {
  const presets = config.get('presets').entries();
  return [...presets.flatMap(([, preset]) => layersOf(preset)), config];
}

function isBuiltIn({ value, origin }: Setting): boolean {
  return PANDA_MODULES.test(origin?.source ?? String(value));
}

function recipeOfLayer(layer: Setting): Recipe | [] {
  if (isBuiltIn(layer))
    return String(layer.origin?.source ?? layer.value).endsWith('base') ? [] : BUILT_IN_THEME;
  const members = SETTINGS.map((key) => [key, recipeOf(layer.get(key), PANDA_MODULES)] as const);
  return { kind: 'object', spreads: [], members };
}

function gapsOf(layer: Setting): string[][] {
  // A preset of another package is not run.
  const isUnread = layer.state !== 'known' || layer.value !== undefined;
  const renames = ['tokens:created', 'config:resolved', 'preset:resolved'].some(
    (hook) => layer.get('hooks', hook).state !== 'absent',
  );
  const isUnsure = ['presets', 'prefix', 'hash', 'eject'].some((key) => !layer.get(key).isCertain);
  const hasPlugins = layer.get('plugins').state !== 'absent';
  if (isUnread || renames || hasPlugins || isUnsure) return [[]];

  // The named themes are not read, so what they set may change on the page.
  const inThemes = pathsIn(layer.get('themes')).map((path) => path.slice(1));
  return [...gapsIn(layer.get('theme'), PANDA_MODULES), ...inThemes].flatMap((path) => {
    const [group = 'tokens', ...keys] = path.filter((key) => !/^(?:extend|DEFAULT)$/.test(key));
    return /^(?:tokens|semanticTokens)$/.test(group) ? [keys] : [];
  });
}

/** The paths of all values in a setting, and of the objects that may have more. */
function pathsIn(setting: Setting): string[][] {
  if (setting.value !== undefined || !setting.isCertain) return [[]];
  return setting
    .entries()
    .flatMap(([key, member]) => pathsIn(member).map((path) => [key, ...path]));
}
