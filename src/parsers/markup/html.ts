import { HOLE } from '../../values/terms.js';
import { Excerpt } from '../excerpt.js';
import type { NodeStream } from '../node-stream.js';
import { ParseError } from '../nodes.js';
import { FileScripts } from '../scripts/file-scripts.js';
import { MARKUP_STYLE } from '../scripts/flavours.js';
import type { Script } from '../scripts/parse-script.js';
import { styleLanguageOf } from '../styles/stylesheet.js';
import { readMarkup } from './html-markup.js';

/** What server-side and framework templates put in HTML files. */
const TEMPLATE_TAG = /\{\{[^]*?\}\}|\{%[^]*?%\}|<%[^]*?%>|<\?(?:php|=)[^]*?\?>/g;
const SCRIPT_TYPE = /^(?:|module|(?:text|application)\/(?:javascript|babel))$/;
const MAY_STYLE = /style|css|class/i;

/** Reads an HTML file. It may be a template for a server, so nothing in it is a parse error. */
export async function readHtml(stream: NodeStream): Promise<readonly Script[]> {
  const html = Excerpt.decoded(stream.text, [0, stream.text.length], TEMPLATE_TAG, standIn);
  const page = await FileScripts.open(stream, []);
  const { styleBlocks, scriptBlocks } = readMarkup(stream, html, page.styles, MARKUP_STYLE);

  for (const { content, attributes } of styleBlocks) {
    if (styleLanguageOf(attributes.lang ?? attributes.type) === 'css')
      page.styles.readCss(content, MARKUP_STYLE);
  }
  await page.finish();

  const scripts: Script[] = [];
  for (const { content, attributes } of scriptBlocks) {
    if (!SCRIPT_TYPE.test(attributes.type ?? '') || !MAY_STYLE.test(content.text)) continue;
    try {
      const inline = await FileScripts.open(stream, [{ range: content.range, language: 'js' }]);
      await inline.finish();
      scripts.push(...inline.scripts);
    } catch (error) {
      if (!(error instanceof ParseError)) throw error;
    }
  }
  return scripts;
}

/** A tag that prints something is a hole, and one that only steers the template is nothing. */
function standIn(tag: string): string {
  // Two braces also open an object in JSX.
  if (/^\{\{[^|]*:/.test(tag)) return tag;
  return /^(?:\{%|<%(?![=-])|\{\{[#/])/.test(tag) ? ' ' : HOLE;
}
