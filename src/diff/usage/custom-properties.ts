import { CAVEATS, toMention, type Mention } from './mention.js';
import type { TouchedNames } from './names.js';

/** After `&`, a dot or an interpolation, two dashes continue the name of a class. */
const NAME = /(?<![\p{L}\p{N}_&.}-])--[\p{L}\p{M}\p{N}_-]+/gu;

const CONTINUES = /^(?:[$#@]?\{|["'`]\s*\+)/;

/** `var()`, the short forms of Tailwind, the style API, Svelte's directive and `@property`. */
const INTRODUCES =
  /(?:var\(\s*|[\w\]]-[([](?:[\w-]+:)?|Property(?:Value|Priority)?\(\s*["'`]|style:|@property\s+)$/i;

const CONTEXT_LENGTH = 40;

/** Finds custom properties by their text, since code may name one where no style is seen. */
export function findCustomProperties(
  text: string,
  names: TouchedNames,
  isStylesheet: boolean,
): Mention[] {
  return Array.from(text.matchAll(NAME)).flatMap(({ 0: name, index }): Mention | [] => {
    const range = [index, index + name.length] as const;
    const before = text.slice(Math.max(0, index - CONTEXT_LENGTH), index);
    const after = text.slice(range[1], range[1] + CONTEXT_LENGTH);

    const isComputed = CONTINUES.test(after);
    const meaning =
      (isComputed ? names.startingWith('css', [name]) : undefined) ?? names.get('css', [name]);
    if (!meaning) return [];
    if (isComputed) return { id: meaning.id, range, caveat: CAVEATS.computed };

    const isQuoted = /["'`]$/.test(before) && after.startsWith(before.slice(-1));
    // One word may as well be a flag, a modifier of a class, or a counter that is decreased.
    const isDistinctive = /[^-][-_]/.test(name);
    const isCertain =
      isStylesheet ||
      INTRODUCES.test(before) ||
      isDeclared(before, after) ||
      (isQuoted && isDistinctive && !/\+\s*.$/.test(before));
    if (isCertain) return toMention(meaning, range, ([other]) => other);
    return isQuoted || isDistinctive ? { id: meaning.id, range, caveat: CAVEATS.unsure } : [];
  });
}

/** As a property in style text, a key of an object, or an attribute of a Svelte component. */
function isDeclared(before: string, after: string): boolean {
  const isChoice = /(?:\?|\bcase)\s*["'`]?$/.test(before);
  return (
    (!isChoice && /^["'`]?\]?\s*:/.test(after)) || (/\s$/.test(before) && /^=["'{]/.test(after))
  );
}
