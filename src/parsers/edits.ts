import type { Range } from '../text/range.js';

export interface Rewrite {
  /** The reference as a message shows it: `var(--space-2)`. */
  readonly text: string;
  readonly fix: Fix;
  /** The custom property or preprocessor variable that it names. */
  readonly variable?: string;
  /** @internal Whether it takes the place of the whole class that has the literal. */
  readonly isClass?: boolean;
  /** @internal If it reads the theme that a library's provider hands down. */
  readonly theme?: ThemeRead;
}

export interface ThemeRead {
  readonly library: string;
  readonly types?: ThemeTypes;
  /** Whether the file reads tokens in that way already. */
  readonly isSeen?: boolean;
  /** Whether the library looks it up by a key, which no type has to allow. */
  readonly isKey?: boolean;
}

/** What TypeScript knows of a theme before a project declares its own. */
export interface ThemeTypes {
  /** The members that can be read. */
  readonly members?: RegExp;
  /** Whether any can, until it is declared. */
  readonly isOpen?: boolean;
  /** Whether a project declares the groups of the theme one by one, and not the whole. */
  readonly isByGroup?: boolean;
}

/** Puts `text` in place of `range`. */
export interface Fix {
  readonly range: Range;
  readonly text: string;
}

/** Makes one fix of several that do not overlap, with the text between them kept. */
export function mergeFixes(fixes: readonly Fix[], source: string): Fix {
  const ordered = fixes.toSorted((first, second) => first.range[0] - second.range[0]);
  const start = ordered[0]?.range[0] ?? 0;
  let [text, end] = ['', start];
  for (const { range, text: replacement } of ordered) {
    text += source.slice(end, range[0]) + replacement;
    end = range[1];
  }
  return { range: [start, end], text };
}

/** Of fixes that overlap or touch, the first is applied. */
export function applyFixes(
  source: string,
  fixes: readonly Fix[],
): { text: string; applied: Fix[] } {
  const applied: Fix[] = [];
  let [text, copied] = ['', 0];
  for (const fix of fixes.toSorted((first, second) => first.range[0] - second.range[0])) {
    const [start, end] = fix.range;
    if (end < start || (applied.length > 0 && start <= copied)) continue;
    text += source.slice(copied, start) + fix.text;
    copied = end;
    applied.push(fix);
  }
  return { text: text + source.slice(copied), applied };
}
