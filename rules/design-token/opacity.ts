import { defineValueRule, valueOptions } from '../value-rule/define.js';

export const opacity = defineValueRule({
  name: 'design-token/opacity',
  category: 'opacity',
  description: 'Use tokens for opacities',
  schema: valueOptions,
});
