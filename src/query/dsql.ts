import type { QuerySource } from '../config/resolved-config.js';
import type { ComponentQuery, Dsql, RuleDefinition, RuleQuery } from '../engine/dsql.js';
import type { ComponentDefinition } from '../engine/rule.js';
import { isTokenRule, type AnyRule } from '../engine/token-rule.js';
import { createTokenQuery } from './token-query.js';

export function createDsql(source: QuerySource): Dsql {
  return {
    tokens: (type) => createTokenQuery(async () => (await source.config()).meaning, type),
    rules: (category) => createRuleQuery(source, category),
    components: () => createComponentQuery(async () => [...(await source.config()).components]),
    entropy: () => source.entropy(),
  };
}

function categoryOf(rule: AnyRule): string {
  const [namespace = ''] = rule.name.split(/[/.]/);

  if (namespace === 'design-token') return 'tokens';
  return (
    rule.meta.category ?? (isTokenRule(rule) && namespace !== 'design-system' ? 'audit' : namespace)
  );
}

function createRuleQuery(source: QuerySource, category: string | undefined): RuleQuery {
  const all = async (): Promise<RuleDefinition[]> => {
    const { availableRules, ruleTable } = await source.config();
    const enabled = new Set<AnyRule>(
      [...ruleTable.sourceRulesFor(''), ...ruleTable.tokenRulesFor('')].map(({ rule }) => rule),
    );
    return Array.from(availableRules.values(), (rule) => ({
      id: rule.name,
      description: rule.meta.description,
      category: categoryOf(rule),
      enabled: enabled.has(rule),
      fixable: rule.meta.fixable ?? false,
    })).filter((rule) => category === undefined || rule.category === category);
  };
  return {
    all,
    enabled: async () => (await all()).filter(({ enabled }) => enabled),
    byId: async (ruleId) => (await all()).find(({ id }) => id === ruleId) ?? null,
    categories: async () => [...new Set((await all()).map((rule) => rule.category))].sort(),
    fixable: async () => (await all()).filter(({ enabled, fixable }) => enabled && fixable),
  };
}

function createComponentQuery(all: () => Promise<ComponentDefinition[]>): ComponentQuery {
  return {
    all,
    byName: async (name) => (await all()).find((component) => component.name === name) ?? null,
    byPackage: async (packageName) =>
      (await all()).filter((component) => component.package === packageName),
    deprecated: async () => (await all()).filter(({ deprecated }) => deprecated),
    async replacements() {
      const components = await all();
      return new Map(
        components.flatMap(({ name, deprecated, replacement }) => {
          const successor = deprecated
            ? components.find((other) => other.name === replacement)
            : undefined;
          return successor ? [[name, successor] as const] : [];
        }),
      );
    },
  };
}
