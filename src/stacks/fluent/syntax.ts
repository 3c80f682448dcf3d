import type { StackSyntax } from '../../parsers/stack-syntax.js';

export const syntax: StackSyntax = {
  functions: [
    {
      modules: /^@(?:fluentui\/react-components|griffel\/react)$/,
      // Griffel adds no unit to a number.
      flavour: { numbers: 'unitless', nests: true },
      exports: { sheet: ['makeStyles'], css: ['makeResetStyles', 'makeStaticStyles'] },
    },
  ],
};
