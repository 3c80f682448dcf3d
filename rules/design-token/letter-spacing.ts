import { defineValueRule, valueOptions } from '../value-rule/define.js';

export const letterSpacing = defineValueRule({
  name: 'design-token/letter-spacing',
  category: 'letterSpacings',
  description: 'Use tokens for letter spacing',
  schema: valueOptions,
});
