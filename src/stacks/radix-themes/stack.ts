import type { Stack } from '../stack.js';
import { syntaxWithTheme } from './syntax.js';
import { theme } from './theme.js';

export const stack: Stack = { theme, syntaxWithTheme };
