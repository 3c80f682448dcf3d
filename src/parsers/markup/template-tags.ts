import { HOLE } from '../../values/terms.js';
import { Excerpt } from '../excerpt.js';
import type { NodeStream } from '../node-stream.js';

/** The comments of Django, Jinja, Twig, Liquid, Handlebars, Blade, Go and ERB, with their text. */
const COMMENT = [
  String.raw`\{#(?![a-z][\w-]*\s*[{,.:])-?([^]*?)-?#\}`,
  String.raw`\{%-?\s*comment\b[^%]*%\}([^]*?)\{%-?\s*endcomment\s*-?%\}`,
  String.raw`\{\{~?!?--([^]*?)--~?\}\}`,
  String.raw`\{\{~?!([^]*?)\}\}`,
  String.raw`\{\{-?\s*/\*([^]*?)\*/\s*-?\}\}`,
  String.raw`<%--([^]*?)--%>`,
  String.raw`<%#([^]*?)%>`,
].join('|');

/** What server-side and framework templates put in HTML files. */
const TAG = new RegExp(
  String.raw`${COMMENT}|\{\{[^]*?\}\}|\{%[^]*?%\}|<%[^]*?%>|<\?(?:php|=)[^]*?\?>`,
  'g',
);
const WHOLE_COMMENT = new RegExp(`^(?:${COMMENT})$`);

/** The text of an HTML file as a browser may get it. The template's comments go to the stream. */
export function withoutTemplateTags(stream: NodeStream): Excerpt {
  const { text } = stream;
  for (const { 0: tag, index } of text.matchAll(TAG)) {
    const content = WHOLE_COMMENT.exec(tag)?.slice(1).join('');
    if (content !== undefined) stream.addComment(content, [index, index + tag.length]);
  }
  return Excerpt.decoded(text, [0, text.length], TAG, standIn);
}

/** A tag that prints something is a hole, and one that only steers the template is nothing. */
function standIn(tag: string): string {
  if (WHOLE_COMMENT.test(tag)) return ' ';
  // Two braces also open an object in JSX.
  if (/^\{\{[^|]*:/.test(tag)) return tag;
  return /^(?:\{%|<%(?![=-])|\{\{[#/])/.test(tag) ? ' ' : HOLE;
}
