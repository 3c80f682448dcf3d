import type { Stack } from '../stack.js';
import { syntax } from './syntax.js';
import { theme } from './theme.js';

export const stack: Stack = { theme, syntax };
