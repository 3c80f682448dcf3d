import { blank } from '../../text/blank.js';
import { HOLE } from '../../values/terms.js';

const FRONT_MATTER = /^\uFEFF?---[ \t]*\r?\n(?:[^]*?\n)??---(?=\s|$)/;

/** Blanks the front matter of a site generator, and the Liquid tags that it turns on. */
export function withoutFrontMatter(text: string): string {
  if (!FRONT_MATTER.test(text)) return text;
  return (
    text
      .replace(FRONT_MATTER, blank)
      // A tag alone on its line prints whole statements.
      .replace(/\{%[^]*?%\}|(?<=^[ \t]*)\{\{[^{}]*\}\}(?=[ \t]*$)/gm, blank)
      .replace(/\{\{[^{}]*\}\}/g, (tag) => HOLE.repeat(tag.length))
  );
}
