import { isInstalled } from '../../text/package-paths.js';
import type {
  LibraryToken,
  ThemeFile,
  ThemeProject,
} from '../../tokens/read/libraries/theme-reader.js';
import { placeOf, type Compilation, type CustomProperty } from './sass/compilation.js';
import { notWorkedOut } from './variants.js';

const ROOT = /^(?::root|html|body)+$|^\[data-[\w-]*theme=["']?light["']?\]$/;
const SWITCH = /^(?::root|html|body|\[data-[\w-]*theme|\.(?:[\w-]*theme|dark))\S*$/;
const SETTER = /\b(?:setProperty|useCssVar)\(/;

/** Whether a file sets variables with a prefix for the whole page, in a style or in a script. */
export function overridesVariables(file: ThemeFile, prefix: string): boolean {
  if (!file.text.includes(prefix)) return false;
  const block = String.raw`(?::root|\bhtml|\bbody|\[data-[\w-]*theme|\.dark)[^{};\s]*\s*\{(?:[^{}]|#\{[^{}]*\})*?`;
  return (
    new RegExp(String.raw`${block}${prefix}[\w-]+\s*:`).test(file.text) ||
    setByScript(file, prefix).length > 0
  );
}

/** The variables that a script may set. A name that goes on with `${…}` is only a start. */
function setByScript({ text }: ThemeFile, prefix: string): RegExp[] {
  if (!SETTER.test(text)) return [];
  const names = new RegExp(
    String.raw`(?<!getPropertyValue\()["'\`](${prefix}[\w-]*)(\$\{|["']\s*\+)?`,
    'g',
  );
  return Array.from(
    text.matchAll(names),
    ([, name = '', more]) => new RegExp(`^${name}${more ? '' : '$'}`),
  );
}

/** Lays over a library's tokens what the project's styles and scripts set their variables to. */
export function withPageOverrides(
  tokens: readonly LibraryToken[],
  compilations: readonly Compilation[],
  { project, prefix }: { project: ThemeProject; prefix: string },
): LibraryToken[] {
  const declared = compilations
    .flatMap(({ properties }) => properties)
    .filter(({ file }) => !isInstalled(file.file));
  const scripts = project.files.map((file) => ({ file, names: setByScript(file, prefix) }));
  const variables = new Set(tokens.map(({ variable }) => variable));
  const isKnown = ({ value }: CustomProperty): boolean =>
    value !== undefined && (value.match(/--[\w-]+/g) ?? []).every((name) => variables.has(name));

  return tokens.map((token) => {
    const { variable = '' } = token;
    const own = declared.filter((item) => item.name === variable && themeOf(item) !== undefined);
    const script = scripts.find(({ names }) => names.some((name) => name.test(variable)));
    if (own.length === 0 && !script) return token;

    const lastIn = (theme: string): CustomProperty | undefined =>
      own.findLast((item) => themeOf(item) === theme && isKnown(item));
    const unsure = own.find(
      (item) => themeOf(item) === 'other' || item.value !== lastIn(themeOf(item) ?? '')?.value,
    );
    const cause = script?.file ?? unsure?.file;
    const [base, dark] = [lastIn('base'), lastIn('dark')];
    return {
      ...token,
      value: base?.value ?? token.value,
      themes: dark ? { ...token.themes, dark: dark.value } : token.themes,
      // Sass does not see what the page sets.
      sass: undefined,
      doubt: cause ? notWorkedOut(cause) : base ? undefined : token.doubt,
      place: placeOf(base, project) ?? token.place,
    };
  });
}

/** Nothing for a declaration that holds only inside some component. */
function themeOf({ within }: CustomProperty): 'base' | 'dark' | 'other' | undefined {
  const rules = within.filter((prelude) => !prelude.startsWith('@'));
  const selectors = rules
    .reduce(
      (outer, inner) => (inner.includes('&') ? inner.replaceAll('&', outer) : `${outer} ${inner}`),
      '',
    )
    .split(',')
    .map((selector) => selector.trim().replace(/^\\/, ''));
  if (!selectors.some((selector) => SWITCH.test(selector))) return undefined;
  if (rules.length === within.length && selectors.some((selector) => ROOT.test(selector)))
    return 'base';
  return /dark\b/.test(within.join().replace(/:not\([^)]*\)/g, '')) ? 'dark' : 'other';
}
