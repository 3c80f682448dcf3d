import type { RuleModule, TokenRule } from '../src/engine/rule-api.js';
import { minContrast } from './a11y/min-contrast.js';
import { minFontSize } from './a11y/min-font-size.js';
import { colorspace } from './core/colorspace.js';
import { consistentNaming } from './core/consistent-naming.js';
import { descriptions } from './core/descriptions.js';
import { duplicateValue } from './core/duplicate-value.js';
import { maxGamut } from './core/max-gamut.js';
import { noDeprecatedAlias } from './core/no-deprecated-alias.js';
import { requiredChildren } from './core/required-children.js';
import { requiredModes } from './core/required-modes.js';
import { requiredTypographyProperties } from './core/required-typography-properties.js';
import { componentPrefix } from './design-system/component-prefix.js';
import { componentUsage } from './design-system/component-usage.js';
import { deprecation } from './design-system/deprecation.js';
import { iconUsage } from './design-system/icon-usage.js';
import { importPath } from './design-system/import-path.js';
import { noInlineStyles } from './design-system/no-inline-styles.js';
import { noUnusedTokens } from './design-system/no-unused-tokens.js';
import { variantProp } from './design-system/variant-prop.js';
import { animation } from './design-token/animation.js';
import { blur } from './design-token/blur.js';
import { borderColor } from './design-token/border-color.js';
import { borderRadius } from './design-token/border-radius.js';
import { borderWidth } from './design-token/border-width.js';
import { boxShadow } from './design-token/box-shadow.js';
import { colors } from './design-token/colors.js';
import { compositeEquivalence } from './design-token/composite-equivalence.js';
import { cssVarProvenance } from './design-token/css-var-provenance.js';
import { duration } from './design-token/duration.js';
import { easing } from './design-token/easing.js';
import { fallback } from './design-token/fallback.js';
import { fontFamily } from './design-token/font-family.js';
import { fontSize } from './design-token/font-size.js';
import { fontWeight } from './design-token/font-weight.js';
import { letterSpacing } from './design-token/letter-spacing.js';
import { lineHeight } from './design-token/line-height.js';
import { noPalette } from './design-token/no-palette.js';
import { noPrivate } from './design-token/no-private.js';
import { noUndefined } from './design-token/no-undefined.js';
import { opacity } from './design-token/opacity.js';
import { outline } from './design-token/outline.js';
import { role } from './design-token/role.js';
import { spacing } from './design-token/spacing.js';
import { themeContrast } from './design-token/theme-contrast.js';
import { zIndex } from './design-token/z-index.js';
import { deprecationHasReplacement } from './governance/deprecation-has-replacement.js';
import { requireOverrideApproval } from './governance/require-override-approval.js';
import { requireOwner } from './governance/require-owner.js';
import { requireTag } from './governance/require-tag.js';
import { wcagContrast } from './governance/wcag-contrast.js';

export const SOURCE_RULES: readonly RuleModule[] = [
  animation,
  blur,
  borderColor,
  borderRadius,
  borderWidth,
  boxShadow,
  colors,
  compositeEquivalence,
  cssVarProvenance,
  duration,
  easing,
  fallback,
  fontFamily,
  fontSize,
  fontWeight,
  letterSpacing,
  lineHeight,
  noPalette,
  noPrivate,
  noUndefined,
  opacity,
  outline,
  role,
  spacing,
  themeContrast,
  zIndex,
  deprecation,
  componentPrefix,
  componentUsage,
  iconUsage,
  importPath,
  noInlineStyles,
  variantProp,
];

export const TOKEN_RULES: readonly TokenRule[] = [
  colorspace,
  consistentNaming,
  descriptions,
  duplicateValue,
  maxGamut,
  noDeprecatedAlias,
  requiredChildren,
  requiredModes,
  requiredTypographyProperties,
  minContrast,
  minFontSize,
  deprecationHasReplacement,
  requireOverrideApproval,
  requireOwner,
  requireTag,
  wcagContrast,
  noUnusedTokens,
];
