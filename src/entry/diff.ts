export { collectTokenChanges } from '../diff/changes.js';
export type {
  TokenAddition,
  TokenChange,
  TokenChangeImpact,
  TokenChangeKind,
  TokenDiffResult,
  TokenDiffSummary,
  TokenFieldChange,
  TokenModification,
  TokenRemoval,
  TokenRename,
  TokenUsage,
  ValueChange,
  VersionBump,
} from '../diff/changes.js';
export { detectTokenRenames, diffTokenSets, type DiffEngineOptions } from '../diff/compare.js';
export {
  describeAddition,
  describeModification,
  describeRemoval,
  describeRename,
} from '../diff/descriptions.js';
export * from '../diff/diagnostics.js';
export * from '../diff/failure.js';
export {
  filterTokenDiff,
  type TokenDiffFilter,
  type TokenDiffFilter as DiffFilterOptions,
} from '../diff/filter.js';
export * from '../diff/impact.js';
export {
  createStructuralRenameStrategy,
  type StructuralRenameStrategyOptions,
} from '../diff/renames/equal-content.js';
export {
  createTokenRenameStrategy,
  type RenameCandidate,
  type RenamePair,
  type TokenRenameStrategy,
} from '../diff/renames/strategy.js';
export { formatDiffAsCli, supportsCliHyperlinks } from '../diff/report/cli.js';
export { formatDiffAsHtml } from '../diff/report/html.js';
export { createJsonPayload, formatDiffAsJson, type TokenDiffJson } from '../diff/report/json.js';
export { formatDiffAsMarkdown } from '../diff/report/markdown.js';
export {
  createRunContext,
  type ReportOptions,
  type ReportRunContext,
} from '../diff/report/options.js';
export {
  createReportRendererRegistry,
  renderReport,
  type RenderReportOptions,
  type ReportRendererPort,
  type ReportRendererRegistry,
} from '../diff/report/registry.js';
export { formatDiffAsSarif } from '../diff/report/sarif.js';
export { formatDiffWithTemplate } from '../diff/report/template.js';
export { formatDiffAsYaml } from '../diff/report/yaml.js';
export * from '../diff/session.js';
export {
  defaultTokenSetFactory,
  loadTokenFile,
  TokenSetFactory,
  type LoadTokenFileOptions,
  type LoadTokenFileOptions as TokenSetFactoryOptions,
} from '../diff/sources/files.js';
export {
  createInlineTokenSet,
  createInlineTokenSet as createTokenSetFromTree,
  type CreateInlineTokenSetOptions,
} from '../diff/sources/inline.js';
export * from '../diff/sources/port.js';
export { loadDiffStrategies } from '../diff/strategy-modules.js';
export {
  recommendVersionBump,
  summarizeTokenDiff,
  type TokenSummaryStrategy,
} from '../diff/summary.js';
export type { TokenVersion as TokenSet } from '../diff/token-version.js';
export type { Token } from '../tokens/token.js';
export type { DesignTokens as RawTokenTree } from '../tokens/validation/parse-dtif.js';
