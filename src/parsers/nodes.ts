import type { Range } from '../text/range.js';
import type { ValuePart, ValueReference } from '../values/parts.js';
import type { TokenObject, TokenReferences } from '../values/references.js';

/** Every language becomes these nodes. All ranges are offsets into the original file. */
export type SourceNode = Declaration | Element | Import | TokenMember | Comment;

/** A property and a value, whether written as CSS, a style object, a directive or a class. */
export interface Declaration {
  readonly type: 'Declaration';
  /** As in CSS and in lower case; a variable as written; `@include` for a mixin's arguments. */
  readonly property: string;
  /** The source text of the value, without quotes or `!important`. */
  readonly value: string;
  /** The range of the value. */
  readonly range: Range;
  /** Where the property's name starts, if it is written as CSS. */
  readonly propertyStart?: number;
  /** Its literal design values. */
  readonly parts: readonly ValuePart[];
  readonly references: readonly ValueReference[];
  /** How to write a token in place of one of its parts; nothing if that would not work here. */
  readonly write: Writer;
}

export type Writer = (part: ValuePart, request: WriteRequest) => Rewrite | undefined;

export interface WriteRequest {
  readonly references: TokenReferences;
  /** Write the token's value with the opposite sign. */
  readonly negated?: boolean;
  /** A fallback to put in `var()`. */
  readonly fallback?: string;
}

export interface Rewrite {
  /** The reference as a message shows it: `var(--space-2)`. */
  readonly text: string;
  readonly fix: Fix;
  /** The custom property or preprocessor variable that it names. */
  readonly variable?: string;
}

/** Puts `text` in place of `range`. */
export interface Fix {
  readonly range: Range;
  readonly text: string;
}

/** A JSX, Vue, Svelte or HTML tag. */
export interface Element {
  readonly type: 'Element';
  readonly name: string;
  /** From the start of the opening tag to the end of the closing one. */
  readonly range: Range;
  readonly nameRange: Range;
  readonly closingNameRange?: Range;
  readonly attributes: readonly Attribute[];
}

export interface Attribute {
  /** Without the `:` or `v-bind:` of Vue. */
  readonly name: string;
  readonly range: Range;
  /** The value and its range inside the quotes, if it is fixed text. */
  readonly value?: { readonly text: string; readonly range: Range };
}

/** An `import` of a script, or a `@use` or `@import` of a stylesheet. */
export interface Import {
  readonly type: 'Import';
  readonly source: string;
  readonly range: Range;
  /** The range of the source, inside its quotes. */
  readonly sourceRange: Range;
  readonly specifiers: readonly ImportSpecifier[];
}

export interface ImportSpecifier {
  /** The exported name, `default`, or `*` for the whole module. */
  readonly imported: string;
  readonly local: string;
  readonly range: Range;
}

/** A read of the team's object of tokens in a script: `tokens.color.brand`. */
export interface TokenMember {
  readonly type: 'TokenMember';
  readonly members: readonly string[];
  readonly range: Range;
  /** The same expression with other members. */
  readonly spell: (members: readonly string[]) => string;
}

export interface Comment {
  readonly type: 'Comment';
  /** Without its delimiters. */
  readonly text: string;
  readonly range: Range;
}

/** What a team tells the parsers about its code. */
export interface ParserSettings {
  /** The team's own modules that hand on a styling function. */
  readonly wrappers?: readonly StyleWrapper[];
  /** Whether `fill`, `stroke` and the like on SVG elements count as styles. */
  readonly svgPaint?: boolean;
  /** The object from which scripts read tokens. */
  readonly tokenObject?: TokenObject;
}

export interface StyleWrapper {
  /** The module as it is imported, or the end of that path. */
  readonly from: string;
  /** The exported name, or `default`. */
  readonly name: string;
  /** What it works like. */
  readonly like: 'styled' | 'css' | 'sheet' | 'sx' | 'classes';
}

/** A file that is not valid in its language. */
export class ParseError extends Error {
  constructor(
    message: string,
    readonly offset: number,
  ) {
    super(message);
  }
}

/** Makes one fix of several that do not overlap, with the text between them kept. */
export function mergeFixes(fixes: readonly Fix[], source: string): Fix {
  const ordered = fixes.toSorted((first, second) => first.range[0] - second.range[0]);
  const start = ordered[0]?.range[0] ?? 0;
  let [text, end] = ['', start];
  for (const { range, text: replacement } of ordered) {
    text += source.slice(end, range[0]) + replacement;
    end = range[1];
  }
  return { range: [start, end], text };
}
