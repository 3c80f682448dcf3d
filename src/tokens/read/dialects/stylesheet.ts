import type { AtRule, ChildNode, Declaration } from 'postcss';
import { BY_COLOR_SCHEME, switchOf } from '../../../values/schemes.js';
import { readTerms, splitAtCommas } from '../../../values/terms.js';
import { toId } from '../../names/paths.js';
import type { ParsedStylesheet } from '../carriers/stylesheet.js';
import { inTheme, restrict, type Definition, type Reading } from '../definition.js';
import { findAppRoots, withClassThemes } from './app-roots.js';
import { findPlainMixins, nameOfMixin, type Mixins } from './mixins.js';
import { readPreprocessorVariables, type ImportedVariables } from './preprocessor-variables.js';
import { scopeOfBlock } from './theme-selectors.js';

/** Reads the custom properties of root and theme blocks, and top-level Sass and Less variables. */
export function readStylesheet(
  sheet: ParsedStylesheet,
  imported: ImportedVariables = new Map(),
  importedMixins: Mixins = new Map(),
): Reading {
  const properties: Definition[] = [];
  const placeholders: Definition[] = [];
  const responsive = new Set<string>();
  const appRoots = findAppRoots(sheet.root);

  const mixins = new Map([...importedMixins, ...findPlainMixins(sheet)]);
  const including = new Set<AtRule>();

  const visit = (node: ChildNode, blocks: readonly ChildNode[], home = sheet): void => {
    const isInclude = node.type === 'atrule' && node.name === 'include';
    const mixin = isInclude
      ? (mixins.get(nameOfMixin(node)) ?? findPlainMixins(home).get(nameOfMixin(node)))
      : undefined;
    if (
      mixin &&
      !including.has(mixin.rule) &&
      (blocks.length === 0 || scopeOfBlock(blocks, appRoots))
    ) {
      including.add(mixin.rule);
      for (const child of mixin.rule.nodes ?? []) visit(child, blocks, mixin.sheet);
      including.delete(mixin.rule);
    } else if (node.type === 'rule' || node.type === 'atrule') {
      for (const child of node.nodes ?? []) visit(child, [...blocks, node], home);
    }
    if (node.type !== 'decl' || !/^--[^*#{}]+$/.test(node.prop)) return;

    const scope = scopeOfBlock(blocks, appRoots);
    if (node.value.trim() === 'initial' && isInTheme(node)) return;
    if (node.value.trim() === 'initial' || isSelfAlias(node)) {
      if (scope) placeholders.push(...defineProperty(node, home));
      return;
    }
    if (scope?.isResponsive) responsive.add(node.prop);
    if (!scope || scope.isResponsive) return;
    const when = scope.themes.length > 0 ? { all: scope.themes, none: [] } : undefined;
    const { element, hooks } = scope;
    const turnedOnBy = when && switchOf(blocks.map(preludeOf));
    for (const item of defineProperty(node, home))
      properties.push(restrict({ switch: turnedOnBy, ...item, element, hooks }, when));
  };
  for (const node of sheet.root.nodes) visit(node, []);

  const marked = withDefaultTheme(withClassThemes(properties)).map((definition) => ({
    ...definition,
    responsive: responsive.has(definition.references?.css ?? ''),
  }));
  return {
    definitions: [...readPreprocessorVariables(sheet, imported), ...marked],
    placeholders,
  };
}

function preludeOf(block: ChildNode): string {
  if (block.type === 'atrule') return `@${block.name} ${block.params}`;
  return block.type === 'rule' ? block.selector : '';
}

function defineProperty(declaration: Declaration, sheet: ParsedStylesheet): Definition[] {
  const { prop } = declaration;
  const value = declaration.value.trim().replace(/\s*\n\s*/g, ' ');
  const definition: Definition = {
    ...sheet.placeAt(declaration.source?.start?.offset ?? 0, prop.length),
    path: [prop.slice(2)],
    value,
    references: { css: prop },
    isStylesheetText: true,
    overrides: true,
    isInTheme: isInTheme(declaration),
  };

  const [call, ...rest] = value.startsWith('light-dark(') ? readTerms(value) : [];
  const [light, dark] = splitAtCommas(call?.args ?? []).map((run) =>
    run.map(({ text }) => text).join(' '),
  );
  if (!light || !dark || rest.length > 0) return [definition];
  return [
    { ...definition, value: light },
    { ...definition, value: dark, when: inTheme('dark'), switch: BY_COLOR_SCHEME },
  ];
}

/** Puts themes over the base, whichever block came first; `light` serves where there is no base. */
function withDefaultTheme(definitions: readonly Definition[]): Definition[] {
  const base = definitions.filter(({ when }) => !when);
  const themed = definitions.filter(({ when }) => when);
  const baseIds = new Set(base.map((definition) => toId(definition.path)));
  const nameOf = ({ when }: Definition): string => when?.all.join() ?? '';
  const names = [...new Set(themed.map(nameOf))];
  const plain = names.filter((name) => /^(?:light|default)$/.test(name));
  // `app-light` is the default if `app-dark` is its counterpart.
  const paired = names.find(
    (name) => /^[^,]+-light$/.test(name) && names.includes(name.replace(/light$/, 'dark')),
  );
  const defaults = plain.length > 0 ? plain : [paired];
  const standIns = themed
    .filter((item) => defaults.includes(nameOf(item)) && !baseIds.has(toId(item.path)))
    .map((definition) => ({ ...definition, when: undefined }));
  return [...base, ...standIns, ...themed];
}

/** A `--x` that reads `var(--x)` in `@theme` gives a class to a variable that is set elsewhere. */
function isSelfAlias({ prop, value, parent }: Declaration): boolean {
  return (
    isInTheme({ parent }) &&
    new RegExp(String.raw`var\(\s*${prop.replace(/\W/g, '\\$&')}\s*[,)]`).test(value)
  );
}

function isInTheme({ parent }: Pick<Declaration, 'parent'>): boolean {
  return parent?.type === 'atrule' && (parent as AtRule).name === 'theme';
}
