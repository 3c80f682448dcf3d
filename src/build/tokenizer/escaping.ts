import { Parser } from 'htmlparser2';
import { escapeMarkup } from '../../../formatters/markup-text.js';
import {
  CSS_STRING,
  escapeCssCharacter,
  toCommentText,
  toDeclarationValue,
} from '../../values/css-text.js';

/** Turns text into what means that text, and nothing more, at one place in a page. */
export type Escape = (text: string) => string;

/** Stands for the variable of this index while the template is parsed. */
export function markerOf(index: number): string {
  return `x\uFFF9${String(index)}\uFFF9`;
}

const MARKER = /x\uFFF9(\d+)\uFFF9/g;
const ADDRESS_ATTRIBUTE = /^(?:href|src|action|formaction|poster|data|xlink:href)$/;
const UNSAFE_ADDRESS = /^(?:javascript|vbscript|data(?!:image\/)):/i;

/** The escape for each marker in a page, by its index. */
export function findEscapes(html: string): Map<number, Escape> {
  const escapes = new Map<number, Escape>();
  const note = (content: string, choose: (before: string) => Escape): void => {
    for (const match of content.matchAll(MARKER))
      escapes.set(Number(match[1]), choose(content.slice(0, match.index)));
  };

  let element = '';
  let content = '';
  const parser = new Parser({
    onopentagname(name) {
      note(content, () => escapeText);
      [element, content] = [name, ''];
      note(name, () => toName);
    },
    onattribute(name, value, quote) {
      note(name, () => toName);
      note(value, (before) => {
        const inner = escapeInAttribute(name, before);
        return quote ? (text) => escapeText(inner(text)) : (text) => escapeUnquoted(inner(text));
      });
    },
    ontext: (text) => (content += text),
    onclosetag(name) {
      const isRaw = name === element && (name === 'style' || name === 'script');
      note(content, (before) =>
        isRaw ? (name === 'style' ? escapeInCss(before) : escapeInScript(before)) : escapeText,
      );
      [element, content] = ['', ''];
    },
  });
  parser.end(html);
  return escapes;
}

/** For an element's content, a quoted attribute or a comment. Line breaks are kept. */
export function escapeText(text: string): string {
  return text.replace(/[^\t\n\r]+/g, escapeMarkup);
}

function escapeUnquoted(text: string): string {
  return escapeText(text).replace(/[\s=`]/g, (char) => `&#${String(char.charCodeAt(0))};`);
}

function toName(text: string): string {
  return text.replace(/[^\w-]+/g, '-');
}

function escapeInAttribute(name: string, before: string): Escape {
  if (name === 'style') return escapeInCss(before);
  if (name.startsWith('on')) return escapeInScript(before);
  if (name === 'srcdoc') return escapeText;
  if (!ADDRESS_ATTRIBUTE.test(name) || before.trim() !== '') return (text) => text;
  return (text) => (UNSAFE_ADDRESS.test(text.replace(/[\s\p{Cc}]/gu, '')) ? '#' : text);
}

function escapeInCss(before: string): Escape {
  const open = before.replace(new RegExp(`/\\*[^]*?\\*/|${CSS_STRING.source}`, 'gu'), '');
  const noTag = (text: string): string => text.replaceAll('<', escapeCssCharacter);
  if (open.includes('/*')) return (text) => noTag(toCommentText(text));
  if (/["']|url\([^)]*$/i.test(open))
    return (text) => text.replace(/["'()\\<\p{Cc}]/gu, escapeCssCharacter);
  return (text) => noTag(toDeclarationValue(text));
}

/** Outside a string, only a number is let through as code. */
function escapeInScript(before: string): Escape {
  const inString: Escape = (text) =>
    text.replace(
      /["'`\\$<>&*\p{Cc}\p{Zl}\p{Zp}]/gu,
      (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
    );
  const open = before.replace(
    /\/\/.*\n|\/\*[^]*?\*\/|(["'`])(?:(?!\1)[^\\]|\\[^])*\1|(["'`][^]*)/g,
    '$2',
  );
  if (/["'`]/.test(open)) return inString;
  return (text) => (/^-?\d+(?:\.\d+)?$/.test(text) ? text : `"${inString(text)}"`);
}
