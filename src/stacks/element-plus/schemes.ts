import type { ThemeFile, ThemeProject } from '../../tokens/read/libraries/theme-reader.js';
import { parseColor } from '../../values/color.js';
import { printRgb } from '../../values/print/color.js';
import { Compilation, type Binding, type Dialect } from '../shared/sass/compilation.js';
import { mix, textOf } from '../shared/sass/functions.js';
import { configure, withSteps, type Variables } from './configuration.js';

const BLENDED = ['$bg-color', '$text-color', '$border-color', '$fill-color'];

export const DIALECT: Dialect = {
  skips: /[\\/]theme-chalk[\\/]/,
  functions: {
    'mix-overlay-color': ([upper, lower]) => {
      const color = parseColor(textOf(upper) ?? '');
      return color && mix(printRgb({ ...color, alpha: 1 }), lower, `${String(color.alpha * 100)}%`);
    },
  },
};

export interface Schemes {
  readonly light: Variables;
  /** Only those that the dark stylesheet sets, if the project loads that. */
  readonly dark: Variables;
}

/** What a ready-made stylesheet declares for the whole page. */
export async function variablesIn(
  sheet: ThemeFile | undefined,
  project: ThemeProject,
): Promise<Variables> {
  const { properties = [] } = sheet ? await new Compilation(project).read(sheet) : {};
  return new Map(
    properties
      .filter(
        ({ name, within }) =>
          name.startsWith('--el-') && /^(?::root|html\.dark)$/.test(within.join()),
      )
      .map(({ name, value }) => [name.slice('--el-'.length), { value }]),
  );
}

/** What each compilation that configures one of the library's modules gives it. */
export function configurationsOf(
  module: string,
  compilations: readonly Compilation[],
): (readonly Binding[])[] {
  return compilations
    .flatMap(({ configurations }) => [...configurations])
    .filter(([file]) => file.replaceAll('\\', '/').endsWith(`theme-chalk/src/${module}.scss`))
    .map(([, bindings]) => bindings)
    .filter((bindings) => bindings.length > 0);
}

/** The library lays the dark scheme's text, borders and fills over its background. */
export async function withDarkBlends(
  settings: readonly Binding[],
  module: ThemeFile | undefined,
  project: ThemeProject,
): Promise<readonly Binding[]> {
  const cause = settings.find(({ name }) => BLENDED.includes(name));
  if (!module || !cause) return settings;
  const scope = new Map(settings.map((binding) => [binding.name, binding]));
  await new Compilation(project, DIALECT).read(module, scope);
  return [
    ...settings,
    ...BLENDED.map((name) => ({ ...cause, name, value: scope.get(name)?.value })),
  ];
}

/** Without `dark`, the dark stylesheet is the ready-made one, which no setting reaches. */
export function configured(
  defaults: Schemes,
  settings: { light: readonly Binding[]; dark: readonly Binding[] | undefined },
): Schemes {
  const given = configure(defaults.light, settings.light);
  const white = given.get('color-white');
  const light = withSteps(given, { light: white, dark: given.get('color-black') });
  if (!settings.dark) return { light, dark: defaults.dark };

  const inherited = Array.from(defaults.dark, ([name, own]) => {
    const isBase = /^color-[a-z]+$/.test(name);
    return [name, (isBase ? light.get(name) : undefined) ?? own] as const;
  });
  const dark = configure(new Map(inherited), settings.dark);
  return { light, dark: withSteps(dark, { light: dark.get('bg-color'), dark: white }) };
}
