import { defineValueRule, valueOptions } from '../value-rule/define.js';

export const blur = defineValueRule({
  name: 'design-token/blur',
  category: 'blurs',
  description: 'Use tokens for the radius of blur()',
  schema: valueOptions,
});
