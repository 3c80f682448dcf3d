import type { Stack } from '../stack.js';
import { scripts } from './scripts.js';
import { syntax } from './syntax.js';

export const stack: Stack = { syntax, scripts };
