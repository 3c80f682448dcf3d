import type { AnyNode, AtRule, Rule } from 'postcss';
import { hooksOf } from '../../../values/selectors.js';
import { wordsOf } from '../../names/paths.js';
import { THEME_SWITCH } from '../definition.js';

/** Where the custom properties of a block apply. */
export interface BlockScope {
  /** Empty for the default theme. */
  readonly themes: readonly string[];
  /** Whether it also depends on the viewport, the language or the like. */
  readonly isResponsive: boolean;
  /** As in a `Definition`. */
  readonly element?: string;
  readonly hooks?: readonly string[];
}

const ROOT = /:root|:host\b|::?backdrop|^(?:html|body|\*)(?![\w-])/g;
const THEME_WORDS = new Set(['dark', 'light', 'dim', 'contrast', 'theme', 'mode', 'scheme']);
const FILLER_WORDS = new Set(['theme', 'mode', 'scheme', 'color', 'is', 'data']);
const TRANSPARENT_AT_RULES = new Set(['theme', 'layer']);

/**
 * The scope inside these nested blocks. Gives nothing for those that style a component, whose
 * properties are no tokens. A class among `appRoots` counts as a root.
 */
export function scopeOfBlock(
  blocks: readonly AnyNode[],
  appRoots: readonly string[] = [],
): BlockScope | undefined {
  const themes = new Set<string>();
  const hooks: string[] = [];
  let element: string | undefined;
  let isResponsive = false;

  for (const block of blocks) {
    const scope =
      block.type === 'rule'
        ? scopeOfRule(block, appRoots)
        : block.type === 'atrule' && scopeOfAtRule(block);
    if (!scope) return undefined;
    for (const theme of scope.themes) themes.add(theme);
    isResponsive ||= scope.isResponsive;
    element ??= scope.element;
    if (block.type === 'rule' && scope.themes.length > 0) hooks.push(...hooksOf(block.selector));
  }
  const isGlobal = blocks.some((block) => block.type !== 'atrule' || block.name === 'theme');
  return isGlobal ? { themes: [...themes], isResponsive, element, hooks } : undefined;
}

function scopeOfAtRule({ name, params }: AtRule): BlockScope | undefined {
  if (
    TRANSPARENT_AT_RULES.has(name) ||
    (name === 'media' && /^(?:only )?(?:screen|all)$/.test(params))
  )
    return { themes: [], isResponsive: false };
  if (name === 'variant') return { themes: [params], isResponsive: false };
  if (!['media', 'supports', 'container'].includes(name)) return undefined;

  const scheme = /prefers-color-scheme\s*:\s*(\w+)/.exec(params)?.[1];
  return { themes: scheme ? [scheme] : [], isResponsive: !scheme };
}

function scopeOfRule({ selectors }: Rule, appRoots: readonly string[]): BlockScope | undefined {
  const scopes = selectors.flatMap((selector) => {
    const appRoot = appRoots.find((root) => hooksOf(selector).includes(root));
    const rooted = appRoot
      ? selector.replace(new RegExp(`\\s*\\${appRoot}(?![\\w-])\\s*`), ':root')
      : selector;
    const scope = scopeOfSelector(rooted);
    return scope ? { ...scope, element: appRoot ?? elementOf(selector, scope) } : [];
  });
  const plain = scopes.filter(({ themes, isResponsive }) => themes.length === 0 && !isResponsive);
  return plain.find(({ element }) => element === undefined) ?? plain[0] ?? scopes[0];
}

function elementOf(selector: string, { themes }: BlockScope): string | undefined {
  if (/:root|^(?::(?:where|is|global)\()?(?:html\b|\*|&)/.test(selector)) return undefined;
  if (/^(?::(?:where|is|global)\()?body\b/.test(selector)) return 'body';
  return themes.length > 0 ? THEME_SWITCH : /:host|::?backdrop/.exec(selector)?.[0];
}

function scopeOfSelector(selector: string): BlockScope | undefined {
  const unwrapped = selector
    .replace(/:not\((?:[^()]|\([^()]*\))*\)/g, '')
    .replace(/:(?:where|is|global)\(([^(),]*)(?:,[^()]*)?\)/g, '$1')
    .replace(/:host\(([^()]*)\)/, ':host$1')
    .trim();
  const rest = unwrapped.replace(ROOT, '').replace(/^&/, '').trim();
  const isOnRoot = rest !== unwrapped;
  if (rest === '') return { themes: [], isResponsive: false };

  const attributes = [
    ...rest.matchAll(/\[data-([\w-]+)\s*(?:[~*^|]?=\s*["']?([^"'\]]+)["']?)?\]/g),
  ];
  const last = attributes.at(-1);
  if (last && attributes.map(([text]) => text).join('') === rest) {
    const [, name = '', value] = last;
    return { themes: [value && value !== 'true' ? value : themeName(name)], isResponsive: false };
  }

  const className = /^\.([\w-]+)$/.exec(rest)?.[1];
  if (className && (isOnRoot || wordsOf([className]).some((word) => THEME_WORDS.has(word)))) {
    return { themes: [themeName(className)], isResponsive: false };
  }
  return isOnRoot && !/[\s>+~]/.test(unwrapped) ? { themes: [], isResponsive: true } : undefined;
}

export function themeName(name: string): string {
  const words = wordsOf([name]).filter((word) => !FILLER_WORDS.has(word));
  return words.join('-') || name;
}
