import { isMarkdown, isScript, isStylesheet, type TokenHost } from './carriers/open.js';
import type { Reading, TokenDocument } from './definition.js';
import { describeUnreadFormat } from './dialects/unread-formats.js';

const NO_DATA_TOKENS =
  'nothing in it has a "$value" or a "value", and its keys are not custom properties or categories.';
const NO_SCRIPT_TOKENS =
  'it exports no theme, no constant with a design value, and nothing that has a "$value" or a "value".';
const NO_MARKDOWN_TOKENS =
  'it does not start with a front matter, between two lines of ---, that has colors, typography, rounded, spacing or components. Its prose is not read.';
const NO_STYLESHEET_TOKENS =
  'it has no custom property in :root, @theme, a theme block or a root class, and no top-level variable with a literal value.';

const OTHER_ENCODING =
  'is not in UTF-8. It is read as Windows-1252, so names and texts in another code page come out wrong. Save it as UTF-8.';

/** Puts the file's name before a reading's warnings, and adds those about the file as a whole. */
export function withSourceWarnings(
  reading: Reading,
  { file, data }: Pick<TokenDocument, 'file' | 'data'>,
  host: TokenHost,
): Reading {
  const shown = host.showPath(file);
  const warnings = (reading.warnings ?? []).map((warning) => `${shown}: ${warning}`);
  // In a stylesheet such letters are mostly in comments.
  if (data !== undefined && host.hasGuessedEncoding?.(file))
    warnings.push(`${shown} ${OTHER_ENCODING}`);

  const { definitions, extensions, placeholders, facts, isLibrary } = reading;
  const isEmpty = [definitions, extensions, placeholders, facts].every((list) => !list?.length);
  if (isEmpty && !isLibrary) warnings.push(`${shown} has no tokens: ${whyEmpty(file, data)}`);
  return { ...reading, warnings };
}

function whyEmpty(file: string, data: unknown): string {
  if (isMarkdown(file)) return NO_MARKDOWN_TOKENS;
  if (isStylesheet(file)) return NO_STYLESHEET_TOKENS;
  return isScript(file) ? NO_SCRIPT_TOKENS : (describeUnreadFormat(data) ?? NO_DATA_TOKENS);
}
