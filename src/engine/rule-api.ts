/** All that a rule may import, whether it is built in or comes from a plugin. */
export type { Fix } from '../parsers/edits.js';
export type { Rewrite } from '../parsers/edits.js';
export type {
  Attribute,
  Comment,
  Declaration,
  Element,
  Grounds,
  Import,
  ImportSpecifier,
  Proposal,
  TokenMember,
  WriteRequest,
} from '../parsers/nodes.js';
export { matchTokens } from '../tokens/names/paths.js';
export { joinPath } from '../tokens/names/name-case.js';
export { closestName, didYouMean, likelySlip } from '../text/spelling.js';
export type { TokenSet } from '../tokens/token-set.js';
export type { SourceLocation, Token } from '../tokens/token.js';
export type { NearToken, TokenMatch, ValueIndex } from '../tokens/value-index.js';
export { axisAt } from '../values/axes.js';
export { colorNotation, deltaE, isBlackOrWhite, parseColor, type Rgba } from '../values/color.js';
export { soleQuantity, type Distance, type Measure } from '../values/measure.js';
export type { Range } from '../text/range.js';
export type { ValuePart, ValueReference } from '../values/parts.js';
export { isFluid, parseQuantity } from '../values/quantity.js';
export { LIBRARY_MEMBER, type TokenReferences } from '../values/references.js';
export { COMPOSITES, generalRole, isComposite, ROLE_NOUNS } from '../values/roles.js';
export type { Category, Role, Surface } from '../values/roles.js';
export type {
  ComponentDefinition,
  CssDeclaration,
  Finding,
  NearTolerance,
  RuleContext,
  RuleListener,
  RuleMeta,
  RuleModule,
  ScriptNode,
} from './rule.js';
export type { AuditContext, FoundToken, TokenFinding, TokenRule } from './token-rule.js';
export type { TokenEntry } from '../tokens/entries.js';
export {
  clampToGamut,
  COLOR_SPACES,
  colorSpaceOf,
  componentsIn,
  isInGamut,
} from '../values/color-spaces.js';
export type { ColorSpaceName } from '../values/color-spaces.js';
export {
  canvasOf,
  composite,
  contrastRatio,
  MINIMUM_CONTRAST,
  nearestPassingColor,
  showRatio,
} from '../values/contrast.js';
export { isList, isRecord, memberOf } from '../data/records.js';
export { groupBy } from '../data/group-by.js';
export { printInSpace, printRgb } from '../values/print/color.js';
export { printValue } from '../values/print/index.js';
export { sourceFileOf } from '../tokens/resolve/theme.js';
export { findReachable } from '../tokens/resolve/reachable.js';
export { familyOf } from '../meaning/habits.js';
export { adviseOn, type Wanted } from '../meaning/advice/advise.js';
export { nearTokens, rankNear } from '../meaning/nearness.js';
export { chainOf, rank, type Ranking } from '../meaning/ranking.js';
export { paintsOtherThing, type Use } from '../meaning/token-meaning.js';
export { isCategory } from '../values/roles.js';
export { COMPANY_WORDS, isHueWord, isSizeStep } from '../meaning/vocabulary.js';
export { membersOfKey, THEME_MEMBER } from '../values/tailwind.js';
export { wrapChannels } from '../values/channels.js';
export { memoised } from '../data/memoised.js';
export type { Question } from '../meaning/habits.js';
export type { Twin } from '../values/schemes.js';
export type { Choice } from './choices.js';
export { lookOf } from '../meaning/advice/look.js';
export { splitWords } from '../text/words.js';
export { wordSet } from '../text/word-set.js';
export type { PlainClass, WrittenClasses } from '../parsers/classes/written-classes.js';
export type { MissingKey, TailwindTheme } from '../values/tailwind.js';
export { isSpecific } from '../meaning/vocabulary.js';
export { DEFAULT_THEME } from '../tokens/token-set.js';
export { BY_PREFERENCE } from '../values/schemes.js';
export { hooksOf, resolveNesting, selectsTheme, speaksOfTheme } from '../values/selectors.js';
export { membersOfLibraryClass } from '../values/references.js';
