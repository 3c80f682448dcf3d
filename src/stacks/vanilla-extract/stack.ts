import type { Stack } from '../stack.js';
import { isSetIn } from './contracts.js';
import { syntax } from './syntax.js';
import { readTheme } from './theme.js';

export const stack: Stack = { theme: { isSetIn, read: readTheme }, syntax };
