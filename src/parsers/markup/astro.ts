import { HOLE } from '../../values/terms.js';
import type { NodeStream } from '../node-stream.js';
import { ParseError } from '../nodes.js';
import { FileScripts, type ScriptBlock } from '../scripts/file-scripts.js';
import { MARKUP_STYLE } from '../scripts/flavours.js';
import type { Script } from '../scripts/parse-script.js';
import { readStylesheet, styleLanguageOf } from '../styles/stylesheet.js';
import { astroAsHtml } from './astro-markup.js';
import { holdsClasses, holdsStyles } from './attributes.js';
import { readMarkup, type BindingReader } from './html-markup.js';
import { readInlineScripts } from './inline-scripts.js';

const OPENING_FENCE = /^\s*(?:<!--[^]*?-->\s*)?---/;

/** Dashes inside a comment, a string or a template close nothing. */
const UP_TO_FENCE =
  /\/\/.*|\/\*[^]*?\*\/|"[^"\n]*"|'[^'\n]*'|`(?:[^`\\]|\\[^])*`|(?<fence>(?<=^|[\s;])---)/g;

/** Reads an Astro component. */
export async function readAstro(stream: NodeStream): Promise<readonly Script[]> {
  const { block, end } = frontMatterOf(stream.text);
  const scripts = await FileScripts.open(stream, block ? [block] : []);
  const { styleBlocks, scriptBlocks } = readMarkup(stream, astroAsHtml(stream, end), {
    styles: scripts.styles,
    flavour: MARKUP_STYLE,
    selfCloses: true,
    readBinding: expressionsOf(stream, scripts),
  });

  for (const { content, attributes } of styleBlocks) {
    const language = styleLanguageOf(attributes.lang);
    if (language)
      await readStylesheet(stream, { language, range: content.range, renamesKeyframes: false });
  }
  await scripts.finish();
  return [...scripts.scripts, ...(await readInlineScripts(stream, scriptBlocks, 'ts'))];
}

/** The script between the fences, and the offset at which the markup starts. */
function frontMatterOf(text: string): { block?: ScriptBlock; end: number } {
  const start = OPENING_FENCE.exec(text)?.[0].length;
  if (start === undefined) return { end: 0 };
  for (const { groups, index } of text.slice(start).matchAll(UP_TO_FENCE)) {
    const end = start + index;
    if (groups?.fence) return { block: { range: [start, end], language: 'ts' }, end: end + 3 };
  }
  // A quote in a regular expression can put the search out of step.
  const end = text.indexOf('\n---', start);
  if (end < 0) throw new ParseError('The front matter is not closed with ---', start - 3);
  return { block: { range: [start, end], language: 'ts' }, end: end + 4 };
}

function expressionsOf(stream: NodeStream, scripts: FileScripts): BindingReader {
  return ({ tag, name, value, flavour }) => {
    if (value.text !== HOLE) return false;
    const isClass = /^class(?::list|Name)$/.test(name) || holdsClasses(name);
    const node = (isClass || holdsStyles(stream, tag, name)) && scripts.expression(value.range);
    if (!node) return true;

    const origin = { node, trail: [] };
    if (isClass) scripts.styles.readClassNames(origin, { block: flavour.block ?? { prelude: '' } });
    else if (name === 'style') scripts.styles.readStyle(origin, flavour);
    else scripts.styles.readValue(name, origin, flavour);
    return true;
  };
}
