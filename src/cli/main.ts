import { inspect } from 'node:util';
import {
  Command,
  CommanderError,
  InvalidArgumentError,
  Option,
  type OptionValues,
} from 'commander';
import { printable } from '../../formatters/terminal-text.js';
import { EXIT, packageVersion, type ExitCode, type Terminal } from './terminal.js';

/** Errors of these kinds are faults of design-lint, not of its input. */
const UNEXPECTED = [TypeError, RangeError, ReferenceError];

/** Runs the command line, and gives its exit code. */
export async function main(args: readonly string[], terminal: Terminal): Promise<ExitCode> {
  let exitCode: ExitCode = EXIT.clean;
  try {
    await createProgram(terminal, (code) => (exitCode = code)).parseAsync(args, { from: 'user' });
    return exitCode;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.clean : EXIT.failure;
    terminal.stderr.write(`${describeFailure(error, args.includes('--debug'))}\n`);
    return EXIT.failure;
  }
}

function describeFailure(error: unknown, isDebugging: boolean): string {
  if (isDebugging || !(error instanceof Error)) return inspect(error);
  const message = error.message.split('\n').map(printable).join('\n');
  const isUnexpected = UNEXPECTED.some((kind) => error instanceof kind);
  return `error: ${message}${isUnexpected ? '\nThis is a fault in design-lint. Run again with --debug for the details.' : ''}`;
}

/** Each command's module is loaded only when it runs. */
function createProgram(terminal: Terminal, exitWith: (code: ExitCode) => void): Command {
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

  const lint = async (paths: string[], _: unknown, command: Command): Promise<void> => {
    const { runLint } = await import('./lint.js');
    exitWith(await runLint(paths, optionsOf(command), terminal));
  };
  withLintOptions(program).action(lint);
  withLintOptions(
    program.command('lint').description("lint; for a path that has a command's name"),
  ).action(lint);

  withReportOptions(
    program.command('audit').description('check the tokens against their rules and policies'),
  )
    .option('--fix', 'make the corrections that change no value')
    .action(async (_: unknown, command: Command) => {
      const { runAudit } = await import('./lint.js');
      exitWith(await runAudit(optionsOf(command), terminal));
    });

  withCommonOptions(
    program.command('tokens').description('list the tokens'),
    'table (default) or json',
  )
    .option('--theme <name>', 'resolve them in a theme, or in several: dark+compact')
    .option('--type <type>', 'only tokens of this type')
    .option('--category <name>', 'only tokens of this category')
    .action(async (_: unknown, command: Command) => {
      const { runTokens } = await import('./tokens.js');
      exitWith(await runTokens(optionsOf(command), terminal));
    });

  withCommonOptions(
    program.command('validate').description('check the config and the tokens strictly'),
    REPORT_FORMATS,
  )
    .argument('[files...]', 'token files to check, with no config')
    .option('--dialect <name>', 'hold the files to this dialect, whatever they look like')
    .action(async (files: string[], _: unknown, command: Command) => {
      const { runValidate } = await import('./validate.js');
      exitWith(await runValidate(files, optionsOf(command), terminal));
    });

  withCommonOptions(
    program.command('query').description('ask about tokens, rules and components'),
    'text (default) or json',
  )
    .argument('<question>', 'closest, for-property, token, deprecated, usages, rules or components')
    .argument('[subject...]', 'a value, a property, or a token and the paths to search')
    .option('--property <name>', 'for closest: the property that the value is for')
    .option('--type <type>', 'only tokens of this type or category, or rules of this category')
    .action(async (question: string, subject: string[], _: unknown, command: Command) => {
      const { runQuery } = await import('./query.js');
      exitWith(await runQuery(question, subject, optionsOf(command), terminal));
    });
  return program;
}

const REPORT_FORMATS = 'stylish (default), json or sarif';

function withCommonOptions(command: Command, formats: string): Command {
  return command
    .option('-c, --config <file>', 'use this config, not the nearest one')
    .option('-f, --format <name>', formats)
    .option('-o, --output <file>', 'write the report to a file')
    .option('--no-color', 'never use colour')
    .option('--debug', 'show stack traces and timing');
}

function withLintOptions(command: Command): Command {
  command
    .argument('[paths...]', 'files, folders and globs (default: the current folder)')
    .option('--fix', 'rewrite the literals that equal one token')
    .option('--fix-near', 'like --fix, and also those within nearTolerance of one token')
    .option('--ignore-path <file>', 'one more ignore file')
    .option('--stdin-filename <file>', 'lint standard input as if it were this file')
    .addOption(new Option('--stdin').hideHelp())
    .option('--fail-on-empty', 'fail if there is no file to lint');
  return withReportOptions(command);
}

/** The options of the commands that run rules. */
function withReportOptions(command: Command): Command {
  command
    .option('--fix-dry-run', 'print the fixes as a diff, and write nothing')
    .option('--rule <setting>', 'set a rule: "design-token/colors: warn"; may be repeated', collect)
    .option('--quiet', 'report errors only')
    .option('--max-warnings <count>', 'fail if there are more warnings than this', parseCount);
  return withCommonOptions(command, REPORT_FORMATS);
}

function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

function parseCount(text: string): number {
  if (!/^(?:\d+|-1)$/.test(text)) throw new InvalidArgumentError('Give a whole number.');
  return Number(text);
}

/** Options may stand before the command's name too. */
function optionsOf(command: Command): OptionValues {
  const [outer, own] = [command.parent?.opts() ?? {}, command.opts()];
  return { ...outer, ...own, color: outer.color !== false && own.color !== false };
}
