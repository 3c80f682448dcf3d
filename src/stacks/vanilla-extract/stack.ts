import type { Stack } from '../stack.js';
import { syntax } from './syntax.js';

export const stack: Stack = { syntax };
