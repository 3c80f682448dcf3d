import { availableParallelism } from 'node:os';
import type { NearTolerance } from '../engine/rule.js';
import type { AnyRule } from '../engine/token-rule.js';
import type { ParserSettings } from '../parsers/nodes.js';
import { readSources, showLocation } from '../tokens/read-sources.js';
import { LoadedTokens, type TokenSetOptions } from '../tokens/token-set.js';
import { fileOf, lastValue, loadChain, type ConfigChain } from './config-chain.js';
import type { Config, RuleSettings } from './config.js';
import { loadRules } from './plugins.js';
import { resolveReferences } from './references.js';
import { RuleTable } from './rule-settings.js';
import { createTokenHost } from './token-host.js';
import { SourceFinder } from './token-sources.js';

/** A config with all that it names loaded, and all defaults filled in. */
export interface ResolvedConfig {
  /** The folder that file patterns start from. */
  readonly directory: string;
  /** The config file, or a name for a config that has none. */
  readonly file: string;
  readonly tokens: LoadedTokens;
  /** Loads the tokens again, with these texts in place of those of their files. */
  reloadTokens(texts: ReadonlyMap<string, string>): Promise<LoadedTokens>;
  readonly availableRules: ReadonlyMap<string, AnyRule>;
  readonly ruleTable: RuleTable;
  readonly settings: ParserSettings;
  readonly nearTolerance: NearTolerance;
  readonly patterns: readonly string[];
  readonly ignoreFiles: readonly string[];
  /** Token files and generated stylesheets, where literals belong. */
  readonly tokenFiles: ReadonlySet<string>;
  readonly concurrency: number;
  readonly warnings: readonly string[];
}

export const DEFAULT_PATTERNS = [
  '**/*.{ts,tsx,mts,cts,js,jsx,mjs,cjs,css,scss,sass,less,svelte,vue,html}',
];

/** About the least that the eye can tell apart. */
const DEFAULT_TOLERANCE: NearTolerance = { deltaE: 2, px: 1, ms: 20, number: 0.02 };

export async function resolveConfig(
  config: Config,
  cwd: string,
  commandLineRules: RuleSettings = {},
): Promise<ResolvedConfig> {
  const chain = await loadChain(config, cwd);
  const { directory = cwd, label = '' } = chain.at(-1) ?? {};
  const host = createTokenHost(cwd);

  const availableRules = await loadRules(chain);
  const finder = new SourceFinder(host);
  const sources = await finder.find(chain);
  const { naming, generatedFiles } = await resolveReferences(chain, host);
  const reloadTokens = async (texts: ReadonlyMap<string, string>): Promise<LoadedTokens> =>
    new LoadedTokens(
      await readSources(sources, createTokenHost(cwd, texts)),
      { ...tokenOptions(chain), naming, deprecations: finder.deprecations },
      (location) => showLocation(location, host),
    );
  const tokens = await reloadTokens(new Map());
  const ruleTable = new RuleTable(chain, commandLineRules, availableRules, tokens);

  const isIdle = sources.length === 0 && chain.some(({ isPreset }) => isPreset);
  const idleWarning = `${label} has no "tokens", so the token rules have nothing to check against.`;
  return {
    directory,
    file: fileOf({ config, directory, label }),
    tokens,
    reloadTokens,
    availableRules,
    ruleTable,
    settings: {
      wrappers: chain.flatMap((link) => link.config.wrappers ?? []),
      svgPaint: lastValue(chain, 'svgPaint'),
      tokenObject: naming.js,
    },
    nearTolerance: chain.reduce(
      (merged, link) => ({ ...merged, ...link.config.nearTolerance }),
      DEFAULT_TOLERANCE,
    ),
    patterns: lastValue(chain, 'patterns') ?? DEFAULT_PATTERNS,
    ignoreFiles: chain.flatMap((link) => link.config.ignoreFiles ?? []),
    tokenFiles: new Set([...tokens.files, ...generatedFiles]),
    concurrency: lastValue(chain, 'concurrency') ?? availableParallelism(),
    warnings: [...(isIdle ? [idleWarning] : []), ...tokens.warnings(), ...ruleTable.warnings()],
  };
}

function tokenOptions(chain: ConfigChain): TokenSetOptions {
  const configs = chain.map((link) => link.config);
  return {
    private: configs.flatMap((config) => config.private ?? []),
    // The first glob that decides wins, so the project's own come first.
    prefer: configs.toReversed().flatMap((config) => config.prefer ?? []),
    categories: configs.reduce<TokenSetOptions['categories']>(
      (merged, config) => ({ ...merged, ...config.categories }),
      {},
    ),
    rootFontSize: lastValue(chain, 'rootFontSize'),
  };
}
