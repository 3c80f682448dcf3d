import type {
  InstalledPackage,
  ThemeFile,
  ThemeProject,
} from '../../tokens/read/libraries/theme-reader.js';
import { extractComments } from '../../values/comments.js';
import { onPage, type Declared } from '../shared/declarations.js';

const LOADED =
  /@ionic\/(?:core|react|vue|angular)(?:@[\w.]+)?\/css\/(core|ionic\.bundle|palettes\/[\w-]+\.(?:always|class|system))\b/g;

/** The sheets of Ionic's that a file loads. A starter has the other palettes in comments. */
export function sheetsLoadedBy({ text }: ThemeFile): string[] {
  if (!text.includes('@ionic/')) return [];
  return Array.from(extractComments(text, true).code.matchAll(LOADED), ([, name = '']) => name);
}

export interface Core {
  /** The colours on the root, which there are from version 8 on. */
  readonly declared: readonly Declared[];
  /** What its components take where a colour is not declared. */
  readonly fallbacks: ReadonlyMap<string, string>;
}

export async function readCore(ionic: InstalledPackage, project: ThemeProject): Promise<Core> {
  const core = await ionic.file('css/core.css');
  const variables = core ? await project.variables(core) : [];
  const fallbacks = variables.flatMap(({ value }) => {
    const [, name, fallback = ''] = /^var\((--ion-color-[\w-]+), (.+)\)$/.exec(value) ?? [];
    return name === undefined ? [] : [[name, fallback] as const];
  });
  return {
    declared: onPage(variables).filter(({ name }) => name.startsWith('--ion-color-')),
    fallbacks: new Map(fallbacks),
  };
}

export interface PaletteValue extends Declared {
  /** Whether it is for one platform. Such a rule outweighs a project's `:root`. */
  readonly isOfPlatform: boolean;
}

/** A palette such as `palettes/dark.class`, as it is on Android and on the desktop. */
export async function readPalette(
  sheet: string,
  ionic: InstalledPackage,
  project: ThemeProject,
): Promise<PaletteValue[]> {
  const [, theme = '', kind] = /\/(.+)\.(\w+)$/.exec(sheet) ?? [];
  const file = await ionic.file(`css/${sheet}.css`);
  const scope = {
    themes: kind === 'always' ? [] : [theme],
    hooks: kind === 'class' ? [`.ion-palette-${theme}`] : [],
    isResponsive: false,
  };
  return (file ? await project.variables(file) : []).flatMap(({ name, value, within }) => {
    const selector = within.at(-1) ?? '';
    const isOfPlatform = selector.endsWith('.md');
    return /\.ios\b|\s/.test(selector) ? [] : { name, value, scope, isOfPlatform };
  });
}
