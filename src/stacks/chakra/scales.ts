import type { Category } from '../../values/roles.js';

/** The scales that hold tokens, by their names in either version. */
export const SCALES: Readonly<Record<string, Category>> = {
  colors: 'colors',
  space: 'spacing',
  spacing: 'spacing',
  radii: 'borderRadius',
  shadows: 'shadows',
  fonts: 'fonts',
  fontSizes: 'fontSizes',
  fontWeights: 'fontWeights',
  lineHeights: 'lineHeights',
  letterSpacings: 'letterSpacings',
};

/** Teams write any value for these, unless they have given the scale steps of their own. */
export const LOOSE_SCALES = /^(?:shadows|fonts|fontWeights|lineHeights|letterSpacings)$/;
