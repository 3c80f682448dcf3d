import { showPath } from '../../config/config-error.js';
import { showPlace } from '../../text/line-index.js';
import { TokenSourceError, type TokenProblem } from '../../tokens/token.js';
import {
  emitTokenParserDiagnostic,
  type DiagnosticsContext,
  type ParserDiagnostic,
  type TokenParserHooks,
} from '../diagnostics.js';

export interface AcceptOptions extends TokenParserHooks, DiagnosticsContext {
  /** Leave invalid tokens out, and do not throw. */
  readonly allowInvalid?: boolean;
  readonly cwd?: string;
}

/** Hands on what loading has found, and throws if a token is invalid. */
export function acceptTokens(
  label: string,
  found: { readonly problems: readonly TokenProblem[]; readonly warnings: readonly string[] },
  options: AcceptOptions,
): void {
  const diagnostics: ParserDiagnostic[] = [
    ...found.problems.map(({ severity, message, source }) => ({
      severity,
      message,
      code: 'tokens/invalid',
      file: source.file,
      span: {
        start: { line: source.line, column: source.column },
        end: { line: source.endLine, column: source.endColumn },
      },
    })),
    ...found.warnings.map((message) => ({ severity: 'warning' as const, message })),
  ];
  for (const diagnostic of diagnostics) {
    options.onDiagnostic?.(diagnostic);
    if (diagnostic.severity === 'warning') options.warn?.(diagnostic);
    emitTokenParserDiagnostic(options, diagnostic);
  }

  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  if (errors.length === 0 || options.allowInvalid) return;
  const lines = errors.map((error) => showDiagnostic(error, options.cwd ?? process.cwd()));
  throw new TokenSourceError([`${label} has invalid tokens:`, ...lines].join('\n  '));
}

export function showDiagnostic({ file, span, message }: ParserDiagnostic, cwd: string): string {
  if (file === undefined || !span) return message;
  return `${showPlace(showPath(file, cwd), span.start)}: ${message}`;
}
