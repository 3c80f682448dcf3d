import type { ValuePart } from '../../values/parts.js';
import { membersOfLibraryClass } from '../../values/references.js';
import { classFor, isEntryOf, THEME_MEMBER } from '../../values/tailwind.js';
import { Excerpt } from '../excerpt.js';
import { normaliseProperty, type NodeStream } from '../node-stream.js';
import { type Block, type Trait, preludesOf, type Site } from '../site.js';
import { libraryClassFor, variableSpeller, spellClass } from './spell-class.js';
import { findUtility, type Utility } from './utilities.js';

/** The last segment of a class, after its variants: `-mt-[8px]`, `bg-[#fff]/50`, `[color:red]`. */
const ARBITRARY =
  /(?<=^|:)!?(?:(?<signed>-?(?<name>[a-z][a-z-]*))-)?\[(?:(?<hint>[\w-]+):(?!\/\/))?(?<value>[^[\]]+)\](?<modifier>\/(?:[\w.]+|\[[^[\]]+\]))?!?$/d;
const PLAIN = /(?<=^|:)!?-?(?<base>[a-z][\w.-]*)(?:\/(?:[\w.]+|\[[^[\]]+\]|\([^()]+\)))?!?$/d;
/** Tailwind 4 writes `bg-(--name)` for `bg-[var(--name)]`. */
const SHORT_VARIABLE =
  /(?<=^|:)!?-?(?<name>[a-z][a-z-]*)-\((?:(?<hint>[\w-]+):)?(?<value>--[^()]+)\)/d;

const FIXED_COLOR = String.raw`(?:white|black|[a-z]+-\d{2,3})`;
const OPACITY_CLASS = /\b(?:bg|text|border|ring|divide|placeholder)-opacity-/;

/** Whatever follows `shadow-` is a colour, unless it is a size or a whole shadow. */
const SHADOW_COLOR_CLASS =
  /\bshadow-(?:(?!(?:sm|md|lg|xl|xs|inner|none)\b)[a-z]|\[(?:#|color:|[a-z]+(?:\([^\]]*\))?\])|\(color:)/;

export interface ClassContext {
  readonly block: Block;
  /** Whether the list is that of an `@apply`. */
  readonly isApplied?: boolean;
  /** The code that gives the element all of its classes, if there is more than this list. */
  readonly neighbours?: string;
  /** The opening tags around the element, the nearest first. */
  readonly outerTags?: () => readonly string[];
}

/** Reads the arbitrary values in a list of Tailwind classes, and the classes of the theme. */
export function readClasses(stream: NodeStream, classes: Excerpt, context: ClassContext): void {
  const { tailwind, libraries } = stream.settings;
  if (!tailwind && !libraries?.hasClasses && !/\[|-\(/.test(classes.text)) return;
  const list = new ClassList(stream, classes, context);
  for (const { 0: className, index } of classes.text.matchAll(/\S+/g)) list.read(className, index);
}

class ClassList {
  private readonly blocks = new Map<string, Block>();
  private neighbourTraits: ReadonlySet<Trait> | undefined;

  constructor(
    private readonly stream: NodeStream,
    private readonly classes: Excerpt,
    private readonly context: ClassContext,
  ) {}

  read(className: string, offset: number): void {
    const match = /\[|-\(/.test(className)
      ? (ARBITRARY.exec(className) ?? SHORT_VARIABLE.exec(className))
      : null;
    if (match) this.readArbitrary(match, offset);
    else if (!this.readPlain(className, offset)) this.readOfLibrary(className, offset);
  }

  private readOfLibrary(className: string, offset: number): void {
    const { libraries } = this.stream.settings;
    const match = libraries?.hasClasses ? PLAIN.exec(className) : null;
    const name = match?.groups?.base ?? '';
    const [start = 0, end = 0] = match?.indices?.groups?.base ?? [];
    const members = membersOfLibraryClass(name);
    if (!match || !libraries?.has(members)) return;

    this.stream.add({
      type: 'TokenMember',
      members,
      range: this.classes.toFile([offset + start, offset + end]),
      spell: () => name,
      preludes: preludesOf(this.blockFor(className.slice(0, match.index))),
    });
  }

  /** Gives whether it is a class of the theme. */
  private readPlain(className: string, offset: number): boolean {
    const { tailwind } = this.stream.settings;
    const match = tailwind && PLAIN.exec(className);
    const base = match && this.withoutPrefix(match.groups?.base ?? '', className);
    const found = tailwind && base ? tailwind.classes.read(base) : undefined;
    const [, end = 0] = match?.indices?.groups?.base ?? [];
    if (!match || !base || !found) return false;

    const { name, property, scale, key } = found;
    const variants = className.slice(0, match.index);
    this.stream.add({
      type: 'TokenMember',
      members: [THEME_MEMBER, scale, key],
      range: this.classes.toFile([offset + end - base.length, offset + end]),
      spell: ([, , other = key]) => classFor(name, other),
      property,
      preludes: preludesOf(this.blockFor(variants)),
    });
    return true;
  }

  private readArbitrary(match: RegExpExecArray, offset: number): void {
    const { stream, classes } = this;
    const { name: given, hint, modifier, signed } = match.groups ?? {};
    if (given === undefined && hint === undefined) return;
    const [start = 0, end = 0] = match.indices?.groups?.value ?? [];
    const own = given === undefined ? undefined : this.withoutPrefix(given, match.input);
    const name = own ?? given;

    const written = classes.slice(offset + start, offset + end);
    const value = match.input[end] === ']' ? withSpaces(written) : wrap('var', written);
    const utility: Utility =
      name === undefined
        ? { property: normaliseProperty(hint ?? '') }
        : findUtility(name, value.text, hint);
    const variants = match.input.slice(0, match.index);
    const { property, wrapper } = utility;

    const { tailwind } = stream.settings;
    const [signedStart = 0] = match.indices?.groups?.signed ?? [];
    const range = classes.toFile([offset + signedStart, offset + end + 1]);
    const themed =
      tailwind && own !== undefined && signed !== undefined
        ? { tailwind, name: own, signed, range }
        : undefined;
    const isWhole = ({ range: [from, to] }: ValuePart): boolean =>
      from === written.range[0] && to === written.range[1];
    const spellVariable = variableSpeller(isWhole, hint === undefined ? utility.hint : undefined);
    const site: Site = {
      block: this.blockFor(variants),
      traits: this.traitsOf({ name, utility, modifier, variants }),
      utility: themed && {
        name: themed.name,
        before: match.input.slice(0, signedStart),
        written: match.input.slice(signedStart, end + 1),
        after: match.input.slice(end + 1),
        isApplied: this.context.isApplied ?? false,
      },
      takesThemeKey:
        themed &&
        ((key, part) => {
          const sole = isWhole(part) && themed.tailwind.classes.soleMeaningOf(themed.name, key.key);
          return sole && sole.property === property ? isEntryOf(key, sole) : false;
        }),
      keyFor: (names, part) =>
        signed === name && isWhole(part) && !tailwind?.prefix
          ? libraryClassFor(name, names, this.classes.text)
          : undefined,
      spell(part, reference) {
        if (reference.kind === 'key')
          return { text: reference.key, fix: { range, text: reference.key } };
        return reference.kind === 'tailwind'
          ? themed && spellClass(reference, themed)
          : spellVariable(part, reference);
      },
    };
    stream.add(
      stream.toDeclaration({ property, value: wrapper ? wrap(wrapper, value) : value }, site),
    );
  }

  /** Nothing for a class that lacks the project's prefix, and so is not Tailwind's. */
  private withoutPrefix(name: string, className: string): string | undefined {
    const { prefix = '', version } = this.stream.settings.tailwind ?? {};
    if (prefix === '') return name;
    if (version === 4) return className.startsWith(`${prefix}:`) ? name : undefined;
    return name.startsWith(prefix) ? name.slice(prefix.length) : undefined;
  }

  private blockFor(variants: string): Block {
    const outer = this.context.block;
    const block =
      this.blocks.get(variants) ?? (variants === '' ? outer : { prelude: `&:${variants}`, outer });
    this.blocks.set(variants, block);
    return block;
  }

  /** Whether the other one of text and background is a class such as `bg-white`, which no theme changes. */
  private isBesideFixedColor(property: string): boolean {
    const { neighbours = '', outerTags } = this.context;
    const own = `${this.classes.text} ${neighbours}`;
    const isFixed = (classes: string, name: string): boolean =>
      new RegExp(`(?<![\\w:-])${name}-${FIXED_COLOR}(?![\\w/-])`).test(classes) &&
      !classes.includes(`dark:${name}-`);
    if (property === 'background-color') return isFixed(own, 'text');
    if (property !== 'color') return false;
    const painted =
      [own, ...(outerTags?.() ?? [])].find((code) => /\bbg-|\bbackground(?:Color)?:/.test(code)) ??
      '';
    // A value on the same element is fixed along with the text, and the contrast is checked then.
    const isOwnValue =
      painted !== own &&
      /\bbg-\[#|\bbackground(?:Color)?:/.test(painted) &&
      !/var\(|dark:bg-/.test(painted);
    return isOwnValue || isFixed(painted, 'bg');
  }

  /** Whether the list has a class of the theme for the same property, as `p-6` is beside `p-[16px]`. */
  private hasRival(name: string, property: string, variants: string): boolean {
    const { tailwind } = this.stream.settings;
    return this.classes.text.split(/\s+/).some((item) => {
      const match = item.includes(`${name}-`) ? PLAIN.exec(item) : null;
      if (!tailwind || !match || item.slice(0, match.index) !== variants) return false;
      const found = tailwind.classes.read(match.groups?.base ?? '');
      return found?.name === name && found.property === property;
    });
  }

  private traitsOf({
    name,
    utility,
    modifier,
    variants,
  }: {
    name?: string;
    utility: Utility;
    modifier?: string;
    variants: string;
  }): Trait[] {
    const { dependencies, tailwind } = this.stream.settings;
    const beside = (this.neighbourTraits ??= traitsAmong(
      `${this.classes.text} ${this.context.neighbours ?? ''}`,
      this.classes.text,
    ));
    const isShadow = utility.property === 'box-shadow' || utility.wrapper === 'drop-shadow';
    // In Tailwind 3, a size under a variant overrules a plain class for the line height.
    const isOverruling = variants !== '' && tailwind?.version === 3;
    const conditions: readonly (readonly [Trait, boolean | undefined])[] = [
      ['in-class', true],
      ['beside-fixed-color', this.isBesideFixedColor(utility.property)],
      ['beside-rival-class', name !== undefined && this.hasRival(name, utility.property, variants)],
      ['class-modifier', modifier !== undefined],
      ['beside-opacity-class', beside.has('beside-opacity-class')],
      ['beside-shadow-color', isShadow && beside.has('beside-shadow-color')],
      ['animation-class', name === 'animate'],
      [
        'inherits-leading',
        modifier === undefined && (isOverruling || beside.has('inherits-leading')),
      ],
      ['merged-classes', dependencies?.some((item) => /^tailwind-(?:merge|variants)$/.test(item))],
    ];
    return conditions.flatMap(([trait, holds]) => (holds ? trait : []));
  }
}

/** A class of another list may be there only at times, so only its own list can be counted on. */
function traitsAmong(all: string, own: string): Set<Trait> {
  const traits = new Set<Trait>();
  if (OPACITY_CLASS.test(all)) traits.add('beside-opacity-class');
  if (SHADOW_COLOR_CLASS.test(all)) traits.add('beside-shadow-color');
  if (!/(?:^|\s)(?:\w+-)?leading-/.test(own)) traits.add('inherits-leading');
  return traits;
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
