import type { Stack } from '../stack.js';
import { theme } from './theme.js';

export const stack: Stack = {
  theme,
  syntax: {
    theme: {
      library: 'naive-ui',
      modules: /^naive-ui$/,
      hooks: { useThemeVars: '' },
      givesRef: true,
    },
  },
};
