import type { ActiveRule, RuleModule } from '../engine/rule.js';
import { didYouMean } from '../tokens/spelling.js';
import type { TokenSet } from '../tokens/token-set.js';
import type { ConfigChain } from './config-chain.js';
import type { RuleSettings, Severity } from './config.js';
import { matchFiles } from './file-globs.js';
import { invalidConfig } from './schema.js';
import { check } from './validation.js';

interface Setting {
  readonly rule: RuleModule;
  readonly severity: 0 | 1 | 2;
  /** Absent if the setting gives none, and so keeps those of an earlier one. */
  readonly options?: { readonly value: unknown };
  readonly label: string;
}

interface SettingGroup {
  readonly settings: readonly Setting[];
  readonly appliesTo?: (relativePath: string) => boolean;
  readonly isPreset?: boolean;
}

const LEVELS = { off: 0, warn: 1, error: 2 } as const;

/** Which rules run on which files, with their validated options. */
export class RuleTable {
  private readonly groups: readonly SettingGroup[];
  private readonly rulesByGroups = new Map<string, readonly ActiveRule[]>();

  constructor(
    chain: ConfigChain,
    commandLine: RuleSettings,
    private readonly available: ReadonlyMap<string, RuleModule>,
    private readonly tokens: TokenSet,
  ) {
    const overrides = chain.flatMap(({ config, label }) =>
      (config.overrides ?? []).map(({ files, excludedFiles = [], rules }, index): SettingGroup => {
        const [includes, excludes] = [matchFiles(files), matchFiles(excludedFiles)];
        return {
          settings: this.read(rules, label, `overrides[${String(index)}].rules`),
          appliesTo: (file) => includes(file) === true && !excludes(file),
        };
      }),
    );
    this.groups = [
      ...chain.map(({ config, label, isPreset }) => ({
        settings: this.read(config.rules ?? {}, label, 'rules'),
        isPreset,
      })),
      ...overrides,
      { settings: this.read(commandLine, '--rule', 'rules') },
    ];
    // Options that a rule cannot do without are missed now, not in the middle of a run.
    this.activeIn(this.groups.filter(({ appliesTo }) => !appliesTo));
  }

  /** The rules for a path that is relative to the config. */
  rulesFor(relativePath: string): readonly ActiveRule[] {
    const applies = this.groups.map(({ appliesTo }) => appliesTo?.(relativePath) ?? true);
    const key = applies.join();
    let rules = this.rulesByGroups.get(key);
    if (!rules) {
      rules = this.activeIn(this.groups.filter((_, index) => applies[index]));
      this.rulesByGroups.set(key, rules);
    }
    return rules;
  }

  /** One for each rule that the user turned on by name and that lacks its tokens. */
  warnings(): string[] {
    const named = this.groups.filter(({ isPreset }) => !isPreset);
    const everywhere = merge(named.filter(({ appliesTo }) => !appliesTo));
    const somewhere = named
      .filter(({ appliesTo }) => appliesTo)
      .flatMap(({ settings }) => settings);

    return [...everywhere, ...somewhere].flatMap(({ rule, severity, label }) => {
      const { needs } = rule.meta;
      if (severity === 0 || !needs || needs.isMet(this.tokens)) return [];
      return `${label}: ${rule.name} requires ${needs.name}, and there are none. Supply them, or turn the rule off.`;
    });
  }

  private read(rules: RuleSettings, label: string, key: string): Setting[] {
    return Object.entries(rules).map(([name, setting]) => {
      const rule = this.available.get(name);
      if (!rule)
        throw invalidConfig(label, `Unknown rule "${name}" in "${key}".${this.suggest(name)}`);

      const [given, options] = [setting].flat() as [Severity, unknown?];
      const severity = typeof given === 'number' ? given : LEVELS[given];
      return {
        rule,
        severity,
        label,
        options: options === undefined ? undefined : validOptions(rule, options, label, key),
      };
    });
  }

  private suggest(name: string): string {
    const names = [...this.available.keys()];
    const inNamespace = names.filter((other) => other.endsWith(`/${name}`));
    return didYouMean(name, inNamespace.length > 0 ? inNamespace : names);
  }

  private activeIn(groups: readonly SettingGroup[]): ActiveRule[] {
    return merge(groups).flatMap(({ rule, severity, options, label }) => {
      if (severity === 0 || rule.meta.needs?.isMet(this.tokens) === false) return [];
      return {
        rule,
        severity,
        options: (options ?? validOptions(rule, undefined, label, 'rules')).value,
      };
    });
  }
}

function merge(groups: readonly SettingGroup[]): Setting[] {
  const merged = new Map<RuleModule, Setting>();
  for (const setting of groups.flatMap(({ settings }) => settings)) {
    merged.set(setting.rule, {
      ...setting,
      options: setting.options ?? merged.get(setting.rule)?.options,
    });
  }
  return [...merged.values()];
}

function validOptions(
  { name, meta }: RuleModule,
  options: unknown,
  label: string,
  key: string,
): { value: unknown } {
  if (!meta.schema) return { value: options };
  const result = check(meta.schema, options ?? {}, [key, name]);
  if ('value' in result) return result;
  if (options === undefined && meta.schema.safeParse(undefined).success)
    return { value: undefined };
  throw invalidConfig(label, ...result.faults);
}
