import { defineValueRule, valueOptions } from '../value-rule/define.js';

export const borderWidth = defineValueRule({
  name: 'design-token/border-width',
  category: 'borderWidths',
  description: 'Use tokens for the widths of borders and outlines',
  schema: valueOptions,
});
