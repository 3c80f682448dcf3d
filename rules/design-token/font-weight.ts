import { defineValueRule, valueOptions } from '../value-rule/define.js';

export const fontWeight = defineValueRule({
  name: 'design-token/font-weight',
  category: 'fontWeights',
  description: 'Use tokens for font weights',
  schema: valueOptions,
});
