import { HOLE } from '../../values/terms.js';
import { Excerpt } from '../excerpt.js';
import type { NodeStream } from '../node-stream.js';

/** The comments of Django, Jinja, Twig, Liquid, Handlebars, Blade, Go, ERB and Razor, with their text. */
const COMMENT = [
  String.raw`\{#(?![a-z][\w-]*\s*[{,.:])-?([^]*?)-?#\}`,
  String.raw`\{%-?\s*comment\b[^%]*%\}([^]*?)\{%-?\s*endcomment\s*-?%\}`,
  String.raw`\{%-?\s*#([^]*?)-?%\}`,
  String.raw`\{\{~?!?--([^]*?)--~?\}\}`,
  String.raw`\{\{~?!([^]*?)\}\}`,
  String.raw`\{\{-?\s*/\*([^]*?)\*/\s*-?\}\}`,
  String.raw`<%--([^]*?)--%>`,
  String.raw`<%#([^]*?)%>`,
  String.raw`(?<![\w/])@\*([^]*?)\*@`,
].join('|');

/** Round brackets with what is in them. Strings end on their line, since prose has apostrophes. */
function brackets(depth: number): string {
  const nested = depth > 0 ? `|${brackets(depth - 1)}` : '';
  return String.raw`\((?:[^()"']|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'${nested}){0,2000}\)`;
}

export const ARGUMENTS = brackets(4);

/** The words of Blade, Razor and Angular that steer a template. */
const CONTROL = 'if|else ?if|unless|isset|empty|for|foreach|forelse|while|switch|case|can|error';
const CSS_AT_RULE = 'media|supports|container|scope|import|layer|custom-|variant';

const DIRECTIVE = [
  String.raw`@php\b(?!\s*\()[^]*?@endphp`,
  String.raw`@(?:${CONTROL}) ${ARGUMENTS}`,
  String.raw`@(?!${CSS_AT_RULE})[\w.]*${ARGUMENTS}`,
  String.raw`@(?:else|end(?:${CONTROL}))\b(?![=.:-])`,
].join('|');

/** What server-side and framework templates put in HTML files. */
const TAG = new RegExp(
  [
    COMMENT,
    String.raw`\{\{\{[^{}]*\}\}\}|\{\{[^]*?\}\}|\{!![^]*?!!\}|\{%[^]*?%\}`,
    String.raw`<%[^]*?%>|<\?(?:php|=)[^]*?\?>`,
    String.raw`(?<![\w@])(?:${DIRECTIVE})`,
  ].join('|'),
  'g',
);
const WHOLE_COMMENT = new RegExp(`^(?:${COMMENT})$`);
const STEERS = new RegExp(
  String.raw`^(?:\{%|<%(?![=-])|\{\{~?(?:[#/^]|\s*else\b)|@(?:${CONTROL}|else|end\w+|php)\b)`,
);

/** A template's text as a browser may get it. The template's comments go to the stream. */
export function withoutTemplateTags(
  stream: NodeStream,
  template = Excerpt.of(stream.text, [0, stream.text.length]),
): Excerpt {
  const parts: Excerpt[] = [];
  let copied = 0;
  for (const { 0: tag, index } of template.text.matchAll(TAG)) {
    const range = template.toFile([index, index + tag.length]);
    const content = WHOLE_COMMENT.exec(tag)?.slice(1).join('');
    if (content !== undefined) stream.addComment(content, range);
    parts.push(template.slice(copied, index), new Excerpt([{ text: standIn(tag), range }]));
    copied = index + tag.length;
  }
  return Excerpt.join([...parts, template.slice(copied)]);
}

/** A tag that prints something is a hole, and one that only steers the template is nothing. */
function standIn(tag: string): string {
  if (WHOLE_COMMENT.test(tag)) return ' ';
  // Two braces also open an object in JSX.
  if (/^\{\{\s*(?:[\w-]+|'[^']*'|"[^"]*")\s*:(?!:)/.test(tag)) return tag;
  return STEERS.test(tag) ? ' ' : HOLE;
}
