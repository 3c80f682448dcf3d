import { defineValueRule, valueOptions } from '../value-rule/define.js';

export const boxShadow = defineValueRule({
  name: 'design-token/box-shadow',
  category: 'shadows',
  description: 'Use tokens for box shadows',
  schema: valueOptions,
});
