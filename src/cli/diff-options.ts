import path from 'node:path';
import { reasonOf } from '../config/config-error.js';
import { readText } from '../config/files/text-file.js';
import { CHANGE_KINDS, IMPACTS } from '../diff/changes.js';
import type { TokenDiffFilter } from '../diff/filter.js';
import { supportsCliHyperlinks } from '../diff/report/cli.js';
import { MODES } from '../diff/report/options.js';
import { REPORT_FORMATS, type RenderReportOptions } from '../diff/report/registry.js';
import { findRepositoryRoot } from '../project/git/repository.js';
import {
  unknownChoice,
  UsageError,
  usesColor,
  type CommonOptions,
  type Terminal,
} from './terminal.js';

export interface DiffOptions extends CommonOptions {
  readonly against?: string;
  readonly usage?: readonly string[];
  readonly fix?: boolean;
  readonly fixDryRun?: boolean;
  readonly failOnBreaking?: boolean;
  readonly failOnChanges?: boolean;
  readonly filterType?: readonly string[];
  readonly filterPath?: readonly string[];
  readonly filterGroup?: readonly string[];
  readonly filterImpact?: readonly string[];
  readonly filterKind?: readonly string[];
  readonly mode?: string;
  readonly topRisks?: number;
  readonly diffContext?: number;
  readonly why?: boolean;
  readonly verbose?: boolean;
  readonly links?: boolean;
  readonly unicode?: boolean;
  readonly template?: string;
  readonly templatePartial?: readonly string[];
  readonly renameStrategy?: string;
  readonly impactStrategy?: string;
  readonly summaryStrategy?: string;
}

export function checkDiffUsage(
  targets: readonly string[],
  { against, usage, fix, fixDryRun }: DiffOptions,
): void {
  if (targets.length !== (against === undefined ? 2 : 0)) {
    throw new UsageError(
      'Give two versions, as in "diff old.json new.json", or else --against and a git ref. Put a glob in quotes, and --usage last.',
    );
  }
  if ((fix ?? fixDryRun) && !usage)
    throw new UsageError('A fix needs to know where the code is. Add --usage and its paths.');
}

export function filterOf(options: DiffOptions): TokenDiffFilter {
  const split = (lists: readonly string[] = []): string[] =>
    lists.flatMap((list) => list.split(',').map((item) => item.trim())).filter(Boolean);
  return {
    types: split(options.filterType),
    paths: split(options.filterPath),
    groups: split(options.filterGroup),
    impacts: split(options.filterImpact).map((given) => choose('impact', given, IMPACTS)),
    kinds: split(options.filterKind).map((given) => choose('kind', given, CHANGE_KINDS)),
  };
}

export async function reportOptionsOf(
  options: DiffOptions,
  terminal: Terminal,
): Promise<RenderReportOptions> {
  const { template, mode, topRisks, diffContext, verbose, why, unicode, links, output } = options;
  const format = choose(
    'format',
    options.format ?? (template === undefined ? 'cli' : 'template'),
    REPORT_FORMATS,
  );
  if ((format === 'template') !== (template !== undefined))
    throw new UsageError(
      '--format template and --template <file> go together, and with no other format.',
    );

  const cwd = terminal.cwd();
  return {
    format,
    mode: mode === undefined ? undefined : choose('mode', mode, MODES),
    topRisks,
    diffContext,
    verbose,
    unicode,
    showWhy: why,
    color: usesColor(options, terminal),
    links:
      links !== false &&
      output === undefined &&
      supportsCliHyperlinks(terminal.env, terminal.stdout),
    cwd: format === 'sarif' || format === 'markdown' ? (findRepositoryRoot(cwd) ?? cwd) : cwd,
    template: template === undefined ? undefined : await readTemplate(template, cwd),
    partials: await readPartials(options.templatePartial ?? [], cwd),
  };
}

function choose<Choice extends string>(
  kind: string,
  given: string,
  choices: readonly Choice[],
): Choice {
  const choice = choices.find((candidate) => candidate === given);
  if (choice === undefined) throw unknownChoice(kind, given, choices);
  return choice;
}

async function readPartials(
  flags: readonly string[],
  cwd: string,
): Promise<Record<string, string>> {
  const entries = flags.map(async (flag): Promise<[string, string]> => {
    const [, name, file] = /^([^=]+)=(.+)$/s.exec(flag) ?? [];
    if (!name || !file) throw new UsageError(`Write --template-partial ${flag} as name=file.`);
    return [name, await readTemplate(file, cwd)];
  });
  return Object.fromEntries(await Promise.all(entries));
}

function readTemplate(file: string, cwd: string): Promise<string> {
  return readText(path.resolve(cwd, file)).catch((cause: unknown) => {
    throw new UsageError(`Cannot read the template ${file}: ${reasonOf(cause)}`, { cause });
  });
}
