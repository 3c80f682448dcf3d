import { SOURCE_RULES, TOKEN_RULES } from '../../rules/index.js';
import type { AnyRule } from '../engine/token-rule.js';
import { isList, isRecord, memberOf, type DataRecord } from '../values/data.js';
import type { ConfigChain, ConfigLink } from './config-chain.js';
import { ConfigError, reasonOf } from './config-error.js';
import type { PolicyPluginContext, RegistrarEntry } from './config.js';
import { importModule, resolveModule } from './modules.js';

/** The built-in rules and those of the config's plugins, by name. */
export async function loadRules(chain: ConfigChain): Promise<Map<string, AnyRule>> {
  const rules = new Map<string, AnyRule>(
    [...SOURCE_RULES, ...TOKEN_RULES].map((rule) => [rule.name, rule]),
  );
  const add = (rule: AnyRule, plugin: string): void => {
    if (rules.has(rule.name))
      throw new ConfigError(`Invalid plugin "${plugin}": the rule name "${rule.name}" is taken.`);
    rules.set(rule.name, rule);
  };
  const loaded = new Set<unknown>();

  for (const link of chain) {
    for (const entry of link.config.plugins ?? []) {
      const identity =
        typeof entry === 'string' ? (resolveModule(entry, link.directory) ?? entry) : entry;
      if (loaded.has(identity)) continue;
      loaded.add(identity);

      const name = typeof entry === 'string' ? entry : (entry.name ?? 'inline plugin');
      const exports =
        typeof entry === 'string' ? await importPlugin(entry, link) : { default: entry };
      for (const rule of rulesOf(exports.default ?? exports.plugin ?? exports, name))
        add(rule, name);
    }
    for (const entry of link.config.audit?.plugins ?? []) await registerPolicies(entry, link, add);
  }
  return rules;
}

async function registerPolicies(
  entry: RegistrarEntry,
  link: ConfigLink,
  add: (rule: AnyRule, plugin: string) => void,
): Promise<void> {
  const {
    module,
    register = 'default',
    options,
  } = typeof entry === 'string' ? { module: entry } : entry;
  const exports = await importPlugin(module, link);
  const registrar = exports[register] ?? memberOf(exports.default, register);
  if (typeof registrar !== 'function')
    throw new ConfigError(
      `Invalid plugin "${module}": its export "${register}" is not a function.`,
    );

  const context: PolicyPluginContext = {
    registry: {
      register(rule) {
        if (!isRule(rule)) throw new Error('a policy needs a name, meta.description and audit().');
        add(rule, module);
      },
    },
    config: link.config,
    configDirectory: link.directory,
    configPath: link.config.configPath,
    options,
  };
  await loading(module, () => (registrar as (context: PolicyPluginContext) => unknown)(context));
}

function importPlugin(specifier: string, { directory, label }: ConfigLink): Promise<DataRecord> {
  return loading(specifier, () => {
    const file = resolveModule(specifier, directory);
    if (!file) throw new Error(`it cannot be found from ${label}. Install it, or check the path.`);
    return importModule(file);
  });
}

/** Runs a plugin's own code, and names the plugin in whatever goes wrong. */
async function loading<Result>(name: string, run: () => Result): Promise<Awaited<Result>> {
  try {
    return await run();
  } catch (cause) {
    throw new ConfigError(`Failed to load plugin "${name}": ${reasonOf(cause)}`, { cause });
  }
}

function rulesOf(plugin: unknown, name: string): readonly AnyRule[] {
  const expected = `Invalid plugin "${name}": expected { rules: RuleModule[] }`;
  const rules = memberOf(plugin, 'rules');
  if (!isList(rules)) throw new ConfigError(expected);

  const faulty = rules.findIndex((rule) => !isRule(rule));
  if (faulty >= 0)
    throw new ConfigError(
      `${expected}, but rules[${String(faulty)}] lacks a name, meta.description or create().`,
    );
  return rules as AnyRule[];
}

function isRule(rule: unknown): boolean {
  if (!isRecord(rule)) return false;
  return (
    typeof rule.name === 'string' &&
    typeof (rule.create ?? rule.audit) === 'function' &&
    typeof memberOf(rule.meta, 'description') === 'string'
  );
}
