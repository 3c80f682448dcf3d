import type {
  InstalledPackage,
  ThemeFile,
  ThemeProject,
} from '../../tokens/read/libraries/theme-reader.js';
import { loadStylesheetParser } from '../../values/stylesheet.js';
import { exportOf } from '../shared/recipe.js';
import type { Themes, ThemeValue } from './themes.js';

export const PLUGIN = /@plugin\s+["'][^"']*\bdaisyui(?:[/-]theme)?(?:\/index)?(?:\.m?js)?["']/;

const DEFAULT_THEMES = 'light --default, dark --prefersdark';

/** One `@plugin` rule: for daisyUI itself, or for a theme. */
interface Plugin {
  readonly isTheme: boolean;
  readonly options: ReadonlyMap<string, ThemeValue>;
}

/** A theme as one rule turns it on. */
interface Applied {
  readonly name: string;
  readonly isDefault: boolean;
  readonly prefersDark: boolean;
  readonly options?: Plugin['options'];
}

/** Version 5 has its options in the stylesheet that loads it. */
export async function themesOf5(daisy: InstalledPackage, project: ThemeProject): Promise<Themes> {
  const builtIn = await daisy.run('themes', async (load) => {
    const themes = exportOf(await load('./theme/object.js'), ['default']);
    return themes as Record<string, Record<string, string> | undefined>;
  });
  const sheets = project.files.filter(({ text }) => PLUGIN.test(text));
  const found = (await Promise.all(sheets.map((file) => pluginsIn(file, project)))).flat();
  const plugins = found.length > 0 ? found : [{ isTheme: false, options: new Map() }];
  const applied = plugins.flatMap((plugin) => appliedBy(plugin, Object.keys(builtIn)));

  const byName = new Map<string, Map<string, ThemeValue>>();
  for (const { name, options = [] } of applied) {
    const defaults = Object.entries(builtIn[name] ?? {}).map(
      ([key, value]) => [key, { value }] as const,
    );
    const values = [...defaults, ...options].filter(([key]) => key.startsWith('--'));
    if (values.length > 0) byName.set(name, new Map(values));
  }

  const variables = [...byName.values()].flatMap((values) => [...values.keys()]);
  const colors = variables.filter((name) => builtIn.light?.[name] && name.startsWith('--color-'));
  return {
    byName,
    base: applied.findLast(({ isDefault }) => isDefault)?.name,
    dark: applied.findLast(({ prefersDark }) => prefersDark)?.name,
    colors: new Map(colors.map((name) => [name, name.slice('--color-'.length)])),
    root: optionOf(found[0], 'root') ?? ':root',
    isCertain: found.length > 0,
  };
}

function appliedBy(plugin: Plugin, builtIn: readonly string[]): Applied[] {
  if (plugin.isTheme) {
    return [
      {
        name: optionOf(plugin, 'name') ?? 'custom-theme',
        isDefault: optionOf(plugin, 'default') === 'true',
        prefersDark: optionOf(plugin, 'prefersdark') === 'true',
        options: plugin.options,
      },
    ];
  }
  const listed = optionOf(plugin, 'themes') ?? DEFAULT_THEMES;
  const items = listed === 'all' ? [...DEFAULT_THEMES.split(','), ...builtIn] : listed.split(',');
  return items
    .map((item) => item.trim().split(/\s+/))
    .filter(([name = '']) => builtIn.includes(name))
    .map(([name = '', ...flags]) => ({
      name,
      isDefault: flags.includes('--default'),
      prefersDark: flags.includes('--prefersdark'),
    }));
}

function optionOf(plugin: Plugin | undefined, name: string): string | undefined {
  return plugin?.options.get(name)?.value.replace(/["']/g, '');
}

async function pluginsIn(file: ThemeFile, project: ThemeProject): Promise<Plugin[]> {
  const parse = await loadStylesheetParser('lenient');
  const plugins: Plugin[] = [];

  parse(file.text).walkAtRules('plugin', (rule) => {
    if (!PLUGIN.test(`@plugin ${rule.params}`)) return;
    const options = new Map<string, ThemeValue>();
    rule.walkDecls(({ prop, value, source }) => {
      const place = project.placeIn(file, source?.start?.offset ?? 0, prop.length);
      options.set(prop, { value, place });
    });
    plugins.push({ isTheme: /daisyui[/-]theme/.test(rule.params), options });
  });
  return plugins;
}
