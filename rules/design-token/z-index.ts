import { defineValueRule, valueOptions } from '../value-rule/define.js';

export const zIndex = defineValueRule({
  name: 'design-token/z-index',
  category: 'zIndex',
  description: 'Use tokens for z-indexes',
  schema: valueOptions,
});
