import type { Stack } from '../stack.js';
import { scripts } from './scripts.js';
import { isSetIn } from './settings.js';
import { syntax, syntaxWithTheme } from './syntax.js';
import { readTheme } from './theme.js';

export const stack: Stack = {
  theme: { isSetIn, read: readTheme },
  syntax,
  syntaxWithTheme,
  scripts,
};
