import type { Formatter } from '../../formatters/formatter.js';
import type { Dsql } from '../engine/dsql.js';
import type {
  ComponentDefinition,
  NameTransform,
  NearTolerance,
  RuleModule,
} from '../engine/rule.js';
import type { TokenRule } from '../engine/token-rule.js';
import type { StyleWrapper } from '../parsers/nodes.js';
import type { Platform } from '../safety/surroundings.js';
import type { StackEntry } from '../stacks/stack.js';
import type { NameCase } from '../tokens/names/name-case.js';
import type { Category } from '../values/roles.js';
import type {
  DependencyConfig,
  FormatterConfig,
  RegistrarEntry,
  TransformConfig,
} from './build/build-config.js';
import type { PointerTemplate } from './tokens/pointer-template.js';

/** The version of the config's format. A config that states none has this one. */
export const CONFIG_VERSION = 1;

/** A path, a glob, a document, a category map, `{ script: path }` or `{ library: name }`; or a list of them. */
export type TokenInput = string | object | readonly (string | object)[];

export type Severity = 'off' | 'warn' | 'error' | 0 | 1 | 2;

export type RuleSetting = Severity | readonly [Severity] | readonly [Severity, unknown];

export type RuleSettings = Readonly<Record<string, RuleSetting>>;

type Globs = string | readonly string[];

/** A config, as a file exports it or as `initLinter` takes it. */
export interface Config {
  readonly $schema?: string;
  readonly version?: typeof CONFIG_VERSION;
  /** The file that paths are relative to. `loadConfig` sets it. */
  readonly configPath?: string;
  /** `recommended`, `strict`, paths and packages. Later ones win. */
  readonly extends?: Globs;

  readonly tokens?: TokenInput;
  /** Each is laid over `tokens`. */
  readonly themes?: Readonly<Record<string, TokenInput>>;
  readonly layers?: readonly LayerConfig[];
  readonly sources?: readonly SourceConfig[];
  /** Globs of tokens that only other tokens may refer to. */
  readonly private?: readonly string[];
  /** Globs of tokens for each category, in place of the inferred one. */
  readonly categories?: Readonly<Partial<Record<Category, readonly string[]>>>;
  /** Globs that decide between tokens of equal value. */
  readonly prefer?: readonly string[];
  /** For globs of tokens, the component that they belong to, or `false` if they are general. */
  readonly owners?: Readonly<Record<string, string | false>>;
  /** The pixels in a `rem`. It may also be `'varies'`: see `FluidRootConfig`. */
  readonly rootFontSize?: number;
  /** The theme that styles with no condition were written for; by default, the base one. */
  readonly primaryTheme?: string;
  readonly references?: ReferencesConfig;

  /** What `design-lint build` writes. */
  readonly formatters?: FormatterConfig;
  readonly transforms?: TransformConfig;
  readonly dependencies?: DependencyConfig;

  /** The components of the design system. */
  readonly components?: readonly ComponentDefinition[];
  /** How `getTokenPath` spells each key for plugins. */
  readonly nameTransform?: NameTransform;

  readonly rules?: RuleSettings;
  readonly overrides?: readonly OverrideConfig[];
  readonly plugins?: readonly (string | PluginModule)[];
  /** Its `rules` are merged into the other `rules`. */
  readonly lint?: { readonly rules?: RuleSettings };
  readonly audit?: AuditConfig;
  /** How far `--fix-near` may move a value. */
  readonly nearTolerance?: Partial<NearTolerance>;

  /** Globs of files for each platform, where the guess from packages, paths and imports is wrong. */
  readonly platforms?: Readonly<Partial<Record<Platform, Globs>>>;
  readonly patterns?: readonly string[];
  readonly ignoreFiles?: readonly string[];
  /** The team's own modules that hand on a styling function. */
  readonly wrappers?: readonly StyleWrapper[];
  /** Whether `fill`, `stroke` and the like on SVG elements are linted. */
  readonly svgPaint?: boolean;
  readonly concurrency?: number;
}

/**
 * The config of a project whose root font size varies, so that no `px` equals a `rem`. It is a type
 * of its own, since programs read the member of `Config` as a number.
 */
export interface FluidRootConfig extends Omit<Config, 'rootFontSize'> {
  readonly rootFontSize: 'varies';
}

export interface OverrideConfig {
  readonly files: Globs;
  readonly excludedFiles?: Globs;
  readonly rules: RuleSettings;
}

export interface PluginModule {
  readonly name?: string;
  readonly version?: string;
  readonly rules: readonly (RuleModule | TokenRule)[];
  /** Each is used as `--format <plugin name>/<key>`. */
  readonly formatters?: Readonly<Record<string, Formatter>>;
  /** Each is used as `extends: ['<plugin name>/<key>']`. */
  readonly presets?: Readonly<Record<string, Config>>;
  /** Tokens that lie beneath the project's own. */
  readonly tokens?: TokenInput | (() => TokenInput | Promise<TokenInput>);
  /** The libraries that it makes known. */
  readonly stacks?: readonly StackEntry[];
  /** Called once for each config, before its tokens are read. */
  init?(env: PluginEnvironment): void | Promise<void>;
}

export interface PluginEnvironment {
  readonly cwd: string;
  readonly dsql: Dsql;
  readonly documentSource: DocumentSource;
}

/** Where a linter gets the text of source files, and puts it after fixing. */
export interface DocumentSource {
  open(file: string): Promise<SourceDocument>;
}

export interface SourceDocument {
  readonly text: string;
  /** @internal */
  readonly isEncodingGuessed?: boolean;
  save(text: string): Promise<void>;
}

export interface AuditConfig {
  /** Token rules. Their options may also hold a `severity` and a `message`. */
  readonly policies?: readonly { readonly name: string; readonly options?: object }[];
  readonly plugins?: readonly RegistrarEntry[];
}

export type PolicyPluginContext = RegistrarContext<TokenRule>;

/** What a module that adds policies, transforms, formatters or strategies is called with. */
export interface RegistrarContext<Item> {
  readonly registry: { register(item: Item): void };
  readonly config: Config;
  readonly configDirectory: string;
  readonly configPath: string | undefined;
  readonly options?: object;
}

export interface LayerConfig {
  readonly name: string;
  readonly context?: Readonly<Record<string, unknown>>;
}

export type SourceConfig = FileSourceConfig | VirtualSourceConfig;

interface SourceBase {
  readonly id: string;
  readonly layer: string;
  readonly pointerTemplate?: PointerTemplate;
  readonly context?: Readonly<Record<string, unknown>>;
}

export interface FileSourceConfig extends SourceBase {
  readonly kind: 'file';
  readonly patterns: readonly string[];
  readonly ignore?: readonly string[];
  readonly rootDir?: string;
}

export interface VirtualSourceConfig extends SourceBase {
  readonly kind: 'virtual';
  readonly document: () => unknown;
}

/** How code names a token. */
export interface ReferencesConfig {
  readonly css?: boolean | VariableConfig;
  readonly scss?: boolean | (VariableConfig & { readonly namespace?: string });
  readonly less?: boolean | VariableConfig;
  readonly js?: {
    /** A package, or a path from the config. */
    readonly from: string;
    /** The name of the object. */
    readonly import: string;
    /** Whether it is the module's default export. */
    readonly default?: boolean;
    /** With a case, each token is one member; without, the members nest as its path does. */
    readonly case?: NameCase;
  };
}

export interface VariableConfig {
  readonly prefix?: string;
  readonly case?: NameCase;
  /** The generated stylesheets from which the names are learnt. */
  readonly from?: Globs;
}

/** Gives a config its type. */
export function defineConfig(config: FluidRootConfig): FluidRootConfig;
export function defineConfig(config: Config): Config;
export function defineConfig(config: Config | FluidRootConfig): Config | FluidRootConfig {
  return config;
}
