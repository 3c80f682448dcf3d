import { Command, InvalidArgumentError, Option, type OptionValues } from 'commander';
import { FORMATTERS } from '../../formatters/index.js';
import { packageVersion, type ExitCode, type Terminal } from './terminal.js';

type Run = (args: readonly string[], options: OptionValues) => Promise<ExitCode>;

/** The commands and their flags. Each command's module is loaded only when it runs. */
export function createProgram(terminal: Terminal, exitWith: (code: ExitCode) => void): Command {
  const program = new Command('design-lint')
    .description('Keeps code true to its design tokens. With no command, it lints.')
    .version(packageVersion(), '-v, --version', 'print the version')
    .helpOption('-h, --help', 'print this help')
    .helpCommand(false)
    .enablePositionalOptions()
    .exitOverride()
    .configureOutput({
      writeOut: (text) => terminal.stdout.write(text),
      writeErr: (text) => terminal.stderr.write(text),
    });

  const add = (name: string, description: string): Command =>
    program.command(name).description(description);
  const onRun = (command: Command, run: Run): void => {
    command.action(async () => exitWith(await run(command.args, optionsOf(command))));
  };

  const lint: Run = async (paths, options) =>
    (await import('./lint.js')).runLint(paths, options, terminal);
  onRun(withLintOptions(program), lint);
  onRun(withLintOptions(add('lint', "lint; for a path that has a command's name")), lint);

  onRun(
    add('init', "find the project's tokens and write a config")
      .option('-y, --yes', 'do not ask')
      .option('--debug', 'show stack traces'),
    async (_, options) => (await import('./init.js')).runInit(options, terminal),
  );

  onRun(
    withRuleOptions(
      add('audit', 'check the tokens against their rules and policies').option(
        '--fix',
        'make the corrections that change no value',
      ),
    ),
    async (_, options) => (await import('./lint.js')).runAudit(options, terminal),
  );

  onRun(
    withCommonOptions(
      add('report', 'write a page on how far the code uses the tokens'),
      oneFormat('html (default) or json'),
    )
      .argument('[paths...]', 'files, folders and globs (default: the current folder)')
      .option('--record', 'add the score to designlint-history.json')
      .option('--min-score <percent>', 'fail if the score is lower', parseScore),
    async (paths, options) => (await import('./report.js')).runReport(paths, options, terminal),
  );

  onRun(
    withCommonOptions(add('tokens', 'list the tokens'), oneFormat('table (default) or json'))
      .option('--theme <name>', 'resolve them in a theme, or in several: dark+compact')
      .option('--type <type>', 'only tokens of this type')
      .option('--category <name>', 'only tokens of this category'),
    async (_, options) => (await import('./tokens.js')).runTokens(options, terminal),
  );

  onRun(
    withCommonOptions(add('validate', 'check the config and the tokens strictly'), reportFormats())
      .argument('[files...]', 'token files to check, with no config')
      .option('--dialect <name>', 'hold the files to this dialect, whatever they look like'),
    async (files, options) => (await import('./validate.js')).runValidate(files, options, terminal),
  );

  onRun(
    withCommonOptions(
      add('query', 'ask about tokens, rules and components'),
      oneFormat('text (default) or json'),
    )
      .argument(
        '<question>',
        'closest, for-property, token, deprecated, usages, rules or components',
      )
      .argument('[subject...]', 'a value, a property, or a token and the paths to search')
      .option('--property <name>', 'for closest: the property that the value is for')
      .option('--type <type>', 'only tokens of this type or category, or rules of this category'),
    async ([question = '', ...subject], options) =>
      (await import('./query.js')).runQuery(question, subject, options, terminal),
  );

  onRun(
    withBuildOptions(add('build', 'write the tokens as CSS, modules, native code and docs')),
    async ([action], options) => (await import('./build.js')).runBuild(action, options, terminal),
  );
  return program;
}

function oneFormat(choices: string): Option {
  return new Option('-f, --format <name>', choices);
}

function reportFormats(): Option {
  const names = [...FORMATTERS.keys()].join(', ');
  return new Option(
    '-f, --format <name[:file]>',
    `${names}, or a module; may be repeated`,
  ).argParser(collect);
}

function withCommonOptions(command: Command, format: Option): Command {
  return command
    .option('-c, --config <file>', 'use this config, not the nearest one')
    .addOption(format)
    .option('-o, --output <file>', 'write the report to a file')
    .option('--no-color', 'never use colour')
    .option('--debug', 'show stack traces and timing');
}

/** The options of the commands that run rules. */
function withRuleOptions(command: Command): Command {
  command
    .option('--fix-dry-run', 'print the fixes as a diff, and write nothing')
    .option('--rule <setting>', 'set a rule: "design-token/colors: warn"; may be repeated', collect)
    .option('--quiet', 'report errors only')
    .option('--max-warnings <count>', 'fail if there are more warnings than this', parseCount)
    .option('--update-baseline', 'accept the findings in designlint-baseline.json')
    .option('--prune-baseline', 'drop from it what is no longer found')
    .option('--no-baseline', 'report the accepted findings too');
  return withCommonOptions(command, reportFormats());
}

function withLintOptions(command: Command): Command {
  command
    .argument('[paths...]', 'files, folders and globs (default: the current folder)')
    .option('--fix', 'rewrite the literals that equal one token')
    .option('--fix-near', 'like --fix, and also those within nearTolerance of one token');
  return withRuleOptions(command)
    .option('--staged', 'lint what is staged in git')
    .option('--changed <ref>', 'lint the files that changed since a git ref')
    .option('--shard <i/n>', 'lint one of n equal shares of the files', parseShard)
    .option('--watch', 'run again when a file, the config or a token changes')
    .option('--cache', 'reuse the findings of files that have not changed')
    .option('--cache-location <path>', 'the file or folder of the cache')
    .option('--concurrency <count>', 'use at most this many threads', parseThreads)
    .option('--report-unused-disables', 'report disable comments that disable nothing')
    .option('--ignore-path <file>', 'one more ignore file')
    .option('--stdin-filename <file>', 'lint standard input as if it were this file')
    .addOption(new Option('--stdin').hideHelp())
    .option('--fail-on-empty', 'fail if there is no file to lint');
}

function withBuildOptions(command: Command): Command {
  return command
    .argument('[action]', 'validate: check all that a build would, and write nothing')
    .option('--out-dir <folder>', 'the folder of the formatters that name none (default: dist)')
    .addOption(
      new Option('--check', 'write nothing, and fail if an output is out of date').conflicts(
        'watch',
      ),
    )
    .option('--watch', 'build again when the config, a token or a template changes')
    .option('--no-lint', 'do not run the token rules first')
    .option('--file <tokens>', 'build from this token file, with no config')
    .option('--scss', "write the SCSS files that the tokens' extensions name")
    .option('--html-src <folder>', 'fill in the HTML templates of this folder')
    .option('--html-dist <folder>', 'where the filled-in templates go')
    .option('--add-dictionary <file>', 'a JSON file of more values for the templates')
    .option('-c, --config <file>', 'use this config, not the nearest one')
    .option('--no-color', 'never use colour')
    .option('--debug', 'show stack traces');
}

function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

function parseCount(text: string): number {
  if (!/^(?:\d+|-1)$/.test(text)) throw new InvalidArgumentError('Give a whole number.');
  return Number(text);
}

function parseThreads(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('Give a whole number, 1 or more.');
  return Number(text);
}

function parseScore(text: string): number {
  const score = /^\d+(?:\.\d+)?$/.test(text) ? Number(text) : NaN;
  if (!(score <= 100)) throw new InvalidArgumentError('Give a number from 0 to 100.');
  return score;
}

function parseShard(text: string): { index: number; count: number } {
  const [index = 0, count = 0] = /^\d+\/\d+$/.test(text) ? text.split('/').map(Number) : [];
  if (index < 1 || index > count) throw new InvalidArgumentError('Write it as 1/4, up to 4/4.');
  return { index, count };
}

/** The config, the colour and `--debug` may stand before the command's name too. */
function optionsOf(command: Command): OptionValues {
  const [outer, own] = [command.parent?.opts() ?? {}, command.opts()];
  const misplaced = Object.keys(outer).find(
    (name) =>
      command.parent?.getOptionValueSource(name) === 'cli' &&
      !['config', 'color', 'debug'].includes(name),
  );
  if (misplaced) command.error(`error: put the options of ${command.name()} after its name.`);
  return { ...outer, ...own, color: outer.color !== false && own.color !== false };
}
