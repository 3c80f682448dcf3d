import path from 'node:path';
import { count, printable } from '../../formatters/terminal-text.js';
import { TransformCache } from '../build/dependencies.js';
import type { FormatterInstanceConfig } from '../config/build/build-config.js';
import { showPath } from '../config/config-error.js';
import { findFiles } from '../config/tokens/token-files.js';
import { Builder, type BuiltFile } from '../entry/builder.js';
import { LintSession } from './lint-session.js';
import {
  EXIT,
  unknownChoice,
  UsageError,
  type CommonOptions,
  type ExitCode,
  type Terminal,
} from './terminal.js';
import { watchUntilAborted } from './watching.js';

export interface BuildOptions extends Pick<CommonOptions, 'config' | 'color' | 'debug'> {
  readonly outDir?: string;
  readonly watch?: boolean;
  readonly check?: boolean;
  readonly lint?: boolean;
  readonly file?: string;
  readonly scss?: boolean;
  readonly htmlSrc?: string;
  readonly htmlDist?: string;
  readonly addDictionary?: string;
}

type Mode = 'write' | 'check' | 'validate';

export async function runBuild(
  action: string | undefined,
  options: BuildOptions,
  terminal: Terminal,
): Promise<ExitCode> {
  await checkUsage(action, options, terminal.cwd());
  const command = new BuildCommand(
    action ? 'validate' : options.check ? 'check' : 'write',
    options,
    terminal,
  );
  if (!options.watch) return command.run();

  const { workspace } = (await command.openSession()).project;
  const cache = new TransformCache();
  const templates = [options.htmlSrc, options.addDictionary].flatMap((given) =>
    given ? path.resolve(workspace.cwd, given) : [],
  );
  return watchUntilAborted(terminal, workspace, {
    paths: templates,
    run: () => command.run(cache),
    inputFiles: () => command.inputs,
    isOutput: (file) => command.outputs.has(file),
  });
}

async function checkUsage(
  action: string | undefined,
  options: BuildOptions,
  cwd: string,
): Promise<void> {
  const { file, config, htmlSrc, htmlDist, addDictionary } = options;
  if (action !== undefined && action !== 'validate')
    throw unknownChoice('action', action, ['validate']);
  if (file !== undefined && config !== undefined)
    throw new UsageError('--file takes the place of a config. Use it or --config, not both.');
  if ((htmlSrc === undefined) !== (htmlDist === undefined))
    throw new UsageError('--html-src and --html-dist only work together. Give both.');
  if (addDictionary !== undefined && htmlSrc === undefined)
    throw new UsageError('--add-dictionary is for templates. Give --html-src and --html-dist too.');
  if (file !== undefined && (await findFiles(file, cwd)).length === 0)
    throw new UsageError(`No such file: ${file}. Check the path.`);
}

/** The formatters that flags ask for, in place of the config's. */
function formattersOf({
  scss,
  htmlSrc,
  htmlDist,
  addDictionary,
}: BuildOptions): FormatterInstanceConfig[] | undefined {
  const html = {
    name: 'tokenizer.html',
    options: { source: htmlSrc, dictionary: addDictionary },
    output: { directory: htmlDist },
  };
  const entries = [
    ...(scss ? [{ name: 'tokenizer.scss' }] : []),
    ...(htmlSrc === undefined ? [] : [html]),
  ];
  return entries.length > 0 ? entries : undefined;
}

class BuildCommand {
  inputs: readonly string[] = [];
  readonly outputs = new Set<string>();

  constructor(
    private readonly mode: Mode,
    private readonly options: BuildOptions,
    private readonly terminal: Terminal,
  ) {}

  openSession(): Promise<LintSession> {
    const { config, color, file } = this.options;
    return LintSession.open({ config, color }, this.terminal, {
      config: file === undefined ? undefined : { tokens: file },
    });
  }

  async run(cache?: TransformCache): Promise<ExitCode> {
    const { options, terminal } = this;
    const session = await this.openSession();
    const builder = await Builder.open(session.project.workspace, {
      outDir: options.outDir,
      formatters: formattersOf(options),
    });
    this.inputs = builder.inputFiles();

    if (options.lint === false) builder.warnOfInvalidTokens();
    const results = options.lint === false ? [] : await builder.lintTokens();
    if (
      results.length > 0 &&
      (await session.finish({ results, covers: () => false })) !== EXIT.clean
    ) {
      terminal.stderr.write('Nothing was built. Correct the errors, or pass --no-lint.\n');
      return EXIT.findings;
    }

    const files = await builder.build({ write: this.mode === 'write', cache });
    for (const file of files) this.outputs.add(file.path);
    return this.report(files);
  }

  private report(files: readonly BuiltFile[]): ExitCode {
    const { stdout, stderr } = this.terminal;
    if (this.mode === 'validate') {
      stderr.write(`Valid: the build would make ${count(files.length, 'file')}.\n`);
      return EXIT.clean;
    }

    const changed = files
      .filter((file) => file.changed)
      .map((file) => printable(showPath(file.path, this.terminal.cwd())));
    for (const name of changed)
      stdout.write(this.mode === 'write' ? `Wrote ${name}\n` : `Out of date: ${name}\n`);
    if (changed.length < files.length)
      stdout.write(`Up to date: ${count(files.length - changed.length, 'file')}\n`);
    if (this.mode === 'write' || changed.length === 0) return EXIT.clean;
    stderr.write('error: The outputs do not match the tokens. Run "design-lint build".\n');
    return EXIT.findings;
  }
}
