import { BUILT_IN_RULES } from '../../rules/index.js';
import type { RuleModule } from '../engine/rule.js';
import { isList, isRecord, memberOf } from '../values/data.js';
import type { ConfigChain, ConfigLink } from './config-chain.js';
import { ConfigError, reasonOf } from './config-error.js';
import { importModule, resolveModule } from './modules.js';

/** The built-in rules and those of the config's plugins, by name. */
export async function loadRules(chain: ConfigChain): Promise<Map<string, RuleModule>> {
  const rules = new Map(BUILT_IN_RULES.map((rule) => [rule.name, rule]));
  const loaded = new Set<unknown>();

  for (const link of chain) {
    for (const entry of link.config.plugins ?? []) {
      const identity =
        typeof entry === 'string' ? (resolveModule(entry, link.directory) ?? entry) : entry;
      if (loaded.has(identity)) continue;
      loaded.add(identity);

      const name = typeof entry === 'string' ? entry : (entry.name ?? 'inline plugin');
      const plugin = typeof entry === 'string' ? await importPlugin(entry, link) : entry;
      for (const rule of rulesOf(plugin, name)) {
        if (rules.has(rule.name))
          throw new ConfigError(`Invalid plugin "${name}": the rule name "${rule.name}" is taken.`);
        rules.set(rule.name, rule);
      }
    }
  }
  return rules;
}

async function importPlugin(specifier: string, { directory, label }: ConfigLink): Promise<unknown> {
  const failure = `Failed to load plugin "${specifier}"`;
  const file = resolveModule(specifier, directory);
  if (!file)
    throw new ConfigError(
      `${failure}: it cannot be found from ${label}. Install it, or check the path.`,
    );
  try {
    const exports = await importModule(file);
    return exports.default ?? exports.plugin ?? exports;
  } catch (cause) {
    throw new ConfigError(`${failure}: ${reasonOf(cause)}`, { cause });
  }
}

function rulesOf(plugin: unknown, name: string): readonly RuleModule[] {
  const expected = `Invalid plugin "${name}": expected { rules: RuleModule[] }`;
  const rules = memberOf(plugin, 'rules');
  if (!isList(rules)) throw new ConfigError(expected);

  const faulty = rules.findIndex((rule) => !isRule(rule));
  if (faulty >= 0)
    throw new ConfigError(
      `${expected}, but rules[${String(faulty)}] lacks a name, meta.description or create().`,
    );
  return rules as RuleModule[];
}

function isRule(rule: unknown): boolean {
  if (!isRecord(rule)) return false;
  return (
    typeof rule.name === 'string' &&
    typeof rule.create === 'function' &&
    typeof memberOf(rule.meta, 'description') === 'string'
  );
}
