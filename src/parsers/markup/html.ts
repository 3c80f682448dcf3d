import type { NodeStream } from '../node-stream.js';
import { ParseError } from '../nodes.js';
import { FileScripts } from '../scripts/file-scripts.js';
import { MARKUP_STYLE, type Flavour } from '../scripts/flavours.js';
import type { Script } from '../scripts/parse-script.js';
import { styleLanguageOf } from '../styles/stylesheet.js';
import { readMarkup } from './html-markup.js';
import { withoutTemplateTags } from './template-tags.js';

const SCRIPT_TYPE = /^(?:|module|(?:text|application)\/(?:javascript|babel))$/;
const WHOLE_PAGE = /<(?:!doctype\s+html|html|head)[\s>]/i;
const LOADS_ASSETS =
  /<link\b[^>]*\bstylesheet\b|<script\b[^>]*(?:\ssrc\s*=|["']module["'][^>]*>\s*import\b)|@import\s/i;
const MAY_STYLE = /style|css|class/i;

/** Reads an HTML file. It may be a template for a server, so nothing in it is a parse error. */
export async function readHtml(stream: NodeStream): Promise<readonly Script[]> {
  const html = withoutTemplateTags(stream);
  const uncommented = html.text.replace(/<!--[^]*?-->/g, '');
  if (WHOLE_PAGE.test(uncommented)) stream.page = { loadsAssets: LOADS_ASSETS.test(uncommented) };
  const flavour: Flavour = { ...MARKUP_STYLE, traits: ['in-template'] };
  const page = await FileScripts.open(stream, []);
  const { styleBlocks, scriptBlocks } = readMarkup(stream, html, page.styles, flavour);

  for (const { content, attributes } of styleBlocks) {
    if (styleLanguageOf(attributes.lang ?? attributes.type) === 'css')
      page.styles.readCss(content, flavour);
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
