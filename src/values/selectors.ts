import { splitWords } from '../text/words.js';

const NEGATION = /:not\((?:[^()]|\([^()]*\))*\)/g;
const HOOK = /[.#][a-z_][\w-]*|\[\s*([\w-]+)\s*(?:[~*^|$]?=\s*["']?([^"'\]]*?)["']?\s*)?\]/gi;

const THEME_WORD = /^(?:dark|light|night)(?:mode|theme)?$/;
const THEME_ATTRIBUTE = /^\[[\w-]*(?:theme|mode|scheme)[\w-]*=(?!default\])/;
const THEME_QUERY = /prefers-color-scheme|prefers-contrast|forced-colors|^@media\b.*\bprint\b/;

/** The classes, ids and attribute tests that a selector asks for: `.a`, `#b`, `[c=d]`. */
export function hooksOf(selector: string): string[] {
  return Array.from(selector.replace(NEGATION, '').matchAll(HOOK), ([hook, name, value]) =>
    name === undefined ? hook : `[${name}${value === undefined ? '' : `=${value}`}]`,
  );
}

/** Whether the name of a class, a file or a variable says that it is about one theme. */
export function speaksOfTheme(name: string): boolean {
  return /dark|light|night/i.test(name) && splitWords(name).some((word) => THEME_WORD.test(word));
}

/** Whether a selector, an at-rule or a class's variants hold in one theme only, by their names. */
export function selectsTheme(prelude: string): boolean {
  if (!/dark|light|night|theme|mode|scheme|contrast|forced|print/i.test(prelude)) return false;
  return (
    THEME_QUERY.test(prelude) ||
    speaksOfTheme(prelude.replace(NEGATION, '')) ||
    hooksOf(prelude).some((hook) => THEME_ATTRIBUTE.test(hook))
  );
}

/** The parts of a selector list. A comma inside brackets parts nothing. */
export function splitSelectors(list: string): string[] {
  return (list.match(/(?:\((?:[^()]|\([^()]*\))*\)|\[[^\]]*\]|[^,])+/g) ?? []).map((selector) =>
    selector.trim(),
  );
}

/** Lists multiply when they nest; this many tell enough. */
const MAX_SELECTORS = 64;

/** The whole selectors of a block, given the preludes around it from the outermost inwards. */
export function resolveNesting(preludes: readonly string[]): string[] {
  let resolved: string[] = [];
  for (const prelude of preludes) {
    const atRoot = /^@at-root\s+([^(].*)/s.exec(prelude)?.[1];
    if (atRoot === undefined && (prelude === '' || prelude.startsWith('@'))) continue;
    const outers = resolved.length > 0 ? resolved : [''];
    resolved = splitSelectors(atRoot ?? prelude)
      .flatMap((own) =>
        outers.map((outer) => {
          if (own.includes('&')) return own.split('&').join(outer).trim();
          return atRoot === undefined ? `${outer} ${own}`.trim() : own;
        }),
      )
      .slice(0, MAX_SELECTORS);
  }
  return resolved;
}

/** `html` or `body`, if a selector can style that element itself. */
export function topElementOf(selector: string): 'html' | 'body' | undefined {
  const compounds = selector
    .replace(NEGATION, '')
    .replace(/:(?:global|where|is)\(([^()]*)\)|:global\s/g, '$1')
    .replace(/\([^()]*\)|\[[^\]]*\]/g, '')
    .trim()
    .split(/[\s>+~]+/);
  const last = compounds.at(-1) ?? '';
  if (/^html(?![\w-])|:root\b|^::view-transition/i.test(last)) return 'html';
  if (compounds.length === 1 && /^\*(?!:)/.test(last)) return 'html';
  return /^body(?![\w-])/i.test(last) ? 'body' : undefined;
}
