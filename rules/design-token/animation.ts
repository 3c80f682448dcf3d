import { defineValueRule, valueOptions } from '../value-rule/define.js';

export const animation = defineValueRule({
  name: 'design-token/animation',
  category: 'animations',
  description: 'Use tokens for whole animations',
  schema: valueOptions,
});
