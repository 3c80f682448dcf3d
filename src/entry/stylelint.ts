import { config } from '../adapters/stylelint.js';

export default config;
export const { plugins, rules } = config;
