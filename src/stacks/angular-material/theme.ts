import { isStylesheet } from '../../tokens/read/carriers/open.js';
import type { ThemeReader } from '../../tokens/read/libraries/theme-reader.js';
import { declaredByProject, isBase, themeSelectorsOf } from '../shared/declarations.js';
import { notInstalled } from '../shared/installation.js';
import { unreadTheme } from '../shared/unread-theme.js';
import { tokensOf } from './cascade.js';
import { colorSchemesIn, includesIn } from './includes.js';
import { includedLayers, prebuiltLayers, prebuiltThemesIn } from './layers.js';
import { SassModule } from './sass-module.js';
import { PREFIX } from './tokens.js';

const FIRST_MAJOR = 19;
const INCLUDES_THEME = /@include\s+(?:[\w-]+\.)?theme(?:-overrides)?\s*\(/;
const MAIN_TONE = /[(,]\s*40\s*:\s*#/;
const SETS_VARIABLE = /--mat-sys-[\w-]+\s*:/;

const ANY_VARIABLE = /^--(?:mat|mdc)-/;
const COMPONENT_VARIABLE = /^--(?:mat|mdc)-(?!sys-)/;

export const theme: ThemeReader = {
  isSetIn: (file) =>
    prebuiltThemesIn(file).length > 0 || (isStylesheet(file.file) && setsTheme(file.text)),

  async read(project) {
    if ((project.majorOf('@angular/material') ?? FIRST_MAJOR) < FIRST_MAJOR)
      return unreadTheme('Angular Material is read from version 19 on', ANY_VARIABLE);
    const material = project.installed('@angular/material');
    if (!material) return { ...notInstalled('Angular Material'), otherVariables: ANY_VARIABLE };

    const sheets = project.files.filter(({ file }) => isStylesheet(file));
    const modules = await Promise.all(sheets.map((file) => SassModule.open(file, project)));
    const includes = (await Promise.all(modules.map((item) => includesIn(item, project)))).flat();
    const included = await includedLayers(includes, material, project).catch(reasonOf);
    if (typeof included === 'string')
      return unreadTheme(
        `Sass could not work out Angular Material’s theme (${included})`,
        ANY_VARIABLE,
      );

    const layers = [...(await prebuiltLayers(material, project)), ...included];
    if (!layers.some(({ isWhole }) => isWhole))
      return unreadTheme(
        'Neither `mat.theme()` nor a prebuilt theme of Material 3 is found, and Angular Material’s older themes are not read',
        ANY_VARIABLE,
      );

    const own = (await declaredByProject(project)).filter(({ name }) => name.startsWith(PREFIX));
    const schemes = modules.flatMap(colorSchemesIn);
    const scheme = /^(?:only )?dark\b(?! light)/.test(schemes.findLast(isBase)?.value ?? '')
      ? 'dark'
      : 'light';
    const tokens = tokensOf(layers, own, scheme);
    const names = new Set(tokens.map(({ variable }) => variable));
    const hasMore = layers.some(({ values }) => [...values.keys()].some((key) => !names.has(key)));
    return {
      tokens,
      otherVariables: hasMore ? ANY_VARIABLE : COMPONENT_VARIABLE,
      themeSelectors: themeSelectorsOf([
        ...layers.flatMap(({ scope }) => (scope ? { scope } : [])),
        ...schemes,
        ...own,
      ]),
      unread: layers.some(({ hides, scope, isWhole }) => hides ?? (isWhole && !scope))
        ? [
            'A part of Angular Material’s theme cannot be worked out without running your Sass, so what it may set is no fix.',
          ]
        : [],
    };
  },
};

function setsTheme(css: string): boolean {
  const usesMaterial = css.includes('@angular/material');
  const hasPalette = MAIN_TONE.test(css) && (usesMaterial || css.includes('neutral-variant'));
  return hasPalette || SETS_VARIABLE.test(css) || (usesMaterial && INCLUDES_THEME.test(css));
}

function reasonOf(error: unknown): string {
  const [reason = ''] = (error instanceof Error ? error.message : String(error)).split('\n');
  return reason.replace(/\.$/, '');
}
