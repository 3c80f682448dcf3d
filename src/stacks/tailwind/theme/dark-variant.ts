import type { AtRule } from 'postcss';
import { memberValue, type StaticValue } from '../../../tokens/read/scripts/static-value.js';
import { BY_PREFERENCE, switchOf } from '../../../values/schemes.js';

/** What a `@custom-variant` has turn `dark:` on; nothing for another variant. */
export function darkSwitchOfRule(rule: AtRule): string | undefined {
  const [, short] = /^dark(?:\s*\(([^]*)\))?$/.exec(rule.params.trim()) ?? [];
  if (short !== undefined) return switchOf([short.trim()]);
  if (rule.params.trim() !== 'dark' || rule.name !== 'custom-variant') return undefined;

  const preludes: string[] = [];
  rule.walk((node) => {
    if (node.type === 'rule') preludes.push(node.selector);
    if (node.type === 'atrule') preludes.push(`@${node.name} ${node.params}`);
  });
  return switchOf(preludes);
}

/** The same for the `darkMode` of a config; nothing if it has none. */
export function darkSwitchOfConfig(config: StaticValue): string | undefined {
  const mode = memberValue(config, 'darkMode');
  if (mode.kind === 'scalar' && mode.value === undefined) return undefined;
  const [strategy, selector] = (
    mode.kind === 'group' ? [memberValue(mode, '0'), memberValue(mode, '1')] : [mode]
  ).map((item) => (item.kind === 'scalar' ? item.value : null));

  if (strategy === 'media' || strategy === false) return BY_PREFERENCE;
  if (typeof selector === 'string') return switchOf([selector]);
  return selector === undefined && (strategy === 'class' || strategy === 'selector') ? '.dark' : '';
}
