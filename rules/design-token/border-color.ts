import { defineValueRule, valueOptions } from '../value-rule/define.js';
import { hasAllowedNotation } from './colors.js';

export const borderColor = defineValueRule({
  name: 'design-token/border-color',
  category: 'borderColors',
  description: 'Use tokens for border colours',
  schema: valueOptions,
  skips: hasAllowedNotation,
});
