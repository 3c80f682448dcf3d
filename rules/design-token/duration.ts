import { defineValueRule, valueOptions } from '../value-rule/define.js';

export const duration = defineValueRule({
  name: 'design-token/duration',
  category: 'durations',
  description: 'Use tokens for the durations and delays of transitions and animations',
  schema: valueOptions,
});
