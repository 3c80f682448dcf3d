import { parse, type AST } from 'svelte/compiler';
import { isList, isRecord } from '../../data/records.js';
import type { Range } from '../../text/range.js';
import { Excerpt } from '../excerpt.js';
import { normaliseProperty, type NodeStream } from '../node-stream.js';
import { ParseError, type Attribute } from '../nodes.js';
import { FileScripts } from '../scripts/file-scripts.js';
import { MARKUP_STYLE, type Flavour } from '../scripts/flavours.js';
import { scriptLanguageOf, type Script } from '../scripts/parse-script.js';
import { readStylesheet, styleLanguageOf } from '../styles/stylesheet.js';
import { decodeAttribute } from './attribute-text.js';
import { holdsStyles, onTag, quotedText, readStyleAttribute, toElement } from './attributes.js';

type MarkupNode = AST.Fragment['nodes'][number];
type AttributeNode = AST.ElementLike['attributes'][number];

/** A `<style>` or `<script>`, unless a quote before it shows that it is text in an expression. */
const RAW_BLOCK =
  /<!--[^]*?-->|(?<!["'`])(<(style|script)(?:\s(?:[^<>"']|"[^"]*"|'[^']*')*)?(?<!\/)>)([^]*?)<\/\2\s*>/g;

/** The members in which blocks and elements keep their children. */
const FRAGMENTS = [
  'fragment',
  'body',
  'fallback',
  'consequent',
  'alternate',
  'pending',
  'then',
  'catch',
];

interface RawBlock {
  readonly tag: string;
  readonly lang: string | undefined;
  readonly range: Range;
}

/** Reads a component of Svelte 3, 4 or 5. */
export async function readSvelte(stream: NodeStream): Promise<readonly Script[]> {
  const { root, blocks } = parseMarkup(stream.text);
  const scriptBlocks = [root.module, root.instance].flatMap((script) => {
    const block = script && blocks.get(script.start);
    return block ? [{ range: block.range, language: scriptLanguageOf(block.lang) }] : [];
  });
  const nodes = flattenMarkup(root.fragment);
  const scripts = await FileScripts.open(stream, scriptBlocks);

  for (const node of nodes) {
    if (node.type === 'Comment') stream.addComment(node.data, [node.start, node.end]);
    if (!('attributes' in node)) continue;
    const tag = {
      name: node.name,
      flavour: onTag(MARKUP_STYLE, node.name, stream.text, node.start),
    };
    const attributes = node.attributes.flatMap((attribute) =>
      readAttribute(attribute, tag, stream, scripts),
    );
    stream.add(toElement(stream.text, node.name, [node.start, node.end], attributes));
  }

  for (const { start } of [...nodes, ...(root.css ? [root.css] : [])]) {
    const block = blocks.get(start);
    const language = block?.tag === 'style' ? styleLanguageOf(block.lang) : undefined;
    if (block && language)
      await readStylesheet(stream, { language, range: block.range, renamesKeyframes: true });
  }
  await scripts.finish();
  return scripts.scripts;
}

/** Svelte's parser knows only plain CSS, so it gets the markup with its blocks blanked out. */
function parseMarkup(text: string): { root: AST.Root; blocks: Map<number, RawBlock> } {
  const blocks = new Map<number, RawBlock>();
  const markup = text.replace(
    RAW_BLOCK,
    (match, open: string | undefined, tag: string, content: string, start: number) => {
      if (open === undefined) return match;
      const lang = /\slang\s*=\s*["']?([\w/]+)|\stype\s*=\s*["']text\/(\w+)/.exec(open);
      const contentStart = start + open.length;
      blocks.set(start, {
        tag,
        lang: lang?.[1] ?? lang?.[2],
        range: [contentStart, contentStart + content.length],
      });
      // Svelte counts the lines above each expression anew, so these go too.
      return open + ' '.repeat(content.length) + match.slice(open.length + content.length);
    },
  );

  try {
    return { root: parse(markup, { modern: true }), blocks };
  } catch (error) {
    const { message, position } = error as Error & { position?: Range };
    throw new ParseError(message.split('\n')[0] ?? message, position?.[0] ?? 0);
  }
}

function flattenMarkup({ nodes }: AST.Fragment): MarkupNode[] {
  return nodes.flatMap((node) => [
    node,
    ...FRAGMENTS.map((key) => (node as unknown as Record<string, unknown>)[key])
      .filter((member): member is AST.Fragment => isRecord(member) && isList(member.nodes))
      .flatMap(flattenMarkup),
  ]);
}

function readAttribute(
  node: AttributeNode,
  tag: { name: string; flavour: Flavour },
  stream: NodeStream,
  scripts: FileScripts,
): Attribute[] {
  const range: Range = [node.start, node.end];
  if (node.type === 'ClassDirective') return [{ name: `class:${node.name}`, range }];
  if (node.type !== 'Attribute' && node.type !== 'StyleDirective') return [];
  const chunks = node.value === true ? [] : [node.value].flat();

  const toExcerpt = (): Excerpt =>
    Excerpt.join(
      chunks.map(({ type, start, end }) => {
        if (type === 'Text') return decodeAttribute(stream.text, [start, end]);
        const isBraced = stream.text[start] === '{';
        return Excerpt.hole(
          [start, end],
          scripts.expression(isBraced ? [start + 1, end - 1] : [start, end]),
        );
      }),
    );

  // On a component, `--name="…"` sets a custom property.
  if (node.type === 'StyleDirective' || node.name.startsWith('--')) {
    // `style:color` is short for `style:color={color}`.
    const shortRange: Range = [
      node.start + 'style:'.length,
      node.start + 'style:'.length + node.name.length,
    ];
    const value =
      chunks.length > 0 ? toExcerpt() : Excerpt.hole(shortRange, scripts.expression(shortRange));
    scripts.styles.declare({ property: normaliseProperty(node.name), value }, tag.flavour);
  } else if (chunks.length > 0 && holdsStyles(stream, tag.name, node.name)) {
    readStyleAttribute(scripts.styles, node.name, toExcerpt(), tag.flavour);
  }

  const [only, ...others] = chunks;
  const sole = others.length === 0 ? only : undefined;
  const value =
    sole?.type === 'Text'
      ? { text: sole.data, range: [sole.start, sole.end] as const }
      : sole && quotedText(stream.text, [sole.start + 1, sole.end - 1]);
  return [{ name: node.type === 'Attribute' ? node.name : `style:${node.name}`, range, value }];
}
