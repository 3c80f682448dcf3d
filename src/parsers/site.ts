import type { Channels } from '../values/channels.js';
import type { ValuePart } from '../values/parts.js';
import type { ScriptReference, TokenReferences } from '../values/references.js';
import type { ThemeKey } from '../values/tailwind.js';
import type { Rewrite } from './edits.js';

/** What a parser knows of the place where a declaration takes effect. */
export interface Site {
  readonly block: Block;
  readonly traits: readonly Trait[];
  /** The tests of a script that have to hold for it, such as `isDisabled`. */
  readonly conditions?: readonly string[];
  /** The kind of reference that the place takes besides `var()`. */
  readonly takes?: 'scss' | 'less' | 'js';
  /** Whether Tailwind can name a value of its theme here: as a class, or with `theme()`. */
  readonly takesThemeKey?: (key: ThemeKey, part: ValuePart) => boolean;
  /** The key or the class by which a token can be named in place of a part: a library's, or the project's own. */
  readonly keyFor?: (names: TokenReferences, part: ValuePart) => string | undefined;
  readonly utility?: UtilityClass;
  /** The class of a fixed colour that a text or a background is seen with. */
  readonly partner?: { readonly property: string; readonly value: string; readonly css: string };
  readonly spell: Speller;
}

/** A class with an arbitrary value, in its parts: `hover:`, `-mt-[8px]` and `!`. */
export interface UtilityClass {
  /** The utility alone: `mt`. */
  readonly name: string;
  readonly before: string;
  readonly written: string;
  readonly after: string;
  /** Whether it stands in `@apply`. */
  readonly isApplied: boolean;
}

/** Declarations that style the same elements: a rule, a style object, a list of classes. */
export interface Block {
  /** A selector or an at-rule. A tag, a component or a key of an object is written as a selector. */
  readonly prelude: string;
  readonly outer?: Block;
  /** Whether it is a rule of a stylesheet, whose selector is a real one. */
  readonly isRule?: boolean;
  /** The custom properties that it sets. */
  readonly variables?: ReadonlyMap<string, string>;
}

export type Trait =
  /** The easing of a keyframe. */
  | 'keyframe-easing'
  /** A compiler renames the keyframes of the stylesheet. */
  | 'renamed-keyframes'
  /** A `@value` of CSS Modules. */
  | 'module-value'
  /** Less code reads the property, as `$color` or as a member of a ruleset. */
  | 'read-by-less'
  /** It stands in the definition of a Less mixin, as a value that an argument has to match. */
  | 'mixin-pattern'
  /** A style of React Native. */
  | 'native'
  /** The library may look the literal up in its theme. */
  | 'may-be-theme-key'
  /** A binding gives the unit in its name, as `[style.margin.px]` does. */
  | 'unit-in-name'
  /** A component or a colour function is given it, and may compute with it. */
  | 'handed-over'
  /** A component that is given a background picks the colour of its text by it. */
  | 'picks-text-color'
  /** A script chooses it by the theme. */
  | 'theme-branch'
  /** The element has a layout animation of Motion. */
  | 'layout-animation'
  /** The literal is in a constant that is exported, or read by something other than a style. */
  | 'shared-constant'
  /** Styles read the literal in different roles. */
  | 'mixed-roles'
  /** A type pins the literal down. */
  | 'typed-literal'
  /** The class has a modifier after a slash. */
  | 'class-modifier'
  | 'beside-opacity-class'
  /** Another class of the element sets the same property, and their names decide which wins. */
  | 'beside-rival-class'
  /** A shadow's class, beside one that gives the shadow a colour. */
  | 'beside-shadow-color'
  | 'animation-class'
  /** No other class, and no modifier, sets the line height that a class for a font size would. */
  | 'inherits-leading'
  /** tailwind-merge may see the class. */
  | 'merged-classes'
  /** The text of a background, or the background of a text, is a class that no theme changes. */
  | 'beside-fixed-color'
  /** The value stands in a class. */
  | 'in-class'
  /** The file is a template, whose tags print text. */
  | 'in-template';

/** A token as one language names it. `text` is the expression that is in scope. */
export type Reference = { readonly negated?: boolean; readonly alpha?: number } & (
  | {
      readonly kind: 'css';
      readonly variable: string;
      readonly fallback?: string;
      readonly channels?: Channels;
    }
  | { readonly kind: 'key'; readonly key: string }
  | { readonly kind: 'tailwind'; readonly key: ThemeKey }
  | { readonly kind: 'scss' | 'less'; readonly variable: string; readonly text: string }
  | { readonly kind: 'js'; readonly member: ScriptReference }
);

/** The edit that puts a reference in place of a part; nothing if the syntax has no room for it. */
export type Speller = (part: ValuePart, reference: Reference) => Rewrite | undefined;

/** A block and those around it, from the outermost inwards. */
export function blocksAround(block: Block): Block[] {
  const blocks: Block[] = [];
  for (let current: Block | undefined = block; current; current = current.outer)
    blocks.push(current);
  return blocks.reverse();
}

export function preludesOf(block: Block): string[] {
  return blocksAround(block).map(({ prelude }) => prelude);
}

/** All that names a place: its selectors and its conditions. */
export function namesOf({ block, conditions = [] }: Site): string[] {
  return [...preludesOf(block), ...conditions.map((test) => `@if ${test}`)];
}

/** The block of a tag's own styles. Classes with variants or values say nothing of what it is. */
export function blockOfTag(name: string, classes = '', outer?: Block): Block {
  const names = classes.split(/\s+/).filter((word) => /^[\w-]+$/.test(word));
  return { prelude: [name, ...names].join('.'), outer };
}
