import type { NodeStream } from '../node-stream.js';
import { FileScripts } from '../scripts/file-scripts.js';
import { MARKUP_STYLE, type Flavour } from '../scripts/flavours.js';
import type { Script } from '../scripts/parse-script.js';
import { styleLanguageOf } from '../styles/stylesheet.js';
import { angularBindings } from './angular-bindings.js';
import { readMarkup } from './html-markup.js';
import { readInlineScripts } from './inline-scripts.js';
import { readTemplateStyles } from './template-styles.js';
import { withoutTemplateTags } from './template-tags.js';

const WHOLE_PAGE = /<(?:!doctype\s+html|html|head)[\s>]/i;
const LOADS_ASSETS =
  /<link\b[^>]*\bstylesheet\b|<script\b[^>]*(?:\ssrc\s*=|["']module["'][^>]*>\s*import\b)|@import\s/i;

/** A template that prints a stylesheet, such as `theme.css.liquid`. */
const PRINTS_CSS = /\.css\.\w+$/i;

/** Reads HTML, or a template for a server or for Angular. Only endless nesting is a parse error. */
export async function readHtml(stream: NodeStream): Promise<readonly Script[]> {
  const html = withoutTemplateTags(stream);
  const uncommented = html.text.replace(/<!--[^]*?-->/g, '');
  if (WHOLE_PAGE.test(uncommented)) stream.page = { loadsAssets: LOADS_ASSETS.test(uncommented) };
  const flavour: Flavour = { ...MARKUP_STYLE, traits: ['in-template'] };
  const page = await FileScripts.open(stream, []);
  const { styleBlocks, scriptBlocks } = readMarkup(stream, html, {
    styles: page.styles,
    flavour,
    readBinding: angularBindings(stream, page),
  });

  for (const { content, attributes } of styleBlocks) {
    if (styleLanguageOf(attributes.lang ?? attributes.type) === 'css')
      page.styles.readCss(content, flavour);
  }
  if (PRINTS_CSS.test(stream.filename)) page.styles.readCss(html, flavour);
  readTemplateStyles(stream, page.styles, flavour);
  await page.finish();
  return readInlineScripts(stream, scriptBlocks, 'js');
}
