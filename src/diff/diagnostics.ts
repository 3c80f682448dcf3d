import type { LineColumn } from '../text/line-index.js';

export const DiagnosticCategories = {
  reporting: 'reporting',
  reportingRegistry: 'reporting.registry',
  tokenSource: 'token-source',
  tokenSourceSession: 'token-source.session',
  tokenSourceParser: 'token-source.parser',
} as const;

export const DiagnosticScopes = {
  reporting: 'reporting',
  tokenSourceFile: 'token-source.file',
  tokenSourceSession: 'token-source.session',
} as const;

/** Something wrong with a token, or with a whole source. */
export interface ParserDiagnostic {
  readonly severity: 'info' | 'warning' | 'error';
  readonly message: string;
  readonly code?: string;
  readonly file?: string;
  readonly span?: { readonly start: LineColumn; readonly end?: LineColumn };
}

export interface TokenParserHooks {
  readonly onDiagnostic?: (diagnostic: ParserDiagnostic) => void;
  /** Gets the warnings, after `onDiagnostic`. */
  readonly warn?: (diagnostic: ParserDiagnostic) => void;
}

export interface DiagnosticEvent extends Omit<ParserDiagnostic, 'severity'> {
  readonly level: 'info' | 'warn' | 'error';
  readonly scope?: string;
  readonly category?: string;
}

export interface DiagnosticsPort {
  emit(event: DiagnosticEvent): unknown;
}

export interface DiagnosticsContext {
  readonly diagnostics?: DiagnosticsPort;
}

export function createTokenParserDiagnosticEvent(
  { severity, ...diagnostic }: ParserDiagnostic,
  {
    scope = DiagnosticScopes.tokenSourceFile,
    category = DiagnosticCategories.tokenSourceParser,
  }: Pick<DiagnosticEvent, 'scope' | 'category'> = {},
): DiagnosticEvent {
  return { ...diagnostic, level: severity === 'warning' ? 'warn' : severity, scope, category };
}

/** `label` names the source, as in `previous`. */
export function emitTokenParserDiagnostic(
  context: DiagnosticsContext | undefined,
  diagnostic: ParserDiagnostic,
  label?: string,
): void {
  const scope = label === undefined ? undefined : `token-source:${label}`;
  context?.diagnostics?.emit(createTokenParserDiagnosticEvent(diagnostic, { scope }));
}

/** The scope and the category apply if the event has none. */
export function emitRendererDiagnostic(
  context: DiagnosticsContext | undefined,
  event: DiagnosticEvent,
  scope: string = DiagnosticScopes.reporting,
  category: string = DiagnosticCategories.reporting,
): void {
  context?.diagnostics?.emit({ scope, category, ...event });
}
