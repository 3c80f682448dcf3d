export { configs, meta, plugin as default, rules } from '../adapters/eslint.js';
