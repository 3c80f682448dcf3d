import type {
  InstalledPackage,
  Setting,
  ThemeFile,
  ThemeProject,
} from '../../tokens/read/libraries/theme-reader.js';
import { exportOf } from '../shared/recipe.js';

/** The props of a `<Theme>`, none of them left to a default. */
export type Settings = Readonly<Record<string, string>>;

export type Scheme = 'light' | 'dark';

/** The props that variables follow from, besides `appearance`. */
export const PROPS = ['accentColor', 'grayColor', 'panelBackground', 'radius', 'scaling'];

export interface Options {
  readonly defaults: Settings;
  readonly choices: Readonly<Record<string, readonly string[] | undefined>>;
  /** The grey that `auto` stands for, by the accent. */
  readonly grays: Settings;
}

type PropDefinitions = Record<string, { default?: unknown; values?: string[] }>;

export function optionsOf(radix: InstalledPackage): Promise<Options> {
  return radix.run('options', async (load) => {
    const take = async (file: string, name: string): Promise<unknown> =>
      exportOf(await load(`./dist/cjs/${file}.js`), [name]);
    const props = (await take('components/theme.props', 'themePropDefs')) as PropDefinitions;
    const grayFor = (await take('helpers/get-matching-gray-color', 'getMatchingGrayColor')) as (
      accent: string,
    ) => string;
    const entries = Object.entries(props);
    return {
      defaults: Object.fromEntries(entries.map(([name, prop]) => [name, String(prop.default)])),
      choices: Object.fromEntries(entries.map(([name, { values }]) => [name, values])),
      grays: Object.fromEntries(
        (props.accentColor?.values ?? []).map((accent) => [accent, grayFor(accent)]),
      ),
    };
  });
}

/** What a file calls `Theme`, if it renders one. */
export function themeTagIn({ text }: ThemeFile): string | undefined {
  if (!text.includes('@radix-ui/themes')) return undefined;
  const imports = text.matchAll(/\bimport\s([^;'"]+)['"]@radix-ui\/themes[\w/]*['"]/g);
  const tags = Array.from(imports, ([, clause = '']) => {
    const namespace = /\*\s*as\s+(\w+)/.exec(clause)?.[1];
    return namespace
      ? `${namespace}.Theme`
      : /\b(?:Theme\s+as\s+(\w+)|(Theme)\b)/.exec(clause)?.slice(1).join('');
  });
  return tags.find((tag) => tag !== undefined && new RegExp(`<${tag}[\\s>]`).test(text));
}

/** The props of each `<Theme>`, in the order of the files. */
export async function providersOf(project: ThemeProject, scheme: Scheme): Promise<Setting[]> {
  const found = project.files.map(async (file) => {
    const tag = themeTagIn(file);
    return tag ? (await project.script(file, scheme)).elements(new RegExp(`^${tag}$`)) : [];
  });
  return (await Promise.all(found)).flat();
}

/** A provider's settings. What it leaves out, or what is not known, is taken from `beneath`. */
export function settingsOf(provider: Setting | undefined, beneath: Settings): Settings {
  const entries = Object.entries(beneath).map(([name, value]): [string, string] => [
    name,
    String(provider?.get(name).value ?? value),
  ]);
  return Object.fromEntries(entries);
}

/** The same with another choice for each prop that is not certain, to show what follows from it. */
export function probesOf(provider: Setting, beneath: Settings, { choices }: Options): Settings[] {
  const settings = settingsOf(provider, beneath);
  const probes = PROPS.filter((name) => !provider.get(name).isCertain).flatMap((name) =>
    [choices[name]?.at(0), choices[name]?.at(-1)].map((value = '') => ({
      ...settings,
      [name]: value,
    })),
  );
  return [settings, ...probes];
}
