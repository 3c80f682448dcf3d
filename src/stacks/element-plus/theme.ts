import type {
  InstalledPackage,
  LibraryTheme,
  LibraryToken,
  ThemeProject,
  ThemeReader,
} from '../../tokens/read/libraries/theme-reader.js';
import { notInstalled } from '../shared/installation.js';
import { overridesVariables, withPageOverrides } from '../shared/page-overrides.js';
import { withPlainColorsSuggested } from '../shared/plain-colors.js';
import { compileEntries, placeOf } from '../shared/sass/compilation.js';
import { textOf, unquote } from '../shared/sass/functions.js';
import { traitsOf } from './scales.js';
import {
  configurationsOf,
  configured,
  DIALECT,
  variablesIn,
  withDarkBlends,
  type Schemes,
} from './schemes.js';

const STYLES = /element-plus\/(?:theme-chalk\/(?:src|dark|index)|dist\/index\.css)/;
const READY_MADE = /element-plus\/(?:dist|theme-chalk)\/index\.css/;
const DARK_READY_MADE = /theme-chalk\/dark\/css-vars/;
const DARK_SASS = /theme-chalk\/src\/dark\/css-vars/;

const NOT_WORKED_OUT = 'Your Sass gives it a value that only the compiler can work out.';
const RIVALLED = 'Another stylesheet of Element Plus that you load gives it another value.';

export const theme: ThemeReader = {
  isSetIn: (file) => STYLES.test(file.text) || overridesVariables(file, '--el-'),
  read,
};

async function read(project: ThemeProject): Promise<LibraryTheme> {
  const major = project.majorOf('element-plus');
  if (major === undefined ? project.majorOf('element-ui') !== undefined : major !== 2) {
    const lost = 'Of Element only Element Plus 2 is read, so none of its tokens is known.';
    return { tokens: [], otherVariables: /^--el-/, unread: [lost] };
  }
  const element = project.installed('element-plus');
  const sheet = await element?.file('theme-chalk/el-var.css', 'theme-chalk/base.css');
  if (!element || !sheet) {
    const lost = 'only the variables that you set yourself are known';
    return { ...notInstalled('Element Plus', lost), otherVariables: /^--el-/ };
  }

  const loads = (pattern: RegExp): boolean => project.files.some(({ text }) => pattern.test(text));
  const hasDark = loads(DARK_SASS) || loads(DARK_READY_MADE);
  const darkSheet = hasDark ? await element.file('theme-chalk/dark/css-vars.css') : undefined;
  const defaults = {
    light: await variablesIn(sheet, project),
    dark: await variablesIn(darkSheet, project),
  };

  const compilations = await compileEntries(project, DIALECT);
  const [darkSettings = []] = configurationsOf('dark/var', compilations);
  const darkModule = await element.file('theme-chalk/src/dark/var.scss');
  const dark = loads(DARK_SASS)
    ? await withDarkBlends(darkSettings, darkModule, project)
    : undefined;
  const [own = configured(defaults, { light: [], dark }), ...skins] = configurationsOf(
    'common/var',
    compilations,
  ).map((light) => configured(defaults, { light, dark }));
  const namespace = configurationsOf('mixins/config', compilations)
    .flat()
    .find(({ name }) => name === '$namespace');
  const prefix = `--${unquote(textOf(namespace?.value) ?? 'el')}-`;

  const rivals = loads(READY_MADE) ? [...skins, defaults] : skins;
  const tokens = withPageOverrides(
    tokensOf({ defaults, own, rivals, prefix }, project),
    compilations,
    { project, prefix },
  );
  return {
    tokens: withPlainColorsSuggested(tokens),
    otherVariables: await otherVariablesOf(element, prefix),
    themeSelectors: ['.dark'],
    unread: tokens.some(({ doubt }) => doubt)
      ? [
          'Some variables of Element Plus are not worked out for certain. They are suggested, and no fix.',
        ]
      : [],
  };
}

function tokensOf(
  read: { defaults: Schemes; own: Schemes; rivals: readonly Schemes[]; prefix: string },
  project: ThemeProject,
): LibraryToken[] {
  const { defaults, own, rivals, prefix } = read;
  const valueOf = (name: string, scheme: keyof Schemes): string | undefined =>
    (own[scheme].get(name)?.value ?? defaults[scheme].get(name)?.value)?.replaceAll(
      '--el-',
      prefix,
    );

  return Array.from(own.light, ([name, { value, binding }]) => {
    const isUnknown = value === undefined || (own.dark.has(name) && !own.dark.get(name)?.value);
    const isRivalled = rivals.some(({ light }) => light.get(name)?.value !== value);
    return {
      value: valueOf(name, 'light') ?? '',
      themes: { dark: valueOf(name, 'dark') },
      ...traitsOf(name),
      variable: prefix + name,
      doubt: isUnknown ? NOT_WORKED_OUT : isRivalled ? RIVALLED : undefined,
      place: placeOf(binding, project),
    };
  });
}

/** Its components declare hundreds, and their scripts set more, each under the component's name. */
async function otherVariablesOf(element: InstalledPackage, prefix: string): Promise<RegExp> {
  const { text = '' } = (await element.file('dist/index.css')) ?? {};
  const components = new Set(text.match(/(?<=\.el-)[a-z]+/g));
  // These start the names of the theme's own variables too, in which a slip is worth finding.
  for (const word of ['color', 'text', 'bg', 'fill', 'border']) components.delete(word);
  const names = new Set(text.match(/(?<=--el-)[\w-]+/g));
  return new RegExp(`^${prefix}(?:(?:${[...components].join('|')})-|(?:${[...names].join('|')})$)`);
}
