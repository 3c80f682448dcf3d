import path from 'node:path';
import { reasonOf, showPath } from '../../config/config-error.js';
import {
  DiagnosticCategories,
  type DiagnosticEvent,
  type DiagnosticsContext,
} from '../diagnostics.js';
import type { TokenVersion } from '../token-version.js';
import { loadTokenFile, type LoadTokenFileOptions } from './files.js';

export type TokenSourceLabel = 'previous' | 'next';

/** Where a session gets its two versions. */
export interface TokenSourcePort {
  load(label: TokenSourceLabel, context?: DiagnosticsContext): TokenVersion | Promise<TokenVersion>;
  describe(label: TokenSourceLabel): string;
}

export interface SessionTokenSource {
  readonly kind: 'file';
  /** A file, a folder or a glob. */
  readonly target: string;
  readonly label?: string;
}

export type SessionTokenSources = Readonly<Record<TokenSourceLabel, SessionTokenSource>>;

export function createSessionTokenSourcePort(
  sources: SessionTokenSources,
  options: Omit<LoadTokenFileOptions, 'label'> = {},
): TokenSourcePort {
  const describe = (side: TokenSourceLabel): string =>
    formatTokenSourceLabel(sources[side], options);
  return {
    describe,
    async load(side, { diagnostics = options.diagnostics } = {}) {
      const label = describe(side);
      const emit = (level: DiagnosticEvent['level'], code: string, message: string): unknown =>
        diagnostics?.emit({
          level,
          code,
          message,
          scope: `token-source:${side}`,
          category: DiagnosticCategories.tokenSourceSession,
        });

      emit('info', 'TOKEN_LOAD_START', `Loading ${label}.`);
      try {
        const version = await loadTokenFile(sources[side].target, {
          ...options,
          label,
          diagnostics,
        });
        emit('info', 'TOKEN_LOAD_SUCCESS', `Loaded ${label}.`);
        return version;
      } catch (error) {
        emit('error', 'TOKEN_LOAD_ERROR', reasonOf(error));
        throw error;
      }
    },
  };
}

export function formatTokenSourceLabel(
  { target, label }: SessionTokenSource,
  { cwd = process.cwd() }: { readonly cwd?: string } = {},
): string {
  return label ?? showPath(path.resolve(cwd, target), cwd);
}

export function describeTokenSource(source: SessionTokenSource): string {
  return formatTokenSourceLabel(source);
}
