import type { Stack } from '../stack.js';
import { theme } from './theme.js';

export const stack: Stack = { theme };
