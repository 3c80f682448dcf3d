import type { Range } from '../text/range.js';
import type { ValuePart, ValueReference } from '../values/parts.js';
import type { TokenObject, TokenReferences } from '../values/references.js';
import type { TailwindTheme } from '../values/tailwind.js';
import type { Rewrite } from './edits.js';
import type { ScriptTokens } from './scripts/members/member-tree.js';
import type { Block, Site } from './site.js';
import type { FindSyntax } from './stack-syntax.js';

/** Every language becomes these nodes. All ranges are offsets into the original file. */
export type SourceNode = Declaration | Element | Import | TokenMember | Comment;

/** A node as a parser gives it, before anything is decided about what may be written there. */
export type ParsedNode = ParsedDeclaration | ParsedMember | Element | Import | Comment;

export interface ParsedMember extends Omit<TokenMember, 'asLiteral'> {
  readonly asLiteral?: (css: string) => ParsedDeclaration | undefined;
}

export interface ParsedDeclaration extends Omit<
  Declaration,
  'write' | 'propose' | 'rename' | 'preludes' | 'hasClassFor' | 'block' | 'isBesideFixedColor'
> {
  /** A constant has one for each style that reads it. */
  readonly sites: readonly [Site, ...Site[]];
}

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
  /** @internal The selectors and at-rules around it, from the outermost inwards. */
  readonly preludes: () => readonly string[];
  /** @internal */
  readonly block?: Block;
  /** @internal Whether a class that no theme changes gives the background of its text, or the reverse. */
  readonly isBesideFixedColor?: boolean;
  /** As `write`, with the reason if there is no safe fix. */
  readonly propose: (part: ValuePart, request: WriteRequest) => Proposal;
  /** @internal Whether a class of Tailwind's theme could take the place of the one that holds a part. */
  readonly hasClassFor: (part: ValuePart, references: TokenReferences) => boolean;
  /** How to name another token in place of one of its references. */
  readonly rename: (reference: ValueReference, references: TokenReferences) => Proposal;
}

/** With a `rewrite` and no `reason` it is a fix, and with both it is a suggestion. */
export interface Proposal {
  readonly rewrite?: Rewrite;
  /** One or two sentences for a message. */
  readonly reason?: string;
  /** The name of the check that gave the reason. */
  readonly check?: string;
  /** @internal Whether it puts the literal's alpha on an opaque token. */
  readonly keepsAlpha?: boolean;
}

export type Writer = (part: ValuePart, request: WriteRequest) => Rewrite | undefined;

export interface WriteRequest {
  readonly references: TokenReferences;
  /** Write the token's value with the opposite sign. */
  readonly negated?: boolean;
  /** A fallback to put in `var()`. */
  readonly fallback?: string;
  /** @internal */
  readonly grounds?: Grounds;
  /** @internal Hears of every condition, and not only of the first that fails. */
  readonly onVerdicts?: (verdicts: readonly CheckVerdict[]) => void;
}

/** One condition for a fix. It is met if there is no reason. */
export interface CheckVerdict {
  readonly check: string;
  readonly reason?: string;
}

/** Why a token may differ from a literal in some theme: people's answer, or a dark twin. */
export type Grounds = 'answer' | 'twin';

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

/** A read of the team's object of tokens in a script, `tokens.color.brand`, or a class of its Tailwind theme. */
export interface TokenMember {
  readonly type: 'TokenMember';
  readonly members: readonly string[];
  readonly range: Range;
  /** The same expression with other members. */
  readonly spell: (members: readonly string[]) => string;
  /** @internal The property that it gives a value to, and the selectors around that. */
  readonly property?: string;
  /** @internal */
  readonly preludes?: readonly string[];
  /** @internal */
  readonly block?: Block;
  /** @internal A class of a colour, as if it had the value in brackets. */
  readonly asLiteral?: (css: string) => Declaration | undefined;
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
  /** @internal */
  readonly scriptTokens?: ScriptTokens;
  /** @internal */
  readonly tailwind?: TailwindTheme;
  /** @internal The keys and classes of the libraries among the tokens. */
  readonly libraries?: {
    readonly has: (members: readonly string[]) => boolean;
    readonly hasClasses: boolean;
  };
  /** @internal */
  readonly findSyntax?: FindSyntax;
  /** Whether the file is for React Native, if its package or the config tells. */
  readonly isNative?: boolean;
  /** What the file's package depends on. */
  readonly dependencies?: readonly string[];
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

export const TOO_DEEP = 'The code nests too deeply to be read';
