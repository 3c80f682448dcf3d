export {
  ALIAS_PATH_SEPARATOR,
  fontWeightValues,
  strokeStyleLineCapValues,
  strokeStyleStringValues,
  tokenTypeNames,
} from './format/constants.js';
export {
  CAPTURE_ALIAS_PATH_ERRORS,
  captureAliasPath,
  matchIsAliasValue,
  matchIsGroup,
  matchIsToken,
  matchIsTokenTypeName,
} from './format/matchers.js';
export type { Result, ValidationError } from './format/matchers.js';
export type {
  AliasValue,
  Border,
  Color,
  CubicBezier,
  DesignToken,
  Dimension,
  Duration,
  FontFamily,
  FontWeight,
  Gradient,
  GroupProperties,
  JSONTokenTree,
  Json,
  Number,
  Shadow,
  StrokeStyle,
  TokenTypeName,
  Transition,
  Typography,
} from './format/types.js';
export type { TokenSet } from './token-set.js';
export type { SourceLocation, Token } from './token.js';
