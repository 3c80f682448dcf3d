import { pathToFileURL } from 'node:url';
import type { InstalledPackage, ThemeProject } from '../../tokens/read/libraries/theme-reader.js';
import { exportOf } from '../shared/recipe.js';
import type { Include } from './includes.js';
import { BUILT_IN_MODULES } from './sass-module.js';
import { PREFIX } from './tokens.js';

type Compile = (source: string, options: unknown) => { css: string };

/** Shows which variables there are, where a theme's own arguments are not known. */
const STAND_IN = '(color: mat.$violet-palette, typography: Roboto)';

/** Has Material's own mixins give the variables of each include. It needs the project's Sass. */
export async function compileIncludes(
  includes: readonly Include[],
  material: InstalledPackage,
  project: ThemeProject,
): Promise<Map<string, string>[]> {
  if (includes.length === 0) return [];
  const source = [
    "@use '@angular/material' as mat;",
    ...BUILT_IN_MODULES.map((name) => `@use 'sass:${name}';`),
    ...includes.map(({ mixin, args = mixin === 'theme' ? STAND_IN : '()' }, index) => {
      return `.include-${String(index)} { @include mat.${mixin}(${args}); }`;
    }),
  ].join('\n');

  const css = await material.run(source, async (load) => {
    const entries = new Map<string, URL>();
    for (const name of ['@angular/material', '@angular/cdk']) {
      const index = await project.installed(name)?.file('_index.scss');
      if (index) entries.set(name, pathToFileURL(index.file));
    }
    const sass = await load('sass');
    return (exportOf(sass, ['compileString']) as Compile)(source, {
      importers: [{ findFileUrl: (url: string) => entries.get(url) ?? null }],
      logger: exportOf(sass, ['Logger', 'silent']),
    }).css;
  });

  const variables = includes.map(() => new Map<string, string>());
  for (const { name, value, within } of await project.variables({ file: 'theme.css', text: css })) {
    const index = Number(within[0]?.replace('.include-', ''));
    if (name.startsWith(PREFIX)) variables[index]?.set(name, value);
  }
  return variables;
}
