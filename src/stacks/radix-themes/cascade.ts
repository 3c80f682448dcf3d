import { splitWords } from '../../text/words.js';
import type {
  InstalledPackage,
  SheetVariable,
  ThemeProject,
} from '../../tokens/read/libraries/theme-reader.js';
import type { Declared } from '../shared/declarations.js';
import { PROPS, type Options, type Settings } from './settings.js';

export const THEME_ELEMENT = '.radix-themes';

/** One declaration of the package's stylesheet, with what it depends on. */
export interface Rule {
  readonly name: string;
  readonly value: string;
  readonly isDark: boolean;
  /** Whether it is made on the element of a `<Theme>`, and not on the root. */
  readonly isOnTheme: boolean;
  /** The attribute that it asks for, as `radius=full`. */
  readonly condition?: string;
}

/** Wide-gamut screens get the same colours in Display P3, which is left out. */
export function rulesOf(radix: InstalledPackage, project: ThemeProject): Promise<Rule[]> {
  return radix.run('rules', async () => {
    const sheet = await radix.file('tokens.css');
    return (sheet ? await project.variables(sheet) : [])
      .filter(({ within }) => !within.some((prelude) => prelude.includes('color-gamut')))
      .filter(({ value }) => value !== 'inherit')
      .map(toRule);
  });
}

function toRule({ name, value, within }: SheetVariable): Rule {
  const selector = (within.at(-1) ?? '').replace(/:not\([^)]*\)/g, '');
  return {
    name,
    value,
    isDark: selector.includes('.dark'),
    isOnTheme: selector.includes(THEME_ELEMENT) || selector.includes('[data-'),
    condition: /\[data-([\w-]+)=['"]?([^'"\]]+)/.exec(selector)?.slice(1).join('='),
  };
}

/** The rule that wins for each variable inside a `<Theme>`. The stylesheet has them in that order. */
export function cascade(
  rules: readonly Rule[],
  settings: Settings,
  { grays }: Options,
): Map<string, Rule> {
  const { accentColor = '', grayColor, appearance } = settings;
  const chosen: Record<string, string | undefined> = {
    ...settings,
    grayColor: grayColor === 'auto' ? grays[accentColor] : grayColor,
  };
  const attributes = PROPS.map((name) => `${splitWords(name).join('-')}=${chosen[name] ?? ''}`);
  return new Map(
    rules
      .filter(({ isDark }) => !isDark || appearance === 'dark')
      .filter(({ condition }) => condition === undefined || attributes.includes(condition))
      .map((rule) => [rule.name, rule]),
  );
}

/** What is set on the root does not reach into a `<Theme>` that sets it anew. */
export function takesEffect({ scope }: Declared, rule: Rule | undefined): boolean {
  return !rule?.isOnTheme || scope.element === THEME_ELEMENT || scope.themes.length > 0;
}

/** A value with the values of its variables in their places. */
export function substituted(
  value: string,
  valueOf: (name: string) => string | undefined,
  through: readonly string[] = [],
): string {
  return value.replace(/var\((--[\w-]+)\)/g, (reference, name: string) => {
    const inner = through.includes(name) ? undefined : valueOf(name);
    return inner === undefined ? reference : substituted(inner, valueOf, [...through, name]);
  });
}

/** Radix multiplies each length by the scaling, and each radius by a factor too. */
export function multipliedOut(
  value: string,
  valueOf: (name: string) => string | undefined,
): string {
  const [, length, unit = '', factors = ''] =
    /^calc\(([\d.]+)([a-z]+)((?: \* [\d.]+)+)\)$/.exec(substituted(value, valueOf)) ?? [];
  if (length === undefined) return value;
  const product = factors
    .split(' * ')
    .slice(1)
    .reduce((result, factor) => result * Number(factor), Number(length));
  return `${String(Number(product.toFixed(4)))}${unit}`;
}
