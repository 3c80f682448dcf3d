import { Excerpt } from '../excerpt.js';
import { normaliseProperty, type NodeStream } from '../node-stream.js';
import type { Writer } from '../nodes.js';
import { selectsTheme } from '../styles/statements.js';
import { writeCssVariable } from '../styles/writers.js';
import { findUtility, type Utility } from './utilities.js';

/** The last segment of a class, after its variants: `-mt-[8px]`, `bg-[#fff]/50`, `[color:red]`. */
const ARBITRARY =
  /(?<=^|:)!?(?:-?(?<name>[a-z][a-z-]*)-)?\[(?:(?<hint>[\w-]+):(?!\/\/))?(?<value>[^[\]]+)\](?<modifier>\/(?:[\w.]+|\[[^[\]]+\]))?!?$/d;

/** Tailwind 4 writes `bg-(--name)` for `bg-[var(--name)]`. */
const SHORT_VARIABLE =
  /(?<=^|:)!?-?(?<name>[a-z][a-z-]*)-\((?:(?<hint>[\w-]+):)?(?<value>--[^()]+)\)/d;

/** Reads the arbitrary values in a list of Tailwind classes. */
export function readClasses(stream: NodeStream, classes: Excerpt): void {
  if (!/\[|-\(/.test(classes.text)) return;
  // Tailwind 3 can change the opacity only of a colour that it can read.
  const changesOpacity = /\b(?:bg|text|border|ring|divide|placeholder)-opacity-/.test(classes.text);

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

    const write = classWriter(written, {
      hint: hint === undefined ? utility.hint : undefined,
      keepsColors: changesOpacity || modifier !== undefined,
    });
    const { property, wrapper } = utility;
    const found = {
      property,
      value: wrapper ? wrap(wrapper, value) : value,
      isForOneTheme: selectsTheme(className),
    };
    stream.add(stream.toDeclaration(found, write));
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

function classWriter(value: Excerpt, options: { hint?: string; keepsColors: boolean }): Writer {
  return (part, request) => {
    const rewrite = writeCssVariable(part, request);
    const isColor = part.role === 'colors' || part.role === 'borderColors';
    if (!rewrite || /[_'"[\]]/.test(rewrite.text) || (isColor && options.keepsColors))
      return undefined;

    const [start, end] = value.range;
    const isWholeValue = part.range[0] === start && part.range[1] === end;
    const hint = isWholeValue && options.hint ? `${options.hint}:` : '';
    const text = hint + rewrite.text.replaceAll(', ', ',').replaceAll(' ', '_');
    return { ...rewrite, fix: { range: part.range, text } };
  };
}
