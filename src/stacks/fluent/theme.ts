import { isRecord, scalarText, type DataRecord } from '../../data/records.js';
import type {
  InstalledPackage,
  LibraryToken,
  Setting,
  ThemeProject,
  ThemeReader,
  TokenHolder,
} from '../../tokens/read/libraries/theme-reader.js';
import { notInstalled } from '../shared/installation.js';
import { exportOf, followRecipe, gapsIn, recipeOf } from '../shared/recipe.js';
import { categoryOf, surfaceOf } from './scales.js';

const PACKAGE = '@fluentui/react-components';
const THEME_MODULES = /^@fluentui\/(?:react-components|react-theme|tokens)$/;
const HOLDER: TokenHolder = { name: 'tokens', from: PACKAGE, holdsVariables: true };

/** What differs between the themes that Fluent makes of a brand's colours. */
const FROM_RAMP = /^(?:color|shadow|fontFamily)/;

const DOUBT = 'The theme that FluentProvider is given may have another value at run time.';

/** The theme of a project's providers, in one colour scheme. */
interface Provided {
  readonly values: DataRecord;
  readonly setting: Setting | undefined;
  readonly isCertain: (name: string) => boolean;
}

export const theme: ThemeReader = {
  isSetIn: ({ text }) => /<FluentProvider\b/.test(text),

  async read(project) {
    const fluent = project.installed(PACKAGE);
    if (!fluent) {
      if (project.majorOf(PACKAGE) !== undefined) return notInstalled('Fluent UI');
      const lost = 'Of Fluent UI only version 9 is read, so none of its tokens is known.';
      return { tokens: [], unread: [lost] };
    }

    const light = await providedIn(project, fluent, 'light');
    const dark = await providedIn(project, fluent, 'dark');
    const tokens = Object.keys(light.values).map((name) => tokenOf(name, light, dark));
    return {
      tokens,
      otherVariables: /^--(?:fui-|zIndex[A-Z])/,
      unread: tokens.some(({ doubt }) => doubt)
        ? ['The theme of FluentProvider is not all worked out, so what it may change is no fix.']
        : [],
    };
  },
};

function tokenOf(name: string, light: Provided, dark: Provided): LibraryToken {
  const [value = '', inDark] = [light, dark].map(({ values }) => scalarText(values[name]));
  const own = light.setting?.get(name);
  return {
    value,
    themes: inDark === value ? undefined : { dark: inDark },
    category: categoryOf(name),
    surface: surfaceOf(name),
    isExactOnly: /^(?:duration|curve)/.test(name),
    variable: `--${name}`,
    element: '.fui-FluentProvider',
    member: { of: HOLDER, path: [name] },
    doubt: light.isCertain(name) && dark.isCertain(name) ? undefined : DOUBT,
    place: own?.state === 'known' ? own.place : undefined,
  };
}

async function providedIn(
  project: ThemeProject,
  fluent: InstalledPackage,
  scheme: 'light' | 'dark',
): Promise<Provided> {
  const scripts = await Promise.all(project.files.map((file) => project.script(file, scheme)));
  const settings = scripts
    .flatMap((script) => script.elements(/^FluentProvider$/))
    .map((props) => props.get('theme'))
    .filter(({ state }) => state !== 'absent');
  const recipes = settings.map((setting) => recipeOf(setting, THEME_MODULES));

  const { web, given } = await fluent.run({ recipes, scheme }, async (load) => {
    // The same exports, without the components.
    const themes = await load('@fluentui/react-theme');
    const followed = recipes.map((recipe) => followRecipe(recipe, () => Promise.resolve(themes)));
    return {
      web: exportOf(themes, [scheme === 'dark' ? 'webDarkTheme' : 'webLightTheme']) as DataRecord,
      given: (await Promise.all(followed)).filter(isRecord),
    };
  });

  // An inner provider may set only a part, so the fullest is the application's.
  const [fullest = {}] = given.toSorted((a, b) => Object.keys(b).length - Object.keys(a).length);
  const values = { ...web, ...fullest };
  const isWhole =
    Object.keys(fullest).length > Object.keys(web).length / 2 || settings.some(isMadeOfRamp);
  return {
    values,
    setting: settings[0],
    isCertain: (name) =>
      isWhole &&
      settings.every((setting) => !mayChange(setting, name)) &&
      given.every((other) => !(name in other) || other[name] === values[name]),
  };
}

/** Whether a part of a theme that is not worked out may set a token. */
function mayChange(setting: Setting, name: string): boolean {
  const { spreads } = setting;
  const member = setting.get(name);
  if (member.state === 'known' && member.isCertain) return false;
  if (spreads.length > 0 && !setting.entries().some(([key]) => key === name))
    return spreads.some((spread) => mayChange(spread, name));

  const gaps = gapsIn(setting, THEME_MODULES).filter(([key = name]) => key === name);
  return gaps.length > 0 && (!isMadeOfRamp(setting) || FROM_RAMP.test(name));
}

/** As `createLightTheme(brand)` is. */
function isMadeOfRamp({ origin, spreads }: Setting): boolean {
  return (
    (origin?.args !== undefined && THEME_MODULES.test(origin.source)) || spreads.some(isMadeOfRamp)
  );
}
