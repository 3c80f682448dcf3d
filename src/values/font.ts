import {
  CSS_WIDE_KEYWORDS,
  FONT_SIZE_KEYWORDS,
  GENERIC_FAMILIES,
  MATH_FUNCTIONS,
} from './keywords.js';
import { isLength, parseQuantity } from './quantity.js';
import { isDynamic, splitAtCommas, type Term } from './terms.js';

/** The pieces of the `font` shorthand. */
export interface FontShorthand {
  /** Style, variant, weight and width, in any order. */
  readonly modifiers: readonly Term[];
  readonly size: Term;
  readonly lineHeight: Term | undefined;
  readonly family: readonly Term[];
}

const IDENTIFIER = /^-?[\p{L}_][\p{L}\p{N}_-]*$/u;

export function splitFontShorthand(terms: readonly Term[]): FontShorthand | undefined {
  const slash = terms.findIndex(({ text }) => text === '/');
  const sizeIndex = slash > 0 ? slash - 1 : findSize(terms);
  const size = terms[sizeIndex];
  if (!size) return undefined;

  return {
    modifiers: terms.slice(0, sizeIndex),
    size,
    lineHeight: slash > 0 ? terms[slash + 1] : undefined,
    family: terms.slice(slash > 0 ? slash + 2 : sizeIndex + 1),
  };
}

function findSize(terms: readonly Term[]): number {
  const literal = terms.findIndex(isFontSize);
  if (literal >= 0) return literal;
  // With no literal size, a variable must be it: the last one that a family follows.
  return terms.slice(0, -1).findLastIndex((term) => term.name === 'var' || isDynamic(term));
}

function isFontSize(term: Term): boolean {
  if (term.kind === 'call') return MATH_FUNCTIONS.has(term.name);
  const quantity = parseQuantity(term.text);
  if (quantity) return isLength(quantity) || quantity.unit === '%';
  return term.kind === 'word' && FONT_SIZE_KEYWORDS.has(term.name);
}

/**
 * The names in a list of families, in lower case, or nothing if it is not all literal. A generic
 * family stays bare and any other is quoted, because `"serif"` is not `serif`.
 */
export function readFamilies(terms: readonly Term[]): string[] | undefined {
  const families: string[] = [];
  for (const run of splitAtCommas(terms)) {
    const isQuoted = run.length === 1 && run[0]?.kind === 'string';
    const isBare = run.every(({ kind, text }) => kind === 'word' && IDENTIFIER.test(text));
    if (run.length === 0 || run.some(isDynamic) || !(isQuoted || isBare)) return undefined;

    const name = run.map((term) => term.name.toLowerCase()).join(' ');
    if (isBare && CSS_WIDE_KEYWORDS.has(name)) return undefined;
    families.push(isBare && GENERIC_FAMILIES.has(name) ? name : `"${name}"`);
  }
  return families;
}

/** One family name as CSS, quoted where it has to be or usually is. */
export function printFamily(name: string): string {
  // Token files also put quoted names, and even whole lists, where one name belongs.
  if (/["',]/.test(name) && !/^[^"',]+'[^"',]*$/.test(name)) return name;
  const isBare = IDENTIFIER.test(name) && !CSS_WIDE_KEYWORDS.has(name.toLowerCase());
  return isBare || name.startsWith('var(') ? name : JSON.stringify(name);
}

/** Design tools name a weight and a slant together: "Bold Italic". */
export function splitSlant(style: unknown): { weight: unknown; slant?: string } {
  const match =
    typeof style === 'string' ? /^(.*?)[\s-]*(italic|oblique)$/i.exec(style.trim()) : null;
  return match
    ? { weight: match[1] || 'normal', slant: match[2]?.toLowerCase() }
    : { weight: style };
}
