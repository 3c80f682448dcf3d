import type { AtRule, ChildNode } from 'postcss';
import type { OwnUtility } from '../../../values/tailwind.js';
import type { TailwindFacts } from './facts.js';

/** The classes of a `@utility`, or of a `@layer utilities`, that only hand a variable to a property. */
export function utilitiesOf(rule: AtRule): TailwindFacts['utilities'] {
  if (rule.name === 'utility') return { version: 4, list: toUtility(rule.params, rule.nodes) };
  if (rule.params !== 'utilities') return undefined;
  const list = (rule.nodes ?? []).flatMap((node) =>
    node.type === 'rule' && node.selector.startsWith('.')
      ? toUtility(node.selector.slice(1), node.nodes)
      : [],
  );
  return { version: 3, list };
}

function toUtility(name: string, nodes: readonly ChildNode[] = []): OwnUtility[] {
  const [only, other] = nodes.filter(({ type }) => type !== 'comment');
  if (only?.type !== 'decl' || only.important || other || !/^[a-z][\w-]*$/.test(name)) return [];
  const [, variable] = /^var\(\s*(--[\w-]+)\s*\)$/.exec(only.value) ?? [];
  return variable === undefined ? [] : [{ name, property: only.prop, variable }];
}
