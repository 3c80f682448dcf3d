import type { Meaning } from '../meaning/meaning.js';
import type { Place } from '../meaning/place.js';
import type { Use } from '../meaning/token-meaning.js';
import type { WrittenClasses } from '../parsers/classes/written-classes.js';
import type { Fix } from '../parsers/edits.js';
import type {
  Comment,
  Declaration,
  Element,
  Import,
  TokenMember,
  Grounds,
} from '../parsers/nodes.js';
import type { Surroundings } from '../safety/surroundings.js';
import type { Range } from '../text/range.js';
import type { TokenSet } from '../tokens/token-set.js';
import type { Token } from '../tokens/token.js';
import type { ValuePart } from '../values/parts.js';
import type { Role } from '../values/roles.js';
import type { TailwindTheme } from '../values/tailwind.js';
import type { Choice } from './choices.js';
import type { AskProject } from './project-question.js';
import type { Grade, MessageSeverity } from './results.js';

/** A rule: metadata, and a function that gives its listeners for one file. */
export interface RuleModule<Options = unknown> {
  /** With its namespace: `design-token/colors`. */
  readonly name: string;
  readonly meta: RuleMeta<Options>;
  create(context: RuleContext<Options>): RuleListener;
}

export interface RuleMeta<Options = unknown> {
  readonly description: string;
  /** Other names under which a config may set it. */
  readonly aliases?: readonly string[];
  readonly fixable?: boolean;
  /** A zod schema for the options. It is given `{}` when the config has none. */
  readonly schema?: OptionsSchema<Options>;
  /** The roles whose literals it judges. Other rules then leave those literals to it. */
  readonly roles?: readonly Role[];
  /** What it cannot work without. If that is missing, the rule is not run. */
  readonly needs?: { readonly name: string; isMet(system: DesignSystem): boolean };
  /** How queries group it; by default its namespace. */
  readonly category?: string;
}

export interface DesignSystem {
  readonly tokens: TokenSet;
  readonly components: readonly ComponentDefinition[];
}

export interface ComponentDefinition {
  readonly name: string;
  /** The package that exports it under that name. */
  readonly package?: string;
  readonly deprecated?: boolean;
  /** The name of the component that takes its place. */
  readonly replacement?: string;
}

export type NameTransform = 'kebab-case' | 'camelCase' | 'PascalCase';

/** As much of a zod schema as the engine uses, so that any copy of zod will do. */
export interface OptionsSchema<Options> {
  safeParse(
    value: unknown,
    settings?: never,
  ):
    | { success: true; data: Options }
    | {
        success: false;
        error: { issues: readonly { path: readonly PropertyKey[]; message: string }[] };
      };
}

export interface RuleContext<Options = unknown> extends DesignSystem {
  readonly options: Options;
  readonly filename: string;
  readonly sourceText: string;
  /** The roles that the rules running on this file judge. */
  readonly activeRoles: ReadonlySet<Role>;
  /** How far a fix may move a value; present only under `--fix-near`. */
  readonly nearTolerance: NearTolerance | undefined;
  /** The tokens of the default theme; with a type, only those that have it. */
  getDtifTokens(type?: string): readonly Token[];
  /** A token's dotted path, each key spelt as the config's `nameTransform` says. */
  getTokenPath(token: Pick<Token, 'path'>): string;
  /** The options of another rule, if it runs on this file. */
  optionsOf(ruleName: string): unknown;
  /** Whether this file or any other of the project sets a custom property. */
  isVariableDefined(name: string): Promise<boolean>;
  /** @internal Whether this file does. */
  setsVariable(name: string): boolean;
  /** @internal */
  readonly askProject: AskProject;
  /** @internal */
  survey(): Promise<Surroundings>;
  /** @internal */
  readonly tailwind: TailwindTheme | undefined;
  /** @internal */
  readonly meaning: Meaning;
  /** @internal */
  placeOf(declaration: Pick<Declaration, 'preludes' | 'block'>): Place;
  /** @internal Says that a literal is dealt with along with another, so that no rule reports it. */
  cover(range: Range): void;
  /** @internal Present only under `--explain`. */
  readonly explain?: (judgement: Judgement) => void;
  report(finding: Finding): void;
}

/** What a rule has made of one literal. */
export interface Judgement {
  readonly declaration: Declaration;
  readonly part: ValuePart;
  readonly use: Use;
  readonly theme: string;
  /** Its finding, or a sentence that says why it has none. */
  readonly outcome: Finding | string;
}

export interface NearTolerance {
  /** For colours, as CIEDE2000; a step of 0.01 in alpha counts as 1. */
  readonly deltaE: number;
  readonly px: number;
  readonly ms: number;
  /** For opacities and line heights without a unit. */
  readonly number: number;
}

/** Give the place as a `range`, as a `node`, or as a `line` and a `column`. */
export interface Finding {
  readonly message: string;
  readonly range?: Range;
  readonly node?: { readonly range: Range };
  readonly line?: number;
  readonly column?: number;
  /** By default `fixable` if there is a fix, and else `choice`. */
  readonly grade?: Grade;
  /** An edit that leaves the page as it is. Several are applied as one. */
  readonly fix?: Fix | readonly Fix[];
  /** @internal For a literal. */
  readonly choice?: Choice;
  /** @internal As in the request that gave the fix. */
  readonly grounds?: Grounds;
  /** Edits for a person to choose from. */
  readonly suggestions?: readonly { readonly desc: string; readonly fix: Fix | readonly Fix[] }[];
}

/** A node of a script's ESTree, with the TypeScript and JSX extensions. */
export interface ScriptNode {
  readonly type: string;
  readonly range: Range;
  readonly parent?: ScriptNode;
  /** As in ESTree, lines count from 1 and columns from 0. */
  readonly loc: Readonly<
    Record<'start' | 'end', { readonly line: number; readonly column: number }>
  >;
  readonly [member: string]: unknown;
}

/** A declaration in brief. Its place is that of the property, or else of the value. */
export interface CssDeclaration {
  readonly prop: string;
  readonly value: string;
  readonly line: number;
  readonly column: number;
}

/** Nodes arrive in the order of the file. */
export interface RuleListener {
  Declaration?(node: Declaration): void;
  Element?(node: Element): void;
  Import?(node: Import): void;
  TokenMember?(node: TokenMember): void;
  Comment?(node: Comment): void;
  onCSSDeclaration?(declaration: CssDeclaration): void;
  onNode?(node: ScriptNode): void;
  /** @internal Called after the nodes, for each list of classes in a project with Tailwind. */
  onClasses?(classes: WrittenClasses): void;
  /** Called last. It alone may be asynchronous. */
  onEnd?(): void | Promise<void>;
}

/** A rule as the config sets it up. */
export interface ActiveRule<Rule = RuleModule> {
  readonly rule: Rule;
  readonly severity: MessageSeverity;
  /** The config's own text for every finding. */
  readonly message?: string;
  readonly options: unknown;
}
