import { defineValueRule, valueOptions } from '../value-rule/define.js';

export const fontSize = defineValueRule({
  name: 'design-token/font-size',
  category: 'fontSizes',
  description: 'Use tokens for font sizes',
  schema: valueOptions,
});
