import type { Stack } from '../stack.js';
import { theme } from './theme.js';

export const stack: Stack = {
  theme,
  syntaxWithTheme: {
    components: {
      // These props make a class of their value, so a literal in one paints nothing so far.
      flavour: {
        numbers: 'px',
        keys: 'words',
        lookup: { library: 'quasar', scaleOf: () => 'colors' },
        traits: ['handed-over', 'may-be-theme-key'],
      },
      propertyOf: (prop, { name }) =>
        /^(?:q-|Q[A-Z])/.test(name) && /^(?:color|[a-z]+Color)$/.test(prop) ? 'color' : undefined,
    },
  },
};
