import { Excerpt } from '../excerpt.js';
import { normaliseProperty, type NodeStream } from '../node-stream.js';
import type { Block, Speller, Trait } from '../site.js';
import { spellCustomProperty } from '../styles/spellers.js';
import { findUtility, type Utility } from './utilities.js';

/** The last segment of a class, after its variants: `-mt-[8px]`, `bg-[#fff]/50`, `[color:red]`. */
const ARBITRARY =
  /(?<=^|:)!?(?:-?(?<name>[a-z][a-z-]*)-)?\[(?:(?<hint>[\w-]+):(?!\/\/))?(?<value>[^[\]]+)\](?<modifier>\/(?:[\w.]+|\[[^[\]]+\]))?!?$/d;

/** Tailwind 4 writes `bg-(--name)` for `bg-[var(--name)]`. */
const SHORT_VARIABLE =
  /(?<=^|:)!?-?(?<name>[a-z][a-z-]*)-\((?:(?<hint>[\w-]+):)?(?<value>--[^()]+)\)/d;

const OPACITY_CLASS = /\b(?:bg|text|border|ring|divide|placeholder)-opacity-/;

/** Whatever follows `shadow-` is a colour, unless it is a size or a whole shadow. */
const SHADOW_COLOR_CLASS =
  /\bshadow-(?:(?!(?:sm|md|lg|xl|xs|inner|none)\b)[a-z]|\[(?:#|color:|[a-z]+(?:\([^\]]*\))?\])|\(color:)/;

export interface ClassContext {
  readonly block: Block;
  /** The code that gives the element all of its classes, if there is more than this list. */
  readonly neighbours?: string;
}

/** Reads the arbitrary values in a list of Tailwind classes. */
export function readClasses(stream: NodeStream, classes: Excerpt, context: ClassContext): void {
  if (!/\[|-\(/.test(classes.text)) return;
  const all = `${classes.text} ${context.neighbours ?? ''}`;
  const beside = { opacity: OPACITY_CLASS.test(all), shadowColor: SHADOW_COLOR_CLASS.test(all) };
  const blocks = new Map([['', context.block]]);

  for (const { 0: className, index } of classes.text.matchAll(/\S+/g)) {
    const arbitrary = ARBITRARY.exec(className);
    const match = arbitrary ?? SHORT_VARIABLE.exec(className);
    const [start = 0, end = 0] = match?.indices?.groups?.value ?? [];
    const { name, hint, modifier } = match?.groups ?? {};
    if (name === undefined && hint === undefined) continue;

    const written = classes.slice(index + start, index + end);
    const value = arbitrary ? withSpaces(written) : wrap('var', written);
    const utility: Utility =
      name === undefined
        ? { property: normaliseProperty(hint ?? '') }
        : findUtility(name, value.text, hint);

    const variants = className.slice(0, match?.index);
    const block = blocks.get(variants) ?? { prelude: `&:${variants}`, outer: context.block };
    blocks.set(variants, block);

    const { property, wrapper } = utility;
    const isShadow = property === 'box-shadow' || wrapper === 'drop-shadow';
    const traits: Trait[] = [];
    if (modifier !== undefined) traits.push('class-modifier');
    if (beside.opacity) traits.push('beside-opacity-class');
    if (beside.shadowColor && isShadow) traits.push('beside-shadow-color');
    if (name === 'animate') traits.push('animation-class');

    const found = { property, value: wrapper ? wrap(wrapper, value) : value };
    const spell = classSpeller(written, hint === undefined ? utility.hint : undefined);
    stream.add(stream.toDeclaration(found, { block, traits, spell }));
  }
}

/**
 * An underscore stands for a space, except in the name of a variable, and Tailwind puts the spaces
 * that CSS needs around the operators of `calc(100%-8px)`.
 */
function withSpaces(value: Excerpt): Excerpt {
  const hasMath = /(?:calc|clamp|min|max)\(/.test(value.text);
  const parts: Excerpt[] = [];
  let copied = 0;
  for (const { 0: mark, index } of value.text.matchAll(
    /(?<=\()--[\w-]+|_|(?<=[\d)][a-z%]*)[+-]/g,
  )) {
    if (mark.length > 1 || (mark !== '_' && !hasMath)) continue;
    const text = mark === '_' ? ' ' : ` ${mark} `;
    parts.push(
      value.slice(copied, index),
      new Excerpt([{ text, range: value.toFile([index, index + 1]) }]),
    );
    copied = index + 1;
  }
  return Excerpt.join([...parts, value.slice(copied)]);
}

function wrap(name: string, value: Excerpt): Excerpt {
  const [start, end] = value.range;
  return new Excerpt([
    { text: `${name}(`, range: [start, start] },
    ...value.pieces,
    { text: ')', range: [end, end] },
  ]);
}

function classSpeller(value: Excerpt, typeHint: string | undefined): Speller {
  return (part, reference) => {
    const rewrite = spellCustomProperty(part, reference);
    if (!rewrite || /[_'"[\]]/.test(rewrite.text)) return undefined;

    const [start, end] = value.range;
    const isWholeValue = part.range[0] === start && part.range[1] === end;
    const hint = isWholeValue && typeHint ? `${typeHint}:` : '';
    const text = hint + rewrite.text.replaceAll(', ', ',').replaceAll(' ', '_');
    return { ...rewrite, fix: { range: part.range, text } };
  };
}
