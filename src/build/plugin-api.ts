import type {
  FormatterInstanceConfig,
  TransformConfigEntry,
} from '../config/build/build-config.js';
import type { Config, RegistrarContext } from '../config/config.js';
import type { Token } from '../tokens/token.js';

/** A public token in one theme, with what the transforms have made of it. */
export interface BuildToken extends Token {
  readonly theme: string;
  /** By the transform's name, in the order in which they ran. */
  readonly transforms: ReadonlyMap<string, unknown>;
}

type OneOrMore<Item> = Item | readonly Item[];

/** Which tokens a transform or a formatter is given. All that it states has to hold. */
export interface TokenSelector {
  readonly types?: OneOrMore<string>;
  /** Token globs, as ids or as pointers, or expressions that are tried on the pointer. */
  readonly pointers?: OneOrMore<string | RegExp>;
  readonly tags?: readonly string[];
  where?(token: BuildToken): boolean;
}

export interface TransformDefinition {
  readonly name?: string;
  readonly selector?: TokenSelector;
  /** Stylesheets and modules print an output of the form `{ css }` in place of the token's value. */
  run(token: BuildToken): unknown;
}

/** A file to write, at a path inside the formatter's output folder. */
export interface Artifact {
  readonly path: string;
  readonly contents: string | Uint8Array;
  readonly encoding?: 'utf8' | 'buffer';
}

export interface FormatterInput {
  /** Those of the default theme. */
  readonly tokens: readonly BuildToken[];
  readonly themes: readonly string[];
  readonly tokensIn: (theme: string) => Promise<BuildToken[]>;
  readonly warn: (message: string) => void;
}

export interface FormatterDefinition {
  readonly name?: string;
  readonly selector?: TokenSelector;
  run(input: FormatterInput): readonly Artifact[] | Promise<readonly Artifact[]>;
}

export interface FactoryContext {
  readonly config: Config;
  readonly configDirectory: string;
  readonly rootFontSize: number;
}

/** `create` is called for each entry of the config that has its name. */
export interface TransformFactory {
  readonly name: string;
  create(entry: TransformConfigEntry, context: FactoryContext): TransformDefinition;
}

export interface FormatterFactory {
  readonly name: string;
  create(entry: FormatterInstanceConfig, context: FactoryContext): FormatterDefinition;
}

/** What one build knew of a token, for the next to compare. */
export interface DependencyEntry {
  readonly pointer: string;
  readonly hash: string;
  /** The pointers of the tokens that it refers to. */
  readonly dependencies: readonly string[];
}

export type DependencySnapshot = readonly DependencyEntry[];

/** Decides which tokens a rebuild transforms anew. A part that is absent is the built-in one. */
export interface DependencyStrategy {
  readonly builder?: {
    /** Gets each token once for every theme that has it. */
    create(tokens: readonly Token[]): DependencySnapshot | Promise<DependencySnapshot>;
  };
  readonly diffStrategy?: {
    /** Gives the pointers of the tokens to transform anew. */
    diff(
      previous: DependencySnapshot,
      next: DependencySnapshot,
    ): Iterable<string> | Promise<Iterable<string>>;
  };
}

export interface DependencyStrategyFactory {
  readonly name: string;
  create(entry: { readonly options?: Readonly<Record<string, unknown>> }): DependencyStrategy;
}

export type TransformPluginContext = RegistrarContext<TransformFactory>;
export type FormatterPluginContext = RegistrarContext<FormatterFactory>;
export type DependencyPluginContext = RegistrarContext<DependencyStrategyFactory>;
