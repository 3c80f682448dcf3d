import type { Range } from '../../text/range.js';
import { Excerpt } from '../excerpt.js';
import type { NodeStream } from '../node-stream.js';
import type { Flavour } from '../scripts/flavours.js';
import type { StyleReader } from '../scripts/style-reader.js';
import { readStyleAttribute } from './attributes.js';
import { ARGUMENTS, withoutTemplateTags } from './template-tags.js';

const LIQUID_STYLE = /\{%-?\s*(style(?:sheet)?)\s*-?%\}([^]*?)\{%-?\s*end\1\s*-?%\}/dg;
const BLADE_LIST = new RegExp(String.raw`(?<![\w@])@(style|class)${ARGUMENTS}`, 'g');

/** An item of a PHP array, or its key. One with a variable or an escape in it is left out. */
const LIST_ITEM = /(?<=(?:\(\[|,)\s*)(['"])[^'"$\\]*\1(?=\s*(?:,|\]\)|\]\s|=>))/g;

/** Reads the tags that hold styles: Liquid's `{% style %}`, and Blade's `@style` and `@class`. */
export function readTemplateStyles(
  stream: NodeStream,
  styles: StyleReader,
  flavour: Flavour,
): void {
  const { text } = stream;
  for (const { index, indices } of text.matchAll(LIQUID_STYLE)) {
    const range = indices?.[2];
    if (range && !stream.isInComment(index))
      styles.readCss(withoutTemplateTags(stream, Excerpt.of(text, range)), flavour);
  }
  for (const { 0: call, 1: name = '', index } of text.matchAll(BLADE_LIST)) {
    if (stream.isInComment(index)) continue;
    for (const item of call.matchAll(LIST_ITEM)) {
      const start = index + item.index;
      const inner: Range = [start + 1, start + item[0].length - 1];
      readStyleAttribute(styles, name, Excerpt.of(text, inner), flavour);
    }
  }
}
