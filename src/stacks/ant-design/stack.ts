import { CSS_IN_JS } from '../../parsers/scripts/flavours.js';
import type { Stack } from '../stack.js';
import { isSetIn } from './settings.js';
import { readTheme } from './theme.js';

const MODULES = /^antd-style$/;

export const stack: Stack = {
  theme: { isSetIn, read: readTheme },
  syntax: {
    functions: [
      {
        modules: MODULES,
        flavour: CSS_IN_JS,
        exports: {
          css: ['css', 'keyframes', 'createGlobalStyle', 'injectGlobal'],
          sheet: ['createStyles', 'createStaticStyles', 'createStylish'],
        },
      },
    ],
    theme: {
      library: 'ant-design',
      modules: MODULES,
      hooks: { useTheme: '' },
      callbacks: { createStyles: 'token', createStylish: 'token' },
    },
  },
};
