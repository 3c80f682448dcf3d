import * as z from 'zod';
import { isRecord } from '../../data/records.js';
import type { MessageSeverity } from '../../engine/results.js';
import type { ActiveRule, DesignSystem } from '../../engine/rule.js';
import { isTokenRule, type AnyRule, type TokenRule } from '../../engine/token-rule.js';
import { didYouMean } from '../../text/spelling.js';
import type { ConfigChain } from '../config-chain.js';
import type { AuditConfig, RuleSettings, Severity } from '../config.js';
import { matchFiles } from '../files/file-globs.js';
import { invalidConfig } from '../schema.js';
import { check } from '../validation.js';

interface Setting {
  readonly rule: AnyRule;
  readonly severity: MessageSeverity | 'off';
  readonly message?: string;
  /** Absent if the setting gives none, and so keeps those of an earlier one. */
  readonly options?: { readonly value: unknown };
  readonly label: string;
}

interface SettingGroup {
  readonly settings: readonly Setting[];
  readonly appliesTo?: (relativePath: string) => boolean;
  readonly isPreset?: boolean;
}

const LEVELS = {
  off: 'off',
  0: 'off',
  warn: 1,
  1: 1,
  error: 2,
  2: 2,
  warning: 1,
  info: 0,
} as const;

/** The options that every token rule has. */
const commonOptions = z.object({
  severity: z.enum(['error', 'warning', 'warn', 'info']).optional(),
  message: z.string().min(1).optional(),
});

/** Which rules run on which files, with their validated options. */
export class RuleTable {
  private readonly groups: readonly SettingGroup[];
  private readonly rulesByGroups = new Map<string, readonly ActiveRule<AnyRule>[]>();

  constructor(
    chain: ConfigChain,
    commandLine: RuleSettings,
    private readonly available: ReadonlyMap<string, AnyRule>,
    private readonly system: DesignSystem,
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
        isPreset,
        settings: [
          ...this.read(config.lint?.rules ?? {}, label, 'lint.rules'),
          ...this.read(config.rules ?? {}, label, 'rules'),
          ...this.readPolicies(config.audit?.policies ?? [], label),
        ],
      })),
      ...overrides,
      { settings: this.read(commandLine, '--rule', 'rules') },
    ];
    // Options that a rule cannot do without are missed now, not in the middle of a run.
    this.activeIn(this.groups.filter(({ appliesTo }) => !appliesTo));
  }

  /** The rules for a source file, whose path is relative to the config. */
  sourceRulesFor(relativePath: string): ActiveRule[] {
    return this.rulesFor(relativePath).filter(
      (active): active is ActiveRule => !isTokenRule(active.rule),
    );
  }

  /** The rules for a token file. Files with the same settings get the same objects. */
  tokenRulesFor(relativePath: string): ActiveRule<TokenRule>[] {
    return this.rulesFor(relativePath).filter((active): active is ActiveRule<TokenRule> =>
      isTokenRule(active.rule),
    );
  }

  private rulesFor(relativePath: string): readonly ActiveRule<AnyRule>[] {
    const applies = this.groups.map(({ appliesTo }) => appliesTo?.(relativePath) ?? true);
    const key = applies.join();
    let rules = this.rulesByGroups.get(key);
    if (!rules) {
      rules = this.activeIn(this.groups.filter((_, index) => applies[index]));
      this.rulesByGroups.set(key, rules);
    }
    return rules;
  }

  /** Whether no rule is on for any file. */
  isEmpty(): boolean {
    return this.groups.every(({ settings }) =>
      settings.every(({ severity }) => severity === 'off'),
    );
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
      if (severity === 'off' || !needs || needs.isMet(this.system)) return [];
      return `${label}: ${rule.name} requires ${needs.name}, and there are none. Supply them, or turn the rule off.`;
    });
  }

  private read(rules: RuleSettings, label: string, key: string): Setting[] {
    return Object.entries(rules).map(([name, setting]) => {
      const rule = this.find(name);
      if (!rule)
        throw invalidConfig(label, `Unknown rule "${name}" in "${key}".${this.suggest(name)}`);
      const [severity, options] = [setting].flat() as [Severity, unknown?];
      return toSetting(rule, LEVELS[severity], options, { label, key });
    });
  }

  private readPolicies(policies: NonNullable<AuditConfig['policies']>, label: string): Setting[] {
    const key = 'audit.policies';
    return policies.map(({ name, options = {} }) => {
      const rule = this.find(name);
      if (rule && isTokenRule(rule)) return toSetting(rule, 2, options, { label, key });
      const names = [...this.available.values()].filter(isTokenRule).map((other) => other.name);
      throw invalidConfig(label, `Unknown policy "${name}" in "${key}".${didYouMean(name, names)}`);
    });
  }

  private find(name: string): AnyRule | undefined {
    return (
      this.available.get(name) ??
      [...this.available.values()].find(({ meta }) => meta.aliases?.includes(name))
    );
  }

  private suggest(name: string): string {
    if (name.startsWith('core/valid-')) return ' Remove it: "design-lint validate" checks that.';
    const names = [...this.available.keys()];
    const inNamespace = names.filter((other) => other.endsWith(`/${name}`));
    return didYouMean(name, inNamespace.length > 0 ? inNamespace : names);
  }

  private activeIn(groups: readonly SettingGroup[]): ActiveRule<AnyRule>[] {
    return merge(groups).flatMap(({ rule, severity, message, options, label }) => {
      if (severity === 'off' || rule.meta.needs?.isMet(this.system) === false) return [];
      return {
        rule,
        severity,
        message,
        options: (options ?? validOptions(rule, undefined, label, 'rules')).value,
      };
    });
  }
}

function toSetting(
  rule: AnyRule,
  level: Setting['severity'],
  given: unknown,
  { label, key }: { label: string; key: string },
): Setting {
  if (given === undefined) return { rule, severity: level, label };
  if (!isTokenRule(rule) || !isRecord(given))
    return { rule, severity: level, label, options: validOptions(rule, given, label, key) };

  const { severity, message, ...own } = given;
  const common = check(commonOptions, { severity, message }, [key, rule.name]);
  if ('faults' in common) throw invalidConfig(label, ...common.faults);
  return {
    rule,
    severity: level === 'off' || !common.value.severity ? level : LEVELS[common.value.severity],
    message: common.value.message,
    options: validOptions(rule, own, label, key),
    label,
  };
}

function merge(groups: readonly SettingGroup[]): Setting[] {
  const merged = new Map<AnyRule, Setting>();
  for (const setting of groups.flatMap(({ settings }) => settings)) {
    const earlier = setting.options ? undefined : merged.get(setting.rule);
    merged.set(setting.rule, {
      ...setting,
      options: setting.options ?? earlier?.options,
      message: setting.message ?? earlier?.message,
    });
  }
  return [...merged.values()];
}

function validOptions(
  { name, meta }: AnyRule,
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
