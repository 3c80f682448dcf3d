import { defineValueRule, valueOptions } from '../value-rule/define.js';

export const easing = defineValueRule({
  name: 'design-token/easing',
  category: 'easings',
  description: 'Use tokens for easing functions',
  schema: valueOptions,
});
