import { readTerms, type Term } from '../../values/terms.js';
import type { ParsedDeclaration } from '../nodes.js';

const VALUE_RULE = /@value\s+(?:\(?([\w\s,-]+?)\)?\s+from\s|([\w-]+))/g;

/** The names that a CSS Module defines or imports with `@value`. */
export function moduleValuesIn(code: string): ReadonlySet<string> {
  if (!code.includes('@value')) return new Set();
  return new Set(
    Array.from(code.matchAll(VALUE_RULE)).flatMap(([, imported, own = '']) =>
      (imported ?? own).split(',').map((entry) => entry.trim().split(/\s+/).at(-1) ?? ''),
    ),
  );
}

/** After `@value white: #fafaf5`, the word `white` is a name and no literal. */
export function withoutModuleValues(
  declaration: ParsedDeclaration,
  names: ReadonlySet<string>,
): ParsedDeclaration {
  if (names.size === 0) return declaration;
  const holdsName = ({ kind, text, args }: Term): boolean =>
    (kind === 'word' && names.has(text)) || args.some(holdsName);
  const kept = declaration.parts.filter(({ text }) => !readTerms(text).some(holdsName));
  return {
    ...declaration,
    parts: kept.map((part) =>
      part.whole && !kept.includes(part.whole) ? { ...part, whole: undefined } : part,
    ),
  };
}
