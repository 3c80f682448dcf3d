import { defineValueRule, valueOptions } from '../value-rule/define.js';

export const outline = defineValueRule({
  name: 'design-token/outline',
  category: 'outlines',
  description: 'Use tokens for whole outlines',
  schema: valueOptions,
});
