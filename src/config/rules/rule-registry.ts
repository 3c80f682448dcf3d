import { SOURCE_RULES, TOKEN_RULES } from '../../../rules/index.js';
import type { AnyRule } from '../../engine/token-rule.js';
import type { ConfigChain } from '../config-chain.js';
import { ConfigError } from '../config-error.js';
import { isRule, type LoadedPlugin } from '../plugins/plugins.js';
import { runRegistrar } from '../plugins/registrars.js';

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
  const addPolicy: AddRule = (rule, plugin) => {
    if (!isRule(rule)) throw new Error('a policy needs a name, meta.description and audit().');
    add(rule, plugin);
  };

  for (const { module, label } of plugins) for (const rule of module.rules) add(rule, label);
  for (const link of chain) {
    for (const entry of link.config.audit?.plugins ?? [])
      await runRegistrar(entry, link, { add: addPolicy });
  }
  return rules;
}
