import type { Setting, ThemeFile, ThemeProject } from '../../tokens/read/libraries/theme-reader.js';

/** What a project's `<n-config-provider>`s hand down in one colour scheme. */
export interface Provided {
  /** The theme of Naive UI that lies beneath. */
  readonly base: 'light' | 'dark';
  /** The `common` overrides of each provider. The first is taken for that of the whole page. */
  readonly overrides: readonly Setting[];
  /** False if the files that set the theme do so in some other way. */
  readonly isFound: boolean;
}

const PROVIDER = /^(?:NConfigProvider|n-config-provider)$/;
const SETS_THEME =
  /<(?:NConfigProvider|n-config-provider)\b[^]*?\btheme|\bGlobalThemeOverrides\b|\bnaiveui\s*:/;

export function isProviderIn({ text }: ThemeFile): boolean {
  return SETS_THEME.test(text);
}

export async function providedIn(
  project: ThemeProject,
  scheme: 'light' | 'dark',
): Promise<Provided> {
  const scripts = await Promise.all(project.files.map((file) => project.script(file, scheme)));
  const providers = scripts.flatMap((script) => script.elements(PROVIDER));

  const isDark = providers.map((props) => isDarkTheme(props.get('theme'), scheme));
  // One dark panel does not make a light page dark.
  const isDarkPage = isDark.includes(true) && (scheme === 'dark' || !isDark.includes(false));
  return {
    base: isDarkPage ? 'dark' : 'light',
    overrides: providers.map((props) => props.get('themeOverrides', 'common')),
    isFound: providers.length > 0 || project.files.length === 0,
  };
}

/** A theme that is chosen at run time is taken to follow the scheme. */
function isDarkTheme({ origin, isCertain }: Setting, scheme: 'light' | 'dark'): boolean {
  if (origin?.source === 'naive-ui') return origin.path[0] === 'darkTheme';
  return !isCertain && scheme === 'dark';
}
