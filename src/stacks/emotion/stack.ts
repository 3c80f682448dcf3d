import { CSS_IN_JS, NATIVE } from '../../parsers/scripts/flavours.js';
import { TEMPLATE_TAGS } from '../../parsers/scripts/libraries.js';
import type { Stack } from '../stack.js';

const exports = { styled: ['default', 'styled'], css: TEMPLATE_TAGS };

export const stack: Stack = {
  syntax: {
    functions: [
      { modules: /^@emotion\/(?:native|primitives)$/, flavour: NATIVE, exports },
      { modules: /^@emotion\/styled(?:\/\w+)?$/, flavour: CSS_IN_JS, exports },
      {
        modules: /^(?:@emotion\/(?:react|css|core)(?:\/macro)?|emotion)$/,
        flavour: CSS_IN_JS,
        exports: { styled: ['styled'], css: TEMPLATE_TAGS },
      },
    ],
    components: {
      modules: /^@emotion\/(?:react|core)$/,
      flavour: CSS_IN_JS,
      styleOf: (prop, { name }) => (prop === 'styles' && name === 'Global' ? 'global' : undefined),
    },
    theme: {
      library: 'emotion',
      modules: /^@emotion\/(?!css)/,
      provider: /\bThemeProvider\b/,
      hooks: { useTheme: '' },
      // Its `css` and `keyframes` print a function as text.
      propsTags: [],
    },
  },
};
