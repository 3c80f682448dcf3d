import { scalarText } from '../../data/records.js';
import type { Setting, ThemeScript } from '../../tokens/read/libraries/theme-reader.js';
import { gapsIn, recipeOf } from '../shared/recipe.js';
import type { Setup } from './generator.js';

const THEME_MODULES = /^@?unocss\/preset-(?:mini|uno|wind\d?)(?:\/(?:colors|theme))?$/;
const THEME_PRESET = /^preset(?:Uno|Mini|Wind\d?)$/;
const OTHER_PRESET = /^preset(?:Attributify|Icons|Tagify|Typography|WebFonts)$/;

export interface UnoConfig extends Setup {
  /** The paths of the theme that are not worked out. */
  readonly gaps: readonly (readonly string[])[];
  /** Whether it has a preset that may bring a theme, or rewrite values, and that is not run. */
  readonly hasUnreadPreset: boolean;
  /** The classes to which it gives a meaning of its own. */
  readonly takenClasses: ReadonlySet<string>;
}

/** Nothing if it has no preset whose theme is known. Without `presets`, the integrations add one. */
export function readConfig(script: ThemeScript | undefined): UnoConfig | undefined {
  if (!script)
    return {
      preset: 'presetUno',
      prefix: '',
      gaps: [],
      hasUnreadPreset: false,
      takenClasses: new Set(),
    };

  const config = script.exports.get('default');
  const listed = config.get('presets');
  const presets = listed.entries().map(([, preset]) => preset.origin);
  // A preset that is imported from its own package is known only by its call.
  const called = script
    .calls(/./)
    .map(({ name, source = '', args }) => ({ source, path: [name], args }));
  const main = [...presets, ...called].find((preset) => THEME_PRESET.test(nameOf(preset)));
  if (!main && listed.state !== 'absent') return undefined;

  const prefix = main?.args?.[0]?.get('prefix');
  const rewrites = ['extendTheme', 'postprocess'].some((key) => config.get(key).state !== 'absent');
  return {
    preset: main ? nameOf(main) : 'presetUno',
    prefix: scalarText(prefix?.value) ?? '',
    theme: recipeOf(config.get('theme'), THEME_MODULES),
    gaps:
      rewrites || prefix?.isCertain === false ? [[]] : gapsIn(config.get('theme'), THEME_MODULES),
    hasUnreadPreset:
      !listed.isCertain ||
      presets.some((preset) => preset !== main && !OTHER_PRESET.test(nameOf(preset))),
    takenClasses: new Set(
      ['shortcuts', 'rules', 'blocklist'].flatMap((key) => namesIn(config.get(key).toData())),
    ),
  };
}

/** `presetWind3`, also for whatever `@unocss/preset-wind3` exports. */
function nameOf(origin: Setting['origin']): string {
  if (origin?.source === 'unocss') return origin.path[0] ?? '';
  const [, name = ''] = /^@?unocss\/(preset-[\w-]+)$/.exec(origin?.source ?? '') ?? [];
  return name.replace(/-(\w)/g, (_, next: string) => next.toUpperCase());
}

/** Each of these is an object by name, or a list of such objects, of names and of pairs. */
function namesIn(data: unknown): string[] {
  if (typeof data === 'string') return [data];
  if (Array.isArray(data))
    return data.flatMap((item: unknown) => namesIn(Array.isArray(item) ? item[0] : item));
  return Object.keys(data ?? {});
}
