import type { Container, Root, Rule } from 'postcss';
import { groupBy } from '../../../data/group-by.js';
import { toId } from '../../names/paths.js';
import { inTheme, type Definition } from '../definition.js';
import { scopeOfBlock, themeName } from './theme-selectors.js';

const CLASS_OR_ID = /^[.#][\w-]+$/;

/** A class that sets this many of the root's variables again is a theme, and no component. */
const THEME_SIZE = 3;

/** A modifier with this many variables themes an application, and not a button. */
const ROOT_THEME_SIZE = 24;

/**
 * The classes and ids whose custom properties are tokens: one that has several, and more than the
 * root does, and those that give the same names other values.
 */
export function findAppRoots(root: Root): string[] {
  const rules = topRulesOf(root).map(withoutCompanions);
  const known = new Set(rules.filter((rule) => scopeOfBlock([rule])).flatMap(variablesOf));
  const themeClasses = rules
    .filter(
      (rule) => scopeOfBlock([rule])?.themes.length && variablesOf(rule).length >= ROOT_THEME_SIZE,
    )
    .map(({ selector }) => selector);
  const classes = groupBy(
    rules.filter((rule) => CLASS_OR_ID.test(rule.selector) && !scopeOfBlock([rule])),
    ({ selector }) => selector,
  );
  const bySize = Array.from(classes, ([selector, blocks]) => ({
    selector,
    names: [...new Set(blocks.flatMap(variablesOf))],
  })).sort((first, second) => second.names.length - first.names.length);

  return bySize.flatMap(({ selector, names }, index) => {
    const repeated = names.filter((name) => known.has(name)).length;
    const isTheme = repeated * 2 > names.length && repeated >= Math.min(THEME_SIZE, known.size / 2);
    const isRoot =
      (index === 0 && names.length > Math.max(1, known.size)) ||
      (names.length > 0 && themeClasses.some((theme) => isNamedAfter(theme, selector)));
    if (isRoot) for (const name of names) known.add(name);
    return isRoot || isTheme ? selector : [];
  });
}

/** A root may share a whole theme with the dialogs and tooltips that are rendered outside it. */
function withoutCompanions(rule: Rule): Rule {
  const [selector = '', companion] = rule.selectors;
  const isShared =
    companion !== undefined &&
    CLASS_OR_ID.test(selector) &&
    variablesOf(rule).length >= ROOT_THEME_SIZE &&
    scopeOfBlock([rule])?.themes.length !== 0;
  return isShared ? rule.clone({ selector }) : rule;
}

/** As `.app--dark` and `.app_theme_light` are after `.app`. */
function isNamedAfter(theme: string, selector: string): boolean {
  return theme.startsWith(`${selector}_`) || theme.startsWith(`${selector}--`);
}

function topRulesOf(container: Container): Rule[] {
  return (container.nodes ?? []).flatMap((node) => {
    if (node.type === 'atrule' && node.name === 'layer') return topRulesOf(node);
    return node.type === 'rule' ? node : [];
  });
}

function variablesOf({ nodes }: Rule): string[] {
  return nodes.flatMap((node) =>
    node.type === 'decl' && node.prop.startsWith('--') ? node.prop : [],
  );
}

/** Makes a theme of each class that mostly sets what the root, or an earlier class, has set. */
export function withClassThemes(definitions: readonly Definition[]): readonly Definition[] {
  const isOnClass = ({ element = '', when }: Definition): boolean =>
    !when && CLASS_OR_ID.test(element);
  const classes = groupBy(definitions.filter(isOnClass), ({ element = '' }) => element);
  if (classes.size === 0) return definitions;

  const idOf = ({ path }: Definition): string => toId(path);
  const taken = new Set(definitions.filter((item) => !item.when && !isOnClass(item)).map(idOf));
  const themed = new Map<Definition, Definition>();
  for (const [element, own] of classes) {
    const isTheme = own.filter((item) => taken.has(idOf(item))).length * 2 > own.length;
    for (const item of own) {
      if (isTheme)
        themed.set(item, { ...item, when: inTheme(themeName(element)), hooks: [element] });
      else taken.add(idOf(item));
    }
  }
  return [...definitions.filter((item) => !themed.has(item)), ...themed.values()];
}
