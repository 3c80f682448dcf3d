import type { Range } from '../../text/range.js';
import { parseColor } from '../../values/color.js';
import type { ValuePart } from '../../values/parts.js';
import {
  membersOfLibraryClass,
  membersOfVariable,
  type TokenReferences,
} from '../../values/references.js';
import { classFor, isEntryOf, THEME_MEMBER } from '../../values/tailwind.js';
import { Excerpt } from '../excerpt.js';
import { normaliseProperty, type NodeStream } from '../node-stream.js';
import type { ParsedDeclaration, ParsedMember } from '../nodes.js';
import { preludesOf, type Block, type Site } from '../site.js';
import { ARBITRARY, PLAIN, SHORT_VARIABLE, withoutPrefix } from './class-syntax.js';
import { findClassTwin } from './class-twins.js';
import { libraryClassFor, spellClass, variableSpeller } from './spell-class.js';
import { SurroundingClasses, type ClassContext, type ClassParts } from './surrounding-classes.js';
import { findUtility, type Utility } from './utilities.js';
import { WrittenClasses } from './written-classes.js';

export type { ClassContext };

/** A class whose value is a literal: one in brackets, or a colour of a palette. */
interface LiteralClass extends ClassParts {
  /** The utility as it is written, with its sign and prefix, if it is one of the project's Tailwind. */
  readonly signed: string | undefined;
  readonly isOfTheme: boolean;
  /** Where the utility and its value start and end in the class. */
  readonly span: Range;
  readonly offset: number;
  readonly value: Excerpt;
  readonly isWhole: (part: ValuePart) => boolean;
  readonly spellVariable: Site['spell'];
}

/** Reads the arbitrary values in a list of Tailwind classes, and the classes of the theme. */
export function readClasses(stream: NodeStream, classes: Excerpt, context: ClassContext): void {
  const { tailwind, libraries } = stream.settings;
  if (!tailwind && !libraries?.hasClasses && !/\[|-\(/.test(classes.text)) return;
  if (tailwind) stream.classes.push(new WrittenClasses(classes, context, tailwind));
  const list = new ClassList(stream, classes, context);
  for (const { 0: className, index } of classes.text.matchAll(/\S+/g)) list.read(className, index);
}

class ClassList {
  private readonly blocks = new Map<string, Block>();
  private readonly around: SurroundingClasses;

  constructor(
    private readonly stream: NodeStream,
    private readonly classes: Excerpt,
    private readonly context: ClassContext,
  ) {
    this.around = new SurroundingClasses(classes.text, context, stream.settings);
  }

  read(className: string, offset: number): void {
    const arbitrary = /\[|-\(/.test(className)
      ? (ARBITRARY.exec(className) ?? SHORT_VARIABLE.exec(className))
      : null;
    if (arbitrary) {
      this.readArbitrary(arbitrary, offset);
      return;
    }
    const { tailwind, libraries } = this.stream.settings;
    const plain = tailwind || libraries?.hasClasses ? PLAIN.exec(className) : null;
    const member = plain && (this.readNamed(plain, offset) ?? this.readOfTheme(plain, offset));
    if (member) this.stream.add(member);
  }

  /** A class that stands for one token: a utility of the project's own, or a library's. */
  private readNamed(match: RegExpExecArray, offset: number): ParsedMember | undefined {
    const { tailwind, libraries } = this.stream.settings;
    const name = match.groups?.base ?? '';
    const own = tailwind?.utilities.find((utility) => utility.name === name);
    const members = own ? membersOfVariable(own.variable) : membersOfLibraryClass(name);
    if (!own && (!libraries?.has(members) || tailwind?.classes.read(name))) return undefined;

    const [start = 0, end = 0] = match.indices?.groups?.base ?? [];
    const block = this.blockFor(match.input.slice(0, match.index));
    return {
      type: 'TokenMember',
      members,
      range: this.classes.toFile([offset + start, offset + end]),
      spell: () => name,
      property: own?.property,
      preludes: preludesOf(block),
      block,
    };
  }

  private readOfTheme(match: RegExpExecArray, offset: number): ParsedMember | undefined {
    const { tailwind } = this.stream.settings;
    const { base: written = '', modifier } = match.groups ?? {};
    const base = withoutPrefix(written, match.input, tailwind);
    const found = base ? tailwind?.classes.read(base) : undefined;
    if (!base || !found) return undefined;

    const { name, property, scale, key } = found;
    const [start = 0, end = 0] = match.indices?.groups?.base ?? [];
    const variants = match.input.slice(0, match.index);
    const range = this.classes.toFile([offset + end - base.length, offset + end]);
    const block = this.blockFor(variants);
    return {
      type: 'TokenMember',
      members: [THEME_MEMBER, scale, key],
      range,
      spell: ([, , other = key]) => classFor(name, other),
      property,
      preludes: preludesOf(block),
      block,
      asLiteral: (css) =>
        this.declare({
          name,
          utility: { property },
          modifier,
          variants,
          text: match.input,
          signed: written.slice(0, -`-${key}`.length),
          isOfTheme: true,
          span: [start, end],
          offset,
          value: new Excerpt([{ text: css, range }]),
          isWhole: () => true,
          spellVariable: inBrackets(name, findUtility(name, css, undefined).hint),
        }),
    };
  }

  private readArbitrary(match: RegExpExecArray, offset: number): void {
    const { name: given, hint, modifier, signed } = match.groups ?? {};
    if (given === undefined && hint === undefined) return;
    const [start = 0, end = 0] = match.indices?.groups?.value ?? [];
    const own = given && withoutPrefix(given, match.input, this.stream.settings.tailwind);
    const name = own ?? given;

    const written = this.classes.slice(offset + start, offset + end);
    const value = match.input[end] === ']' ? withSpaces(written) : wrap('var', written);
    const utility: Utility =
      name === undefined
        ? { property: normaliseProperty(hint ?? '') }
        : findUtility(name, value.text, hint);
    const [signedStart = 0] = match.indices?.groups?.signed ?? [];
    const isWhole = ({ range: [from, to] }: ValuePart): boolean =>
      from === written.range[0] && to === written.range[1];

    const declaration = this.declare({
      name,
      utility,
      modifier,
      variants: match.input.slice(0, match.index),
      text: match.input,
      signed,
      isOfTheme: own !== undefined,
      span: [signedStart, end + 1],
      offset,
      value: utility.wrapper ? wrap(utility.wrapper, value) : value,
      isWhole,
      spellVariable: variableSpeller(isWhole, hint === undefined ? utility.hint : undefined),
    });
    this.stream.add(declaration);
  }

  private declare(found: LiteralClass): ParsedDeclaration {
    const { stream, classes, context } = this;
    const { tailwind } = stream.settings;
    const { utility, value, text } = found;
    const declaration = stream.toDeclaration(
      { property: utility.property, value },
      this.siteOf(found),
    );
    const [part, other] = declaration.parts;
    const twin =
      tailwind && part && !other && found.isWhole(part)
        ? findClassTwin(text, { classes, neighbours: context.neighbours ?? '', tailwind })
        : undefined;
    return twin && part ? { ...declaration, parts: [{ ...part, twin }] } : declaration;
  }

  private siteOf(found: LiteralClass): Site {
    const { tailwind } = this.stream.settings;
    const { name, signed, text, span, offset, utility, isWhole, spellVariable } = found;
    const range = this.classes.toFile([offset + span[0], offset + span[1]]);
    const themed =
      tailwind && found.isOfTheme && name !== undefined && signed !== undefined
        ? { tailwind, name, signed, range }
        : undefined;
    return {
      block: this.blockFor(found.variants),
      ...this.around.of(found),
      utility: themed && {
        name: themed.name,
        before: text.slice(0, span[0]),
        written: text.slice(...span),
        after: text.slice(span[1]),
        isApplied: this.context.isApplied ?? false,
      },
      takesThemeKey:
        themed &&
        ((key, part) => {
          const sole = isWhole(part) && themed.tailwind.classes.soleMeaningOf(themed.name, key.key);
          return sole && sole.property === utility.property ? isEntryOf(key, sole) : false;
        }),
      keyFor: (names, part) =>
        signed === name && isWhole(part) && !tailwind?.prefix
          ? this.namedClassFor(names, found, part)
          : undefined,
      spell(part, reference) {
        if (reference.kind === 'key')
          return { text: reference.key, fix: { range, text: reference.key }, isClass: true };
        return reference.kind === 'tailwind'
          ? themed && spellClass(reference, themed)
          : spellVariable(part, reference);
      },
    };
  }

  /** A utility of the project's own takes no modifier, and sets all sides. */
  private namedClassFor(
    { css, library }: TokenReferences,
    { name = '', utility, modifier }: LiteralClass,
    part: ValuePart,
  ): string | undefined {
    if (library) return libraryClassFor(name, library, this.classes.text);
    const own = this.stream.settings.tailwind?.utilities.find(
      (item) =>
        item.variable === css &&
        item.property === utility.property &&
        item.name.startsWith(`${name}-`),
    );
    const isOpaque = own && modifier === undefined && (parseColor(part.text)?.alpha ?? 1) === 1;
    return isOpaque && !this.context.isApplied ? own.name : undefined;
  }

  private blockFor(variants: string): Block {
    const outer = this.context.block;
    const block =
      this.blocks.get(variants) ?? (variants === '' ? outer : { prelude: `&:${variants}`, outer });
    this.blocks.set(variants, block);
    return block;
  }
}

/** Puts a class with a `var()` in brackets in place of one that has none. */
function inBrackets(name: string, hint: string | undefined): Site['spell'] {
  const spell = variableSpeller(() => true, hint);
  return (part, reference) => {
    const rewrite = spell(part, reference);
    const text = `${name}-[${rewrite?.fix.text ?? ''}]`;
    return rewrite && { ...rewrite, text, fix: { range: part.range, text } };
  };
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
