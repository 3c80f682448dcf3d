import path from 'node:path';
import { canParse } from '../../parsers/parse-source.js';
import { isUnreadStyleFile } from '../../parsers/unread-languages.js';
import { isBundle } from '../../text/bundles.js';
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
  if (isSkippedBundle(file, text, scope))
    return 'It is a bundle. If it is a source, list it under "platforms.web".';
  return isGenerated(text) ? 'Its first line says that design-lint has generated it.' : undefined;
}

/** The tree of a bundle takes a hundred times its size in memory, and no one would edit it. */
export function isSkippedBundle(file: string, text: string, scope: Scope): boolean {
  return isBundle(file, text) && scope.config?.platformOf(scope.relative(file)) === undefined;
}
