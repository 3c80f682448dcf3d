import type { Stack } from '../stack.js';
import { compiler } from './theme/compiler.js';

export const stack: Stack = { compiler };
