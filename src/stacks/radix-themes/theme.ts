import { groupBy } from '../../data/group-by.js';
import { isStylesheet } from '../../tokens/read/carriers/open.js';
import type {
  InstalledPackage,
  LibraryTheme,
  LibraryToken,
  ThemeProject,
  ThemeReader,
} from '../../tokens/read/libraries/theme-reader.js';
import { declaredByProject, isBase, valuesFrom, type Declared } from '../shared/declarations.js';
import { notInstalled } from '../shared/installation.js';
import { doubtAmong, notWorkedOut } from '../shared/variants.js';
import {
  cascade,
  multipliedOut,
  rulesOf,
  substituted,
  takesEffect,
  THEME_ELEMENT,
  type Rule,
} from './cascade.js';
import { optionsOf, probesOf, PROPS, providersOf, settingsOf, themeTagIn } from './settings.js';
import { traitsOf } from './tokens.js';

type Winners = ReadonlyMap<string, Rule>;

const OVERRIDES = /\.radix-themes\b[^{}]*\{[^{}]*--|--(?:accent|gray|[a-z]+)-a?(?:9|12)\s*:/;

const NO_PROVIDER = 'No <Theme> of Radix is found in the files under "theme".';
const SET_ANEW = 'You set it on the root, and Radix sets it anew inside a <Theme>.';

export const theme: ThemeReader = {
  isSetIn: (file) =>
    isStylesheet(file.file) ? OVERRIDES.test(file.text) : themeTagIn(file) !== undefined,

  async read(project) {
    const major = project.majorOf('@radix-ui/themes');
    if (major !== undefined && major !== 3) {
      const lost = 'Of Radix Themes only version 3 is read, so none of its tokens is known.';
      return { tokens: [], unread: [lost] };
    }
    const radix = project.installed('@radix-ui/themes');
    return radix ? readTheme(radix, project) : notInstalled('Radix Themes');
  },
};

async function readTheme(radix: InstalledPackage, project: ThemeProject): Promise<LibraryTheme> {
  const [options, rules] = [await optionsOf(radix), await rulesOf(radix, project)];
  const providers = await providersOf(project, 'light');
  const [main] = providers;
  const settings = settingsOf(main, options.defaults);
  const base = cascade(rules, settings, options);

  const [mainInDark] = await providersOf(project, 'dark');
  const isAlways = (appearance: string): boolean =>
    providers.length > 0 &&
    [mainInDark, ...providers].every((props) => {
      const { value, isCertain } = props?.get('appearance') ?? {};
      return isCertain && (value ?? settings.appearance) === appearance;
    });
  const other = settings.appearance === 'dark' ? 'light' : 'dark';
  const inOther = isAlways(other === 'dark' ? 'light' : 'dark')
    ? base
    : cascade(rules, { ...settingsOf(mainInDark, settings), appearance: other }, options);

  // Another provider may stand inside the first, or be the root of another page.
  const variants = providers.flatMap((props) =>
    [settings, options.defaults]
      .slice(0, props.place?.file === main?.place?.file ? 1 : 2)
      .flatMap((beneath) => probesOf(props, beneath, options))
      .map((probe) => ({
        theme: cascade(rules, { ...probe, appearance: settings.appearance ?? '' }, options),
        doubt: notWorkedOut(props.place),
      })),
  );

  const own = groupBy(await declaredByProject(project, [THEME_ELEMENT]), ({ name }) => name);
  const valuesOf = (name: string): ReturnType<typeof valuesFrom> => {
    const rule = base.get(name);
    const set = (own.get(name) ?? []).filter((item) => takesEffect(item, rule));
    // The project's `.radix-themes` weighs as much as the library's `.dark`, and comes later.
    const isFixed = set.some((item) => isBase(item) && item.scope.element === THEME_ELEMENT);
    const twin = isFixed || inOther.get(name) === rule ? undefined : inOther.get(name);
    return valuesFrom([...declared(rule, []), ...declared(twin, [other])], set);
  };
  const tokens = [...base].flatMap(([variable, rule]): LibraryToken | [] => {
    const values = valuesOf(variable);
    if (!values) return [];
    const { value, themes = {} } = values;
    const reduced = (text: string): string => multipliedOut(text, (name) => valuesOf(name)?.value);
    const isHidden = own.get(variable)?.some((item) => !takesEffect(item, rule));
    return {
      ...values,
      ...traitsOf(variable, settings.accentColor ?? ''),
      variable,
      value: reduced(value),
      themes: Object.fromEntries(
        Object.entries(themes).map(([name, text]) => [name, text && reduced(text)]),
      ),
      doubt: !main
        ? NO_PROVIDER
        : isHidden
          ? SET_ANEW
          : (values.doubt ?? doubtAmong(base, variants, (theme) => resolved(variable, theme))),
    };
  });

  const unknown = PROPS.filter((name) => providers.some((props) => !props.get(name).isCertain));
  return {
    tokens,
    otherVariables: await componentVariablesOf(radix),
    themeSelectors: [`.${other}`, `.${other}-theme`],
    unread: !main
      ? [`${NO_PROVIDER} Its default tokens are only suggested.`]
      : unknown.length > 0
        ? [
            `Some props of a Radix <Theme> are not worked out (${unknown.join(', ')}), so the tokens that follow from them are only suggested.`,
          ]
        : [],
  };
}

function declared(rule: Rule | undefined, themes: readonly string[]): Declared[] {
  if (!rule) return [];
  const element = rule.isOnTheme ? THEME_ELEMENT : undefined;
  return [{ name: rule.name, value: rule.value, scope: { themes, element, isResponsive: false } }];
}

function resolved(variable: string, winners: Winners): string {
  return substituted(`var(${variable})`, (name) => winners.get(name)?.value);
}

async function componentVariablesOf(radix: InstalledPackage): Promise<RegExp> {
  const names = await radix.run('component variables', async () => {
    const { text = '' } = (await radix.file('styles.css')) ?? {};
    return [...new Set(Array.from(text.matchAll(/[{;]\s*--([\w-]+):/g), ([, name]) => name))];
  });
  // The primitives beneath its components measure themselves at run time.
  return new RegExp(`^--(?:radix-.+|${names.join('|')})$`);
}
