import * as z from 'zod';
import { parseQuantity, soleQuantity } from '../../src/engine/rule-api.js';
import { defineValueRule, valueOptions } from '../value-rule/define.js';

const DEFAULT_UNITS = ['px', 'rem', 'em'];
const ROUNDING_ERROR = 1e-6;

export const spacing = defineValueRule({
  name: 'design-token/spacing',
  category: 'spacing',
  description: 'Use tokens for margins, padding, gaps and offsets',
  schema: valueOptions.extend({
    base: z.number().positive().optional(),
    units: z.array(z.string().toLowerCase()).optional(),
  }),
  skips: ({ text, isOptional }, { units = DEFAULT_UNITS }) =>
    !isOptional && !units.includes(parseQuantity(text)?.unit ?? ''),
  judgesAnyUnit: ({ units }) => units !== undefined,
  tolerates({ text }, { options: { base }, tokens }) {
    const value = tokens.index('spacing').measure(text);
    const length = value && soleQuantity(value);
    if (base === undefined || length?.unit !== 'px') return false;
    const steps = length.amount / base;
    return Math.abs(steps - Math.round(steps)) < ROUNDING_ERROR;
  },
});
