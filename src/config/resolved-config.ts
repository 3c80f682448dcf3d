import type { Formatter } from '../../formatters/formatter.js';
import type { EntropyState } from '../engine/dsql.js';
import type { ComponentDefinition, NameTransform, NearTolerance } from '../engine/rule.js';
import type { AnyRule } from '../engine/token-rule.js';
import type { Meaning } from '../meaning/meaning.js';
import type { ParserSettings } from '../parsers/nodes.js';
import type { Platform } from '../safety/surroundings.js';
import type { RecordedSetup } from '../safety/verdicts.js';
import type { Stacks } from '../stacks/stacks.js';
import type { LoadedTokens, TokenSetOptions } from '../tokens/loaded-tokens.js';
import type { NamingOptions } from '../tokens/names/naming.js';
import type { Spelling } from '../tokens/names/spelling.js';
import type { ConfigChain } from './config-chain.js';
import type { RuleTable } from './rules/rule-settings.js';

/** A config with all that it names loaded, and all defaults filled in. */
export interface ResolvedConfig {
  /** The folder that file patterns start from. */
  readonly directory: string;
  /** The config file, or a name for a config that has none. */
  readonly file: string;
  readonly tokens: LoadedTokens;
  readonly meaning: Meaning;
  readonly tokenOptions: TokenSetOptions;
  /** Loads the tokens again, with these texts in place of those of their files. */
  reloadTokens(texts: ReadonlyMap<string, string>): Promise<LoadedTokens>;
  /** The same config, as it is once the habits have these spellings. */
  withSpellings(spellings: readonly Spelling[]): Promise<ResolvedConfig>;
  readonly setup: RecordedSetup;
  readonly stacks: Stacks;
  readonly availableRules: ReadonlyMap<string, AnyRule>;
  readonly ruleTable: RuleTable;
  readonly formatters: ReadonlyMap<string, Formatter>;
  readonly components: readonly ComponentDefinition[];
  readonly nameTransform: NameTransform | undefined;
  readonly settings: ParserSettings;
  readonly nearTolerance: NearTolerance;
  /** The platform that the config states for a path from its folder. */
  readonly platformOf: (relativePath: string) => Platform | undefined;
  readonly patterns: readonly string[];
  readonly ignoreFiles: readonly string[];
  /** Token files and generated stylesheets, where literals belong. */
  readonly tokenFiles: ReadonlySet<string>;
  /** The files and folders that the build writes, which are never linted. */
  readonly outputPaths: readonly string[];
  readonly chain: ConfigChain;
  readonly naming: NamingOptions;
  readonly concurrency: number;
  readonly warnings: readonly string[];
  /** The files that it was made from: configs, plugins and tokens. */
  inputFiles(): readonly string[];
  /** Changes whenever anything does that its findings depend on, other than the linted files. */
  fingerprint(): string;
}

/** What queries are answered from. */
export interface QuerySource {
  config(): Promise<ResolvedConfig>;
  entropy(): EntropyState;
}
