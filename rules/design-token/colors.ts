import { colorNotation, type ValuePart } from '../../src/engine/rule-api.js';
import { defineValueRule, valueOptions, type ValueOptions } from '../value-rule/define.js';

/** Whether `allow` lists the way a colour is written. `rgb` covers `rgba`, and `hsl` covers `hsla`. */
export function hasAllowedNotation({ text }: ValuePart, { allow }: ValueOptions): boolean {
  const notation = colorNotation(text);
  return allow.includes(notation) || allow.includes(notation.replace(/^(rgb|hsl)a$/, '$1'));
}

export const colors = defineValueRule({
  name: 'design-token/colors',
  category: 'colors',
  description: 'Use tokens for colours',
  schema: valueOptions,
  skips: hasAllowedNotation,
});
