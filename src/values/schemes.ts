import type { Range } from '../text/range.js';
import { splitWords } from '../text/words.js';
import { hooksOf, splitSelectors } from './selectors.js';

export type Scheme = 'light' | 'dark';

/** The colour that takes the place of a light one in the dark scheme. */
export interface Twin {
  readonly css: string;
  /** How it names a token, if it is a class of a theme. That token then has its value. */
  readonly members?: readonly string[];
  /** As a question has it. */
  readonly value: string;
  /** As a message shows it. */
  readonly text: string;
  readonly range: Range;
  /** What goes when the two become one token. */
  readonly removals: readonly Range[];
  /** What turns it on, as `switchOf` gives it; nothing if that is not known. */
  readonly switch: string | undefined;
  /** What else sets the property, and is held down by the twin in the dark. */
  readonly rival?: 'literal' | 'token';
}

/** What `light-dark()` follows. */
export const BY_COLOR_SCHEME = 'color-scheme';
export const BY_PREFERENCE = 'prefers-color-scheme';

const QUERY = /prefers-color-scheme\s*:\s*(light|dark)\b/;
const NEGATED_QUERY = /\bnot\b[^,]*prefers-color-scheme/;

/** The variant of a class, or the mixin or key that a library has for one scheme. */
const VARIANT = /^(?:&:(?:[^\s]*:)?|@(?:variant|mixin|include)\s+|[&.]?_)(light|dark)(?::|$)/;

/** Beside other words, as in `btn-dark`, the name of a scheme is that of a component's variant. */
const FILLER = /^(?:theme|mode|scheme|colou?r|is|has|app|body|html|page|ui|[a-z]{1,2})$/;

/** The colour scheme that some selectors and at-rules confine a style to. The innermost counts. */
export function schemeOf(preludes: readonly string[]): Scheme | undefined {
  return preludes.map(schemeOfPrelude).findLast(Boolean);
}

function schemeOfPrelude(prelude: string): Scheme | undefined {
  if (!/light|dark/i.test(prelude) || NEGATED_QUERY.test(prelude)) return undefined;
  const named = (QUERY.exec(prelude) ?? VARIANT.exec(prelude))?.[1];
  if (named !== undefined) return named as Scheme;
  const [first, ...others] = splitSelectors(prelude).map((selector) =>
    hooksOf(selector).map(schemeOfHook).find(Boolean),
  );
  return others.every((other) => other === first) ? first : undefined;
}

/** The scheme that a class or an attribute test turns on: `.dark`, `[data-theme=dark]`. */
export function schemeOfHook(hook: string): Scheme | undefined {
  const name = hook.replace(/^\[[\w-]*(?:theme|mode|scheme)[\w-]*=|^\[data-(?=[^=]*$)/, '');
  const words = splitWords(name.replace(/(?:mode|theme)\b/, ' $&'));
  const [word, other] = words.filter((item) => !FILLER.test(item));
  return other === undefined && (word === 'light' || word === 'dark') ? word : undefined;
}

/** Text that is the same for two sets of conditions if they turn a scheme on at the same times. */
export function switchOf(preludes: readonly string[]): string {
  const terms = preludes.flatMap((prelude) => {
    if (prelude.startsWith('@')) return QUERY.test(prelude) ? BY_PREFERENCE : [];
    const negations = Array.from(prelude.matchAll(/:not\(([^()]*)\)/g), ([, inner = '']) =>
      hooksOf(inner).map((hook) => `not ${hook}`),
    );
    const tests = [...hooksOf(prelude), ...negations.flat()];
    return tests.filter((test) => schemeOfHook(test.replace(/^not /, '')) ?? /^not \[/.test(test));
  });
  return [...new Set(terms)].sort().join(' ');
}
