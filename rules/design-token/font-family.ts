import { defineValueRule, valueOptions } from '../value-rule/define.js';

export const fontFamily = defineValueRule({
  name: 'design-token/font-family',
  category: 'fonts',
  description: 'Use tokens for font families',
  schema: valueOptions,
});
