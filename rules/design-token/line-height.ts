import { defineValueRule, valueOptions } from '../value-rule/define.js';

export const lineHeight = defineValueRule({
  name: 'design-token/line-height',
  category: 'lineHeights',
  description: 'Use tokens for line heights',
  schema: valueOptions,
});
