import { defineValueRule, valueOptions } from '../value-rule/define.js';

export const borderRadius = defineValueRule({
  name: 'design-token/border-radius',
  category: 'borderRadius',
  description: 'Use tokens for corner radii',
  schema: valueOptions,
});
