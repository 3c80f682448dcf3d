import type { Grade, LintMessage } from '../engine/results.js';
import type { LintFilesOptions } from '../project/linting/file-linter.js';
import type { OutputOptions } from './outputs.js';
import { UsageError } from './terminal.js';

export interface LintCommandOptions extends OutputOptions {
  readonly fix?: boolean;
  readonly fixNear?: boolean;
  readonly fixDryRun?: boolean;
  readonly learn?: boolean;
  readonly checkSetup?: boolean;
  readonly explain?: string;
  readonly review?: boolean;
  readonly plan?: string;
  readonly apply?: string;
  readonly rule?: readonly string[];
  readonly quiet?: boolean;
  readonly grade?: readonly Grade[];
  readonly maxWarnings?: number;
  readonly ignorePath?: string;
  readonly stdin?: boolean;
  readonly stdinFilename?: string;
  readonly failOnEmpty?: boolean;
  readonly reportUnusedDisables?: boolean;
  readonly staged?: boolean;
  readonly changed?: string;
  readonly shard?: { readonly index: number; readonly count: number };
  readonly baseline?: boolean;
  readonly updateBaseline?: boolean;
  readonly pruneBaseline?: boolean;
  readonly cache?: boolean;
  readonly cacheLocation?: string;
  readonly watch?: boolean;
  readonly concurrency?: number;
}

type Flag = keyof LintCommandOptions;

const LINT_RUN_FLAGS = [
  'fix',
  'fixNear',
  'fixDryRun',
  'staged',
  'changed',
  'shard',
  'watch',
  'stdinFilename',
  'updateBaseline',
  'pruneBaseline',
  'grade',
] as const;

/** No two flags of one row go together. */
const EXCLUSIVE: readonly (readonly Flag[])[] = [
  ['staged', 'changed', 'stdinFilename'],
  ['watch', 'stdinFilename', 'updateBaseline', 'pruneBaseline'],
  ['fixDryRun', 'updateBaseline', 'pruneBaseline'],
  ['watch', 'staged'],
  ['grade', 'updateBaseline', 'pruneBaseline'],
  // These do a job of their own, and report no findings.
  ...LINT_RUN_FLAGS.map((flag): Flag[] => [
    'learn',
    'review',
    'plan',
    'apply',
    'checkSetup',
    'explain',
    flag,
  ]),
];

export function checkUsage(paths: readonly string[], options: LintCommandOptions): void {
  if (options.stdin && options.stdinFilename === undefined) {
    throw new UsageError(
      '--stdin needs --stdin-filename, which tells the language and the config.',
    );
  }
  if (options.stdinFilename !== undefined && paths.some((given) => given !== '-')) {
    throw new UsageError('Give paths or --stdin-filename, not both.');
  }
  for (const flags of EXCLUSIVE) {
    const given = flags
      .filter((flag) => options[flag])
      .map((flag) => `--${flag.replace(/[A-Z]/g, '-$&').toLowerCase()}`);
    if (given.length > 1) throw new UsageError(`${given.join(' and ')} cannot be used together.`);
  }
}

export function hasChosenGrade(message: LintMessage, { grade }: LintCommandOptions): boolean {
  return grade?.some((name) => name === message.grade) ?? true;
}

export function fixOptionsOf(options: LintCommandOptions): LintFilesOptions {
  const { fix, fixNear, fixDryRun, quiet, grade } = options;
  const fixes = Boolean(fix ?? fixNear ?? fixDryRun);
  // What --quiet or --grade hides is not changed behind the user's back either.
  const isShown = (message: LintMessage): boolean =>
    (!quiet || message.severity === 2) && hasChosenGrade(message, options);
  return { fix: fixes && (quiet || grade ? isShown : true), fixNear, dryRun: fixDryRun };
}
