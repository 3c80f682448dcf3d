import { scalarText, type DataRecord } from '../../data/records.js';
import { splitWordsAndNumbers } from '../../text/words.js';
import type {
  LibraryToken,
  ThemeReader,
  TokenHolder,
} from '../../tokens/read/libraries/theme-reader.js';
import { notInstalled } from '../shared/installation.js';
import { exportOf } from '../shared/recipe.js';
import { isProviderIn, providedIn, type Provided } from './providers.js';

type Defaults = Readonly<Record<'light' | 'dark', DataRecord>>;

const HOLDER: TokenHolder = { name: 'themeVars' };

/** The colours that an application has a use for. Its two radii and its sizes are those of controls. */
const COLORS = new RegExp(
  '^(?:(?:primary|info|success|warning|error)Color(?:Hover|Pressed)?' +
    '|textColor(?:[123]|Disabled)|(?:body|card|hover|divider|border)Color)$',
);

const ONLY_SCRIPTS =
  'Naive UI’s colours have no variables, so templates and stylesheets are not checked against them.';
const UNSURE = 'Naive UI’s overrides are not all worked out, so what they may change is no fix.';
const DOUBT = 'The overrides of Naive UI’s theme may give it another value at run time.';

export const theme: ThemeReader = {
  isSetIn: isProviderIn,

  async read(project) {
    const naive = project.installed('naive-ui');
    if (!naive) return { ...notInstalled('Naive UI'), otherVariables: /^--n-/ };

    const defaults = await naive.run('common', async (load) => {
      const common = await load('./lib/_styles/common/index.js');
      return {
        light: exportOf(common, ['commonLight']),
        dark: exportOf(common, ['commonDark']),
      } as Defaults;
    });
    const [light, dark] = [await providedIn(project, 'light'), await providedIn(project, 'dark')];
    const names = Object.keys(defaults.light).filter((name) => name !== 'name');
    const tokens = names.map((name) => tokenOf(name, defaults, { light, dark }));

    // `<n-el>` gives every member a variable, for its own content alone.
    const inElement = names.map((name) => splitWordsAndNumbers(name).join('-'));
    return {
      tokens,
      otherVariables: new RegExp(`^--(?:n-|(?:${inElement.join('|')})$)`),
      unread: tokens.some(({ doubt, category }) => doubt && category)
        ? [ONLY_SCRIPTS, UNSURE]
        : [ONLY_SCRIPTS],
    };
  },
};

function tokenOf(
  name: string,
  defaults: Defaults,
  { light, dark }: Readonly<Record<'light' | 'dark', Provided>>,
): LibraryToken {
  const valueIn = ({ base, overrides }: Provided): string =>
    scalarText(overrides[0]?.get(name).value ?? defaults[base][name]) ?? '';
  const isCertainIn = ({ overrides, isFound }: Provided): boolean =>
    isFound &&
    overrides
      .map((common) => common.get(name))
      .every(
        ({ isCertain, value }, _, [first]) =>
          isCertain && [undefined, first?.value].includes(value),
      );

  return {
    path: [name],
    value: valueIn(light),
    themes: valueIn(dark) === valueIn(light) ? undefined : { dark: valueIn(dark) },
    category: COLORS.test(name) ? 'colors' : null,
    surface: /^(?:body|card|hover)Color$/.test(name) ? 'background' : undefined,
    member: { of: HOLDER, path: [name] },
    doubt: isCertainIn(light) && isCertainIn(dark) ? undefined : DOUBT,
    place: light.overrides[0]?.get(name).place,
  };
}
