export { defineConfig } from '../config/config.js';
export type { AuditContext, TokenEntry, TokenFinding, TokenRule } from '../engine/rule-api.js';
export type { Config, PluginModule, RuleSetting, Severity } from '../config/config.js';
export { loadConfig } from '../config/load-config.js';
export { placeholder, pointerTemplate } from '../config/tokens/pointer-template.js';
export type { Grade, LintMessage, LintResult, Suggestion } from '../engine/results.js';
export type {
  Category,
  Comment,
  Declaration,
  Element,
  Finding,
  Fix,
  Import,
  Range,
  RuleContext,
  RuleListener,
  RuleModule,
  Token,
  TokenSet,
  ValuePart,
  ValueReference,
} from '../engine/rule-api.js';
export { initLinter, Linter } from './linter.js';
export { FileSource } from '../project/files/source-file.js';
export type { Formatter, FormatterContext } from '../../formatters/formatter.js';
export type { ComponentDefinition, CssDeclaration, ScriptNode } from '../engine/rule.js';
export type { DocumentSource, PluginEnvironment } from '../config/config.js';
export type { LintFilesOptions, LintOptions } from '../project/linting/file-linter.js';
export type { Environment } from '../project/workspace.js';
export { parseDtifTokenObject } from '../tokens/validation/parse-dtif.js';
export type { DesignTokens } from '../tokens/validation/parse-dtif.js';
export type { Stack, StackEntry } from '../stacks/stack.js';
export type { StackSyntax } from '../parsers/stack-syntax.js';
export type {
  LibraryTheme,
  LibraryToken,
  Setting,
  ThemeProject,
  ThemeReader,
} from '../tokens/read/libraries/theme-reader.js';
