import type { Token } from '../../tokens/token.js';
import { collectTokenChanges, type TokenChange, type TokenDiffResult } from '../changes.js';
import { describeChange } from '../descriptions.js';
import type { ReportOptions, ReportRunContext } from './options.js';
import { topRisksOf } from './risks.js';

const TOKEN_FIELDS = [
  'id',
  'pointer',
  'type',
  'value',
  'css',
  'aliasOf',
  'variable',
  'description',
  'tags',
  'extensions',
  'deprecated',
  'replacement',
  'source',
] as const;

export type TokenJson = Pick<Token, (typeof TOKEN_FIELDS)[number]>;

/** A change as the API has it, with a sentence about it, and with less of each token. */
export type TokenChangeJson<Change = TokenChange> = Change extends unknown
  ? Omit<Change, 'previous' | 'next' | 'moved'> & {
      readonly message: string;
      readonly previous?: TokenJson;
      readonly next?: TokenJson;
      readonly moved?: readonly TokenChangeJson[];
    }
  : never;

export interface TokenDiffJson extends Pick<TokenDiffResult, 'summary' | 'themes'> {
  readonly version: 1;
  readonly run?: ReportRunContext;
  readonly topRisks: readonly Pick<TokenChangeJson, 'kind' | 'id' | 'message'>[];
  /** Absent in the mode `summary`. */
  readonly changes?: readonly TokenChangeJson[];
}

export function createJsonPayload(
  diff: TokenDiffResult,
  { mode, topRisks, runContext }: ReportOptions = {},
): TokenDiffJson {
  const payload: TokenDiffJson = {
    version: 1,
    run: runContext,
    summary: diff.summary,
    themes: diff.themes,
    topRisks: topRisksOf(diff, topRisks).map((change) => ({
      kind: change.kind,
      id: change.id,
      message: describeChange(change),
    })),
    changes: mode === 'summary' ? undefined : collectTokenChanges(diff).map(toJson),
  };
  // As plain data, it has no absent member and no object twice, of which YAML would make an anchor.
  return JSON.parse(JSON.stringify(payload)) as TokenDiffJson;
}

export function formatDiffAsJson(diff: TokenDiffResult, options?: ReportOptions): string {
  return `${JSON.stringify(createJsonPayload(diff, options), null, 2)}\n`;
}

function toJson(change: TokenChange): TokenChangeJson {
  return {
    ...change,
    message: describeChange(change),
    previous: 'previous' in change ? pickFields(change.previous) : undefined,
    next: 'next' in change ? pickFields(change.next) : undefined,
    moved: 'moved' in change ? change.moved.map(toJson) : undefined,
  };
}

function pickFields(token: Token): TokenJson {
  return Object.fromEntries(TOKEN_FIELDS.map((field) => [field, token[field]])) as TokenJson;
}
