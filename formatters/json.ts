import type { Formatter } from './formatter.js';

export const json: Formatter = (results) => `${JSON.stringify(results)}\n`;
