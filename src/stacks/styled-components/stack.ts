import { CSS_IN_JS, NATIVE } from '../../parsers/scripts/flavours.js';
import { TEMPLATE_TAGS } from '../../parsers/scripts/libraries.js';
import type { Stack } from '../stack.js';

const exports = { styled: ['default', 'styled'], css: TEMPLATE_TAGS };

export const stack: Stack = {
  syntax: {
    functions: [
      { modules: /^styled-components\/(?:native|primitives)$/, flavour: NATIVE, exports },
      { modules: /^styled-components(?:\/macro)?$/, flavour: CSS_IN_JS, exports },
    ],
    theme: {
      library: 'styled-components',
      modules: /^styled-components(?:\/|$)/,
      provider: /\bThemeProvider\b/,
      hooks: { useTheme: '' },
      // `keyframes` prints a function as text.
      propsTags: ['css', 'createGlobalStyle'],
      types: { isOpen: true },
    },
  },
};
