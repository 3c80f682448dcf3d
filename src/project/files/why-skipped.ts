import path from 'node:path';
import { canParse } from '../../parsers/parse-source.js';
import { isUnreadStyleFile } from '../../parsers/unread-languages.js';
import { isDeclarationFile, isGenerated } from '../../text/generated-mark.js';
import type { Scope } from '../scope.js';

/** Why a file is not linted even when it is named. */
export function whySkipped(file: string, text: string, scope: Scope): string | undefined {
  if (!scope.config) return 'There is no config in its folder or above it. Run "design-lint init".';
  const ignored = scope.whyIgnored(file);
  if (ignored !== undefined) return ignored;

  const kind = path.extname(file) || path.basename(file);
  if (isUnreadStyleFile(file)) return `${kind} files may hold styles, but are not read.`;
  if (!canParse(file)) return `${kind} files are of no language that is linted.`;
  if (isDeclarationFile(file)) return 'It declares types, and has no styles.';
  return isGenerated(text) ? 'Its first line says that design-lint has generated it.' : undefined;
}
