import { CSS_IN_JS } from '../../parsers/scripts/flavours.js';
import type { StackSyntax } from '../../parsers/stack-syntax.js';

export const syntax: StackSyntax = {
  functions: [
    {
      modules: /^@vanilla-extract\/(?:css|recipes)$/,
      flavour: { ...CSS_IN_JS, conditional: true },
      exports: {
        css: ['style', 'globalStyle', 'keyframes', 'globalKeyframes', 'recipe'],
        sheet: ['styleVariants'],
      },
    },
  ],
};
