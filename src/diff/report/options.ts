import {
  formatTokenSourceLabel,
  type SessionTokenSources,
  type TokenSourcePort,
  type TokenSourceLabel,
} from '../sources/port.js';

export const MODES = ['summary', 'condensed', 'full', 'detailed'] as const;

/** What was compared, and when. */
export interface ReportRunContext {
  readonly previous?: string;
  readonly next?: string;
  readonly startedAt?: string;
  readonly durationMs?: number;
}

/** Each format takes what it has a use for. */
export interface ReportOptions {
  /** `summary` has no list of changes; `condensed`, the default, cuts lists short; `detailed` is `full` and `verbose`. */
  readonly mode?: (typeof MODES)[number];
  /** How many of the gravest changes to name first. */
  readonly topRisks?: number;
  /** How many items of a list `condensed` shows. */
  readonly diffContext?: number;
  /** Say what each change means for code. */
  readonly showWhy?: boolean;
  /** Also show where tokens are defined, and their metadata. */
  readonly verbose?: boolean;
  readonly runContext?: ReportRunContext;
  /** The folder that paths are shown from. */
  readonly cwd?: string;
}

export interface CliReportOptions extends ReportOptions {
  readonly color?: boolean;
  /** Make places links, for a terminal that has them. */
  readonly links?: boolean;
  readonly unicode?: boolean;
}

export interface TemplateReportOptions extends ReportOptions {
  /** The text of a Handlebars template. */
  readonly template: string;
  readonly partials?: Readonly<Record<string, string>>;
}

interface RunContextOptions {
  readonly sources: SessionTokenSources | TokenSourcePort;
  readonly startedAt?: Date;
  readonly durationMs?: number;
  readonly cwd?: string;
}

export function createRunContext({
  sources,
  startedAt,
  durationMs,
  cwd,
}: {
  readonly sources: SessionTokenSources;
  readonly startedAt?: Date;
  readonly durationMs?: number;
  readonly cwd?: string;
}): ReportRunContext;
// eslint-disable-next-line @typescript-eslint/unified-signatures -- the first is released, and stays as it is
export function createRunContext(options: RunContextOptions): ReportRunContext;
export function createRunContext({
  sources,
  startedAt,
  durationMs,
  cwd,
}: RunContextOptions): ReportRunContext {
  const describe = (side: TokenSourceLabel): string =>
    'describe' in sources ? sources.describe(side) : formatTokenSourceLabel(sources[side], { cwd });
  return {
    previous: describe('previous'),
    next: describe('next'),
    startedAt: startedAt?.toISOString(),
    durationMs,
  };
}
