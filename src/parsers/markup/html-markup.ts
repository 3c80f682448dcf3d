import { Parser } from 'htmlparser2';
import type { Range } from '../../text/range.js';
import { HOLE } from '../../values/terms.js';
import { Excerpt } from '../excerpt.js';
import type { NodeStream } from '../node-stream.js';
import { ParseError, TOO_DEEP, type Attribute } from '../nodes.js';
import type { Flavour } from '../scripts/flavours.js';
import type { StyleReader } from '../scripts/style-reader.js';
import { decodeAttribute } from './attribute-text.js';
import {
  findStyleProp,
  holdsStyles,
  onTag,
  readStyleAttribute,
  toElement,
  valueRangeOf,
} from './attributes.js';

/** The content of a `<style>` or a `<script>`. */
export interface RawBlock {
  readonly content: Excerpt;
  readonly attributes: Readonly<Record<string, string | undefined>>;
}

export interface Markup {
  readonly styleBlocks: RawBlock[];
  readonly scriptBlocks: RawBlock[];
}

/** An attribute with a value, under its name as written. */
export interface MarkupAttribute {
  readonly tag: string;
  readonly name: string;
  readonly value: Excerpt;
  readonly flavour: Flavour;
}

/** Reads an attribute whose value is an expression of a framework. False for any other. */
export type BindingReader = (attribute: MarkupAttribute) => boolean;

export interface MarkupReaders {
  readonly styles: StyleReader;
  readonly flavour: Flavour;
  readonly readBinding?: BindingReader;
  /** Whether `/>` closes any element, as it does in JSX. */
  readonly selfCloses?: boolean;
}

interface OpenTag {
  readonly start: number;
  readonly contentStart: number;
  readonly attributes: readonly Attribute[];
  readonly values: RawBlock['attributes'];
}

/** The parser's time for a tag grows with the number that are open. A template may leave many so. */
const MAX_DEPTH = 5000;

/** Reads the elements, attributes and comments of HTML: a file, or an `html` template. */
export function readMarkup(
  stream: NodeStream,
  html: Excerpt,
  { styles, flavour, readBinding, selfCloses }: MarkupReaders,
): Markup {
  const markup: Markup = { styleBlocks: [], scriptBlocks: [] };
  const openTags: (OpenTag | undefined)[] = [];
  let [tag, tagStart] = ['', 0];
  let attributes: Attribute[] = [];

  const parser: Parser = new Parser(
    {
      onopentagname(name) {
        if (openTags.length >= MAX_DEPTH)
          throw new ParseError(TOO_DEEP, html.toFile([parser.startIndex, parser.endIndex])[0]);
        [tag, tagStart, attributes] = [name, parser.startIndex, []];
      },
      onattribute(name) {
        const range: Range = [parser.startIndex, parser.endIndex];
        const inner = valueRangeOf(html.text, range);
        const value = inner && withEntitiesDecoded(html.slice(...inner), stream.text);
        const isFixed = value && !value.text.includes(HOLE);
        attributes.push({
          name,
          range: html.toFile(range),
          value: isFixed ? { text: value.text, range: value.range } : undefined,
        });
        if (!value || !/style|class|fill|stroke|color/.test(name)) return;
        const own = onTag(flavour, tag, html.text, tagStart);
        const written = html.text.slice(range[0], range[0] + name.length);
        if (readBinding?.({ tag, name: written, value, flavour: own })) return;
        const prop = findStyleProp(stream, tag, name);
        if (prop) styles.readPropText(prop.property, value, { ...own, ...prop.flavour });
        else if (holdsStyles(stream, tag, name)) readStyleAttribute(styles, name, value, own);
      },
      onopentag(_, values, isImplied) {
        const { startIndex: start, endIndex } = parser;
        openTags.push(
          isImplied ? undefined : { start, contentStart: endIndex + 1, attributes, values },
        );
      },
      onclosetag(name, isImplied) {
        const open = openTags.pop();
        if (!open) return;
        const end = isImplied ? open.contentStart : parser.endIndex + 1;
        const [nameStart] = html.toFile([open.start + 1, open.start + 2]);
        const written = stream.text.slice(nameStart, nameStart + name.length);
        stream.add(
          toElement(stream.text, written, html.toFile([open.start, end]), open.attributes),
        );

        const blocks =
          name === 'style'
            ? markup.styleBlocks
            : name === 'script'
              ? markup.scriptBlocks
              : undefined;
        if (!isImplied)
          blocks?.push({
            content: html.slice(open.contentStart, parser.startIndex),
            attributes: open.values,
          });
      },
      oncomment(text) {
        stream.addComment(text, html.toFile([parser.startIndex, parser.endIndex + 1]));
      },
    },
    { decodeEntities: false, recognizeSelfClosing: selfCloses },
  );
  parser.end(html.text);
  return markup;
}

function withEntitiesDecoded(value: Excerpt, source: string): Excerpt {
  if (!value.text.includes('&')) return value;
  return Excerpt.join(
    value.pieces.map((piece) =>
      piece.text === source.slice(...piece.range)
        ? decodeAttribute(source, piece.range)
        : new Excerpt([piece]),
    ),
  );
}
