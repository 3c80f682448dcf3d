import { ConfigError } from './config-error.js';
import { availableParallelism } from 'node:os';
import type { NearTolerance } from '../engine/rule.js';
import type { ParserSettings } from '../parsers/nodes.js';
import { MemberTree, type ScriptTokens } from '../parsers/scripts/members/member-tree.js';
import type { Platform } from '../safety/surroundings.js';
import { stacksWith } from '../stacks/stacks.js';
import { COMPONENT_EXTENSIONS } from '../text/component-files.js';
import { TEMPLATE_EXTENSIONS } from '../text/template-extensions.js';
import { LoadedTokens, type TokenSetOptions } from '../tokens/loaded-tokens.js';
import { fileOf, lastValue, loadChain, type ConfigChain } from './config-chain.js';
import type { Config, PluginEnvironment, RuleSettings } from './config.js';
import { matchFiles } from './files/file-globs.js';
import { hashOf, readWithImports, serialiseForHash } from './files/fingerprint.js';
import {
  habitsFileIn,
  NOTHING_STORED,
  readHabits,
  type StoredHabits,
} from './stored/habits-file.js';
import { loadTokens, reloadTokens } from './tokens/load-tokens.js';
import { findConfiguredOutputs } from './build/outputs.js';
import { loading, type LoadedPlugin } from './plugins/plugins.js';
import { PRESETS } from './rules/presets.js';
import { resolveReferences } from './tokens/references.js';
import type { ResolvedConfig } from './resolved-config.js';
import { collectRules } from './rules/rule-registry.js';
import { RuleTable } from './rules/rule-settings.js';
import { createTokenHost } from './tokens/token-host.js';
import { SourceFinder } from './tokens/token-sources.js';

const DEFAULT_PATTERNS = [
  `**/*.{ts,tsx,mts,cts,js,jsx,mjs,cjs,css,scss,sass,less,${COMPONENT_EXTENSIONS.join()},html}`,
  `**/*.{${TEMPLATE_EXTENSIONS.join()}}`,
];

/** About the least that the eye can tell apart. */
const DEFAULT_TOLERANCE: NearTolerance = { deltaE: 2, px: 1, ms: 20, number: 0.02 };

export interface ResolveOptions {
  /** Rule settings that go over the config's. */
  readonly rules?: RuleSettings;
  /** Whether to leave the habits unread, as when they are being learnt anew. */
  readonly ignoresHabits?: boolean;
  /** Makes what the `init` of plugins gets. Without it, they are not initialised. */
  readonly createEnvironment?: (config: () => Promise<ResolvedConfig>) => PluginEnvironment;
}

export async function resolveConfig(
  config: Config,
  cwd: string,
  { createEnvironment, ...options }: ResolveOptions = {},
): Promise<ResolvedConfig> {
  const { chain, plugins } = await loadChain(config, cwd);

  // `init` may write the token files, and may query them, so what it asks for is loaded anew after.
  let resolved: Promise<ResolvedConfig> | undefined;
  const load = (): Promise<ResolvedConfig> => (resolved ??= assemble(chain, plugins, cwd, options));
  for (const { module, label } of plugins) {
    if (!module.init || !createEnvironment) continue;
    await loading(label, () => module.init?.(createEnvironment(load)));
    resolved = undefined;
  }
  return load();
}

async function assemble(
  chain: ConfigChain,
  plugins: readonly LoadedPlugin[],
  cwd: string,
  options: ResolveOptions,
  givenHabits?: StoredHabits,
): Promise<ResolvedConfig> {
  const { rules: commandLineRules = {}, ignoresHabits } = options;
  const { config = {}, directory = cwd, label = '' } = chain.at(-1) ?? {};
  const stacks = stacksWith(plugins.flatMap(({ module }) => module.stacks ?? []));
  const host = createTokenHost(cwd);

  const availableRules = await collectRules(chain, plugins);
  const finder = new SourceFinder(host, stacks);
  const sources = await finder.find(chain, plugins);
  const outputs = findConfiguredOutputs(chain);
  const { naming: stated, generatedFiles } = await resolveReferences(chain, outputs.imported, host);
  const habits = givenHabits ?? (ignoresHabits ? NOTHING_STORED : readHabits(directory));
  const naming = { ...stated, spellings: habits.spellings };
  const tokenOptions = {
    ...tokenOptionsOf(chain),
    uses: habits.tokens,
    naming,
    deprecations: finder.deprecations,
  };
  const setup = { sources, options: tokenOptions, chain, cwd };
  const { tokens, meaning } = await loadTokens(setup, {
    habits,
    primaryTheme: lastValue(chain, 'primaryTheme'),
    owners: Object.fromEntries(chain.flatMap((link) => Object.entries(link.config.owners ?? {}))),
  });
  const { primary } = meaning.themes;
  if (!tokens.themes.includes(primary))
    throw new ConfigError(
      `${label}: "primaryTheme" is "${primary}", and the tokens have no such theme. Write one of: ${tokens.themes.join(', ')}.`,
    );
  const components = [
    ...new Map(
      chain.flatMap((link) => link.config.components ?? []).map((item) => [item.name, item]),
    ).values(),
  ];
  const ruleTable = new RuleTable(chain, commandLineRules, availableRules, { tokens, components });

  const hasPreset = chain.some((link) => link.isPreset && PRESETS.has(link.label));
  const isIdle = sources.length === 0 && (hasPreset || ruleTable.tokenRulesFor('').length > 0);
  const idleWarning = `${label} has no "tokens", so the token rules have nothing to check against.`;
  const { libraries = [] } = tokens.contents;
  const tokenFiles = new Set([...tokens.files, ...generatedFiles]);
  const modules = [...chain.map(fileOf), ...plugins.flatMap(({ file }) => file ?? [])];

  let fingerprint: string | undefined;
  const computeFingerprint = (): string =>
    hashOf(
      serialiseForHash([
        chain,
        plugins,
        commandLineRules,
        naming,
        habits,
        tokens.contents.definitions,
      ]),
      ...readWithImports([...modules, ...tokenFiles]).contents,
    );
  return {
    inputFiles: () => readWithImports([...modules, ...tokenFiles, habitsFileIn(directory)]).files,
    fingerprint: () => (fingerprint ??= computeFingerprint()),
    directory,
    file: fileOf({ config, directory, label }),
    tokens,
    meaning,
    tokenOptions,
    reloadTokens: (texts) => reloadTokens(setup, texts),
    withSpellings: (spellings) => assemble(chain, plugins, cwd, options, { ...habits, spellings }),
    setup: { directory, verdicts: habits.setup },
    stacks,
    availableRules,
    ruleTable,
    formatters: new Map(
      plugins.flatMap(({ module, label: name }) =>
        Object.entries(module.formatters ?? {}).map(
          ([key, formatter]) => [`${module.name ?? name}/${key}`, formatter] as const,
        ),
      ),
    ),
    components,
    nameTransform: lastValue(chain, 'nameTransform'),
    settings: {
      wrappers: chain.flatMap((link) => link.config.wrappers ?? []),
      svgPaint: lastValue(chain, 'svgPaint'),
      tokenObject: tokens.scriptMembers().some(({ script }) => !script?.source.library)
        ? undefined
        : naming.js,
      tailwind: tokens.contents.tailwind,
      findSyntax: stacks.syntaxFinder(libraries.map(({ name }) => name)),
      libraries: libraries.length > 0 ? libraryTokensOf(tokens) : undefined,
      scriptTokens: await scriptTokensOf(tokens),
    },
    nearTolerance: chain.reduce(
      (merged, link) => ({ ...merged, ...link.config.nearTolerance }),
      DEFAULT_TOLERANCE,
    ),
    platformOf: statedPlatforms(chain),
    patterns: lastValue(chain, 'patterns') ?? DEFAULT_PATTERNS,
    ignoreFiles: chain.flatMap((link) => link.config.ignoreFiles ?? []),
    tokenFiles,
    outputPaths: outputs.paths,
    chain,
    naming,
    concurrency: lastValue(chain, 'concurrency') ?? availableParallelism(),
    warnings: [...(isIdle ? [idleWarning] : []), ...tokens.warnings(), ...ruleTable.warnings()],
  };
}

async function scriptTokensOf(tokens: LoadedTokens): Promise<ScriptTokens | undefined> {
  const members = tokens.scriptMembers();
  if (members.length === 0) return undefined;
  const { ScriptModules } = await import('./modules/script-modules.js');
  return { tree: new MemberTree(members), modules: new ScriptModules() };
}

function libraryTokensOf(tokens: LoadedTokens): ParserSettings['libraries'] {
  return {
    has: (members) => tokens.byMembers(members) !== undefined,
    hasClasses: tokens.contents.definitions.some(({ references }) => references?.library?.classes),
  };
}

/** Where the globs of two platforms match a file, the later entry counts. */
function statedPlatforms(chain: ConfigChain): ResolvedConfig['platformOf'] {
  const entries = chain
    .flatMap(({ config }) => Object.entries(config.platforms ?? {}))
    .map(([platform, globs]) => ({ platform: platform as Platform, matches: matchFiles(globs) }));
  return (file) => entries.findLast(({ matches }) => matches(file))?.platform;
}

function tokenOptionsOf(chain: ConfigChain): TokenSetOptions {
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
