import { statSync } from 'node:fs';
import path from 'node:path';
import { buffer } from 'node:stream/consumers';
import { packageVersion } from '../config/own-package.js';
import { decode } from '../config/files/text-file.js';
import { canParse } from '../parsers/parse-source.js';
import { ResultCache } from '../project/stored/cache.js';
import type { Selection } from '../project/files/discover.js';
import { checkUsage, fixOptionsOf, type LintCommandOptions } from './lint-options.js';
import { LintSession, type Substitutes } from './lint-session.js';
import { progressOn } from './progress.js';
import { warn, type ExitCode, type Terminal } from './terminal.js';
import { tuneForThreads } from './v8-tuning.js';

const CACHE_FOLDER = 'node_modules/.cache/design-lint/';
const CACHE_NAME = 'results';

export async function runLint(
  paths: readonly string[],
  options: LintCommandOptions,
  terminal: Terminal,
): Promise<ExitCode> {
  checkUsage(paths, options);
  if (options.stdinFilename !== undefined)
    return lintInput(options.stdinFilename, options, terminal);
  if (options.learn) return (await import('./learn.js')).runLearn(paths, options, terminal);
  if (options.checkSetup)
    return (await import('./check-setup.js')).runCheckSetup(paths, options, terminal);
  if (options.explain !== undefined)
    return (await import('./explain.js')).runExplain(paths, options, terminal);
  if (options.review) return (await import('./review.js')).runReview(paths, options, terminal);
  if (options.plan !== undefined)
    return (await import('./plan.js')).runPlan(paths, options, terminal);
  if (options.apply !== undefined)
    return (await import('./plan.js')).runApply(paths, options, terminal);
  if (options.watch) return watch(paths, options, terminal);

  const { selection, substitutes } = await select(paths, options, terminal);
  const session = await LintSession.open(options, terminal, substitutes);
  return lintSelection(session, selection, await openCache(session, options), options, terminal);
}

export async function runAudit(options: LintCommandOptions, terminal: Terminal): Promise<ExitCode> {
  checkUsage([], options);
  const session = await LintSession.open(options, terminal);
  return session.finish(await session.project.audit(fixOptionsOf(options)));
}

async function lintInput(
  filename: string,
  options: LintCommandOptions,
  terminal: Terminal,
): Promise<ExitCode> {
  const stdin = decode(await buffer(terminal.stdin)).text;
  const session = await LintSession.open(options, terminal, { stdin });
  const { project } = session;
  const isSkipped = !canParse(filename) || (await project.isIgnored(filename));
  const fileOptions = {
    ...fixOptionsOf(options),
    reportsUnusedDisables: options.reportUnusedDisables,
  };
  return session.finish({
    results: isSkipped ? [] : [await project.lintText(stdin, filename, fileOptions)],
    covers: () => false,
  });
}

async function select(
  given: readonly string[],
  options: LintCommandOptions,
  terminal: Terminal,
): Promise<{ selection: Selection; substitutes?: Substitutes }> {
  const { staged, changed, shard } = options;
  const selection = { paths: given.length > 0 ? given : ['.'], shard };
  if (!staged && changed === undefined) return { selection };

  const repository = await (await import('../project/git/git.js')).Repository.open(terminal.cwd());
  if (changed !== undefined)
    return { selection: { ...selection, only: await repository.changedSince(changed) } };

  const { StagedSource } = await import('../project/git/staged-source.js');
  const modes = await repository.staged();
  return {
    selection: { ...selection, only: [...modes.keys()], keepsTokens: true },
    substitutes: {
      documentSource: new StagedSource(repository, modes, (message) => warn(terminal, message)),
    },
  };
}

async function openCache(
  { project: { workspace } }: LintSession,
  { cache, cacheLocation }: LintCommandOptions,
): Promise<ResultCache | undefined> {
  if (!cache && cacheLocation === undefined) return undefined;
  const location =
    cacheLocation === undefined
      ? path.join(workspace.homeFolder(), CACHE_FOLDER)
      : path.resolve(workspace.cwd, cacheLocation);
  const isFolder =
    /[\\/]$/.test(cacheLocation ?? CACHE_FOLDER) ||
    statSync(location, { throwIfNoEntry: false })?.isDirectory();
  return ResultCache.load(isFolder ? path.join(location, CACHE_NAME) : location, packageVersion());
}

async function lintSelection(
  session: LintSession,
  selection: Selection,
  cache: ResultCache | undefined,
  options: LintCommandOptions,
  terminal: Terminal,
): Promise<ExitCode> {
  const run = await session.project.lintFiles(selection, {
    ...fixOptionsOf(options),
    reportsUnusedDisables: options.reportUnusedDisables,
    cache,
    concurrency: options.concurrency,
    onProgress: progressOn(terminal),
    onThreads: tuneForThreads,
  });
  const failure = await cache?.save();
  if (failure) warn(terminal, `The cache was not saved: ${failure}`);
  return session.finish(run);
}

/** Each run loads the config and the tokens anew; the cache spares the files that did not change. */
async function watch(
  paths: readonly string[],
  options: LintCommandOptions,
  terminal: Terminal,
): Promise<ExitCode> {
  const { watchUntilAborted } = await import('./watching.js');
  let session = await LintSession.open(options, terminal);
  const { workspace } = session.project;
  const cache = (await openCache(session, options)) ?? new ResultCache(packageVersion());

  return watchUntilAborted(terminal, workspace, {
    paths: paths.map((given) => path.resolve(workspace.cwd, given)),
    async run() {
      session = await LintSession.open(options, terminal);
      const { selection } = await select(paths, options, terminal);
      await lintSelection(session, selection, cache, options, terminal);
    },
    inputFiles: () => session.project.inputFiles(),
    isOutput: (file) =>
      session.writes(file) || file === path.resolve(workspace.cwd, options.cacheLocation ?? ''),
  });
}
