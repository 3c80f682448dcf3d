import type {
  InstalledPackage,
  LibraryToken,
  ThemeFile,
  ThemeReader,
} from '../../tokens/read/libraries/theme-reader.js';
import { notInstalled } from '../shared/installation.js';
import type { Themes } from './themes.js';
import { themesOf4 } from './version-4.js';
import { PLUGIN, themesOf5 } from './version-5.js';

const PAGE_THEME = /<html\b[^>]*\sdata-theme=["']([\w-]+)["']/;
const CONFIG = /tailwind\.config\.\w+$/;

const COLOR_UTILITIES =
  'bg text border border-t border-r border-b border-l divide outline ring fill stroke from via to'.split(
    ' ',
  );

const DOUBT = 'A part of daisyUI’s themes cannot be worked out without running it.';

export const theme: ThemeReader = {
  isSetIn: ({ file, text }) =>
    PLUGIN.test(text) || PAGE_THEME.test(text) || (CONFIG.test(file) && text.includes('daisyui')),

  async read(project) {
    const daisy = project.installed('daisyui');
    if (!daisy) return notInstalled('daisyUI');
    if (daisy.major !== 4 && daisy.major !== 5) {
      const lost = 'Of daisyUI only versions 4 and 5 are read, so none of its tokens is known.';
      return { tokens: [], unread: [lost] };
    }

    const configs = project.files.filter(({ file }) => CONFIG.test(file));
    const themes = await (daisy.major === 4
      ? themesOf4(daisy, configs[0] && (await project.script(configs[0])).exports)
      : themesOf5(daisy, project));
    return {
      tokens: tokensOf(themes, baseOf(themes, project.files)),
      otherVariables: await componentVariablesOf(daisy),
      themeSelectors: Array.from(themes.byName.keys(), (name) => `[data-theme=${name}]`),
      replacesArbitraryClasses: true,
      unread: themes.isCertain
        ? []
        : ['daisyUI’s themes are not all worked out, so its colours are suggested, and no fix.'],
    };
  },
};

/** The theme that the page names goes before the one that the plugin would take. */
function baseOf({ byName, base }: Themes, files: readonly ThemeFile[]): string | undefined {
  const named = files.map(({ text }) => PAGE_THEME.exec(text)?.[1]);
  return [...named, base, ...byName.keys()].find((name) => name !== undefined && byName.has(name));
}

function tokensOf(themes: Themes, base = ''): LibraryToken[] {
  const { byName, dark = base, colors, root, isCertain } = themes;
  const others = new Map(byName);
  const darkValues = dark === base ? undefined : byName.get(dark);
  if (darkValues && !byName.has('dark')) others.set('dark', darkValues);
  others.delete(base);

  return Array.from(byName.get(base) ?? [], ([variable, { value, place }]) => {
    const color = colors.get(variable);
    const radius = /^--(?:radius|rounded)-(.+)/.exec(variable)?.[1];
    return {
      // Version 4 has names such as `--p`, which tell nothing.
      path: color !== undefined && !variable.includes(color) ? ['color', color] : undefined,
      value,
      themes: Object.fromEntries(
        Array.from(others, ([name, values]) => [name, values.get(variable)?.value]),
      ),
      // Each radius is that of one kind of component.
      category: color === undefined ? null : 'colors',
      ...(color === undefined ? {} : useOf(color)),
      variable,
      element: root === ':root' ? undefined : root,
      classes: classesOf(color, radius),
      doubt: isCertain ? undefined : DOUBT,
      place,
    };
  });
}

/** A `-content` colour is for text on one colour alone, and is often plain black or white. */
function useOf(color: string): Pick<LibraryToken, 'surface' | 'isNeverOffered'> {
  if (color === 'base-content') return { surface: 'text' };
  return color === 'base-100'
    ? { surface: 'background' }
    : { isNeverOffered: color.endsWith('-content') };
}

function classesOf(color: string | undefined, radius: string | undefined): string[] {
  if (color !== undefined) return COLOR_UTILITIES.map((utility) => `${utility}-${color}`);
  return radius === undefined ? [] : [`rounded-${radius}`];
}

async function componentVariablesOf(daisy: InstalledPackage): Promise<RegExp> {
  const { text = '' } = (await daisy.file('dist/styled.css', 'daisyui.css')) ?? {};
  const names = new Set(Array.from(text.matchAll(/[{;]\s*--([\w-]+):/g), ([, name]) => name));
  return new RegExp(`^--(?:fallback-\\w+|${[...names].join('|')})$`);
}
