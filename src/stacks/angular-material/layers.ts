import type { BlockScope } from '../../tokens/read/dialects/theme-selectors.js';
import type {
  InstalledPackage,
  ThemeFile,
  ThemePlace,
  ThemeProject,
} from '../../tokens/read/libraries/theme-reader.js';
import { extractComments } from '../../values/comments.js';
import { onPage } from '../shared/declarations.js';
import { compileIncludes } from './compile.js';
import type { Include } from './includes.js';
import { PREFIX } from './tokens.js';

/** The variables that one prebuilt theme or one include declares. */
export interface Layer {
  readonly values: ReadonlyMap<string, string>;
  /** Nothing if it is not known where they apply. */
  readonly scope: BlockScope | undefined;
  readonly place?: ThemePlace;
  /** Whether it declares a whole theme, and does not only change one. */
  readonly isWhole: boolean;
  /** Whether it may give a variable a value that is not among these. */
  readonly hides?: (variable: string) => boolean;
}

const PREBUILT = /@angular\/material\/prebuilt-themes\/([\w-]+)/g;

export function prebuiltThemesIn({ text }: ThemeFile): string[] {
  if (!text.includes('prebuilt-themes')) return [];
  return Array.from(extractComments(text, true).code.matchAll(PREBUILT), ([, name = '']) => name);
}

/** A theme of Material 2 has none of the variables. */
export async function prebuiltLayers(
  material: InstalledPackage,
  project: ThemeProject,
): Promise<Layer[]> {
  const layers: Layer[] = [];
  for (const name of new Set(project.files.flatMap(prebuiltThemesIn))) {
    const file = await material.file(`prebuilt-themes/${name}.css`);
    const declared = onPage(file ? await project.variables(file) : []).filter(
      (item) => item.name.startsWith(PREFIX) && item.value !== 'initial',
    );
    const values = new Map(declared.map((item) => [item.name, item.value]));
    if (declared[0]) layers.push({ values, scope: declared[0].scope, isWhole: true });
  }
  return layers;
}

export async function includedLayers(
  includes: readonly Include[],
  material: InstalledPackage,
  project: ThemeProject,
): Promise<Layer[]> {
  const compiled = await compileIncludes(includes, material, project);
  return includes.map(({ mixin, written, args, scope, place }, index) => {
    const isWhole = mixin === 'theme';
    // A map that is written out shows which variables it overrides.
    const keys =
      !isWhole && written.trim().startsWith('(')
        ? Array.from(written.matchAll(/([\w-]+)['"]?\s*:/g), ([, key = '']) => PREFIX + key)
        : undefined;
    const hides = (variable: string): boolean => keys?.includes(variable) ?? true;
    const values = compiled[index] ?? new Map<string, string>();
    return { values, scope, place, isWhole, hides: args === undefined ? hides : undefined };
  });
}
