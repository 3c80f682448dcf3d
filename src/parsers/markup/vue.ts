import { createRequire } from 'node:module';
import type * as Vue from '@vue/compiler-sfc';
import type { Range } from '../../text/range.js';
import type { NodeStream } from '../node-stream.js';
import { ParseError, type Attribute } from '../nodes.js';
import { FileScripts } from '../scripts/file-scripts.js';
import { MARKUP_STYLE, type Flavour } from '../scripts/flavours.js';
import { scriptLanguageOf, type Script } from '../scripts/parse-script.js';
import { readStylesheet, styleLanguageOf } from '../styles/stylesheet.js';
import { decodeAttribute } from './attribute-text.js';
import {
  findStyleProp,
  holdsClasses,
  holdsStyles,
  onTag,
  quotedText,
  readStyleAttribute,
  toElement,
  valueRangeOf,
} from './attributes.js';

type TemplateNode = NonNullable<Vue.SFCTemplateBlock['ast']>['children'][number];
type ElementNode = Extract<TemplateNode, { tag: string }>;
type Located = Pick<Vue.SFCBlock, 'loc'>;

// For an import, Node would first search all of its code for the names that it exports.
const { parse } = createRequire(import.meta.url)('@vue/compiler-sfc') as typeof Vue;

const BINDING = /^(?::|v-bind:)([\w-]+)/;

function rangeOf({ loc }: Located): Range {
  return [loc.start.offset, loc.end.offset];
}

/** Reads a single-file component. */
export async function readVue(stream: NodeStream): Promise<readonly Script[]> {
  // Vue 3's parser throws at this form of Vue 2. The other modifier keeps all offsets.
  const text = stream.text.replace(/(?<=\sv-bind)\.sync\b/g, '.prop');
  const { descriptor, errors } = parse(text, {
    sourceMap: false,
    templateParseOptions: { prefixIdentifiers: false, comments: true },
  });
  // The errors with no place are about what a component lacks, such as a template.
  for (const error of errors) {
    const isOfVue2 = error.message.startsWith('<template functional>');
    if ('loc' in error && error.loc && !isOfVue2)
      throw new ParseError(error.message, error.loc.start.offset);
  }

  const blocks = [descriptor.script, descriptor.scriptSetup]
    .filter((block) => block !== null)
    .map((block) => ({ range: rangeOf(block), language: scriptLanguageOf(block.lang) }));
  const scripts = await FileScripts.open(stream, blocks);

  const visit = (node: TemplateNode): void => {
    if ('tag' in node) {
      readElement(node, stream, scripts);
      node.children.forEach(visit);
    } else if (stream.text.startsWith('<!--', node.loc.start.offset)) {
      stream.addComment(node.loc.source.slice(4, -3), rangeOf(node));
    }
  };
  descriptor.template?.ast?.children.forEach(visit);
  readCommentsBetweenBlocks(stream, [
    descriptor.template,
    descriptor.script,
    descriptor.scriptSetup,
    ...descriptor.styles,
  ]);

  for (const style of descriptor.styles) {
    const language = styleLanguageOf(style.lang);
    const renamesKeyframes = Boolean(style.scoped ?? style.module);
    if (language)
      await readStylesheet(stream, { language, range: rangeOf(style), renamesKeyframes });
  }
  await scripts.finish();
  return scripts.scripts;
}

function readElement(node: ElementNode, stream: NodeStream, scripts: FileScripts): void {
  const { text } = stream;
  const attributes = node.props.map((prop): Attribute => {
    const range = rangeOf(prop);
    const written = 'rawName' in prop ? (prop.rawName ?? prop.name) : prop.name;
    const bound = BINDING.exec(written)?.[1];
    const name = bound ?? written;
    const inner = valueRangeOf(text, range);
    const value = inner && !('rawName' in prop) ? decodeAttribute(text, inner) : undefined;

    const styleProp = findStyleProp(stream, node.tag, name);
    if (inner && (styleProp ?? holdsStyles(stream, node.tag, name))) {
      const quote = text[inner[0] - 1] === "'" ? '"' : "'";
      const own = { ...MARKUP_STYLE, ...styleProp?.flavour };
      const flavour = onTag(own, node.tag, text, node.loc.start.offset);
      const target = styleProp?.property ?? name;
      if (!value)
        readBinding(target, inner, { ...flavour, quote }, { scripts, tag: node.loc.source });
      else if (styleProp) scripts.styles.readPropText(target, value, flavour);
      else readStyleAttribute(scripts.styles, name, value, flavour);
    }
    return {
      name,
      range,
      value: value ? { text: value.text, range: value.range } : inner && quotedText(text, inner),
    };
  });
  stream.add(toElement(text, node.tag, rangeOf(node), attributes));
}

function readBinding(
  name: string,
  range: Range,
  flavour: Flavour,
  { scripts, tag }: { scripts: FileScripts; tag: string },
): void {
  const node = scripts.expression(range);
  if (!node) return;
  const origin = { node, trail: [] };
  const classes = {
    block: flavour.block ?? { prelude: '' },
    neighbours: tag.split(/(?<!=)>/, 1)[0],
  };

  if (name === 'style') scripts.styles.readStyle(origin, flavour);
  else if (holdsClasses(name)) scripts.styles.readClassNames(origin, classes);
  else scripts.styles.readValue(name, origin, flavour);
}

function readCommentsBetweenBlocks(stream: NodeStream, blocks: readonly (Located | null)[]): void {
  const ranges = blocks.filter((block) => block !== null).map(rangeOf);
  for (const { 0: comment, 1: content = '', index } of stream.text.matchAll(/<!--([^]*?)-->/g)) {
    const isInBlock = ranges.some(([start, end]) => start <= index && index < end);
    if (!isInBlock) stream.addComment(content, [index, index + comment.length]);
  }
}
