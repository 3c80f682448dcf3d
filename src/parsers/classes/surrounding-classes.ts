import type { ParserSettings } from '../nodes.js';
import type { Block, Site, Trait } from '../site.js';
import { PLAIN, readColorClass } from './class-syntax.js';
import type { Utility } from './utilities.js';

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

/** One class of a list, in its parts. */
export interface ClassParts {
  /** The utility; nothing for an arbitrary property. */
  readonly name: string | undefined;
  readonly utility: Utility;
  readonly modifier: string | undefined;
  readonly variants: string;
  /** All of it. */
  readonly text: string;
}

/** What the other classes of an element mean for one of them. */
export class SurroundingClasses {
  private neighbourTraits: ReadonlySet<Trait> | undefined;

  constructor(
    private readonly list: string,
    private readonly context: ClassContext,
    private readonly settings: ParserSettings,
  ) {}

  of(parts: ClassParts): Pick<Site, 'traits' | 'partner'> {
    const { name, utility, modifier, variants } = parts;
    const { dependencies, tailwind } = this.settings;
    const beside = (this.neighbourTraits ??= traitsAmong(
      `${this.list} ${this.context.neighbours ?? ''}`,
      this.list,
    ));
    const fixed = this.fixedPartnerOf(utility.property);
    const isShadow = utility.property === 'box-shadow' || utility.wrapper === 'drop-shadow';
    // In Tailwind 3, a size under a variant overrules a plain class for the line height.
    const isOverruling = variants !== '' && tailwind?.version === 3;
    const conditions: readonly (readonly [Trait, boolean | undefined])[] = [
      ['in-class', true],
      ['beside-fixed-color', fixed !== undefined],
      ['beside-rival-class', this.hasRival(parts)],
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
    const {
      property = '',
      value = '',
      css,
    } = (fixed && tailwind && readColorClass(fixed, tailwind)) || {};
    return {
      traits: conditions.flatMap(([trait, holds]) => (holds ? trait : [])),
      partner:
        css === undefined ? undefined : { property: property.replace('-color', ''), value, css },
    };
  }

  /**
   * The other one of text and background, if no theme changes it: a class such as `bg-white`, or an
   * empty text for a style.
   */
  private fixedPartnerOf(property: string): string | undefined {
    const { neighbours = '', outerTags } = this.context;
    const own = `${this.list} ${neighbours}`;
    const fixedIn = (classes: string, name: string): string | undefined =>
      classes.includes(`dark:${name}-`)
        ? undefined
        : new RegExp(`(?<![\\w:-])${name}-${FIXED_COLOR}(?![\\w/-])`).exec(classes)?.[0];
    if (property === 'background-color') return fixedIn(own, 'text');
    if (property !== 'color') return undefined;
    const painted =
      [own, ...(outerTags?.() ?? [])].find((code) => /\bbg-|\bbackground(?:Color)?:/.test(code)) ??
      '';
    // A value on the same element is fixed along with the text, and the contrast is checked then.
    const isOwnValue =
      painted !== own &&
      /\bbg-\[#|\bbackground(?:Color)?:/.test(painted) &&
      !/var\(|dark:bg-/.test(painted);
    return isOwnValue ? (/\bbg-\[#\w+\]/.exec(painted)?.[0] ?? '') : fixedIn(painted, 'bg');
  }

  /** Whether the list has another class of the theme for the same property, as `p-6` is beside `p-[16px]`. */
  private hasRival({ name, utility, variants, text }: ClassParts): boolean {
    const { tailwind } = this.settings;
    if (!tailwind || name === undefined) return false;
    return this.list.split(/\s+/).some((item) => {
      const match = item !== text && item.includes(`${name}-`) ? PLAIN.exec(item) : null;
      if (!match || item.slice(0, match.index) !== variants) return false;
      const found = tailwind.classes.read(match.groups?.base ?? '');
      return found?.name === name && found.property === utility.property;
    });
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
