import { SOURCE_RULES, TOKEN_RULES } from '../../rules/index.js';
import type { AnyRule } from '../engine/token-rule.js';
import { memberOf } from '../values/data.js';
import type { ConfigChain, ConfigLink } from './config-chain.js';
import { ConfigError } from './config-error.js';
import type { PolicyPluginContext, RegistrarEntry } from './config.js';
import { importPlugin, isRule, loading, type LoadedPlugin } from './plugins.js';

type AddRule = (rule: AnyRule, plugin: string) => void;

/** The built-in rules and those of the config's plugins, by name. */
export async function collectRules(
  chain: ConfigChain,
  plugins: readonly LoadedPlugin[],
): Promise<Map<string, AnyRule>> {
  const rules = new Map<string, AnyRule>(
    [...SOURCE_RULES, ...TOKEN_RULES].map((rule) => [rule.name, rule]),
  );
  const add: AddRule = (rule, plugin) => {
    if ((rules.get(rule.name) ?? rule) !== rule)
      throw new ConfigError(`Invalid plugin "${plugin}": the rule name "${rule.name}" is taken.`);
    rules.set(rule.name, rule);
  };

  for (const { module, label } of plugins) for (const rule of module.rules) add(rule, label);
  for (const link of chain) {
    for (const entry of link.config.audit?.plugins ?? []) await registerPolicies(entry, link, add);
  }
  return rules;
}

async function registerPolicies(
  entry: RegistrarEntry,
  link: ConfigLink,
  add: AddRule,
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
