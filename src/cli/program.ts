import { Command, type OptionValues } from 'commander';
import { packageVersion } from '../config/own-package.js';
import {
  oneFormat,
  parseScore,
  reportFormats,
  withBuildOptions,
  withCommonOptions,
  withDiffOptions,
  withLintOptions,
  withRuleOptions,
} from './flags.js';
import type { ExitCode, Terminal } from './terminal.js';

type Run = (args: readonly string[], options: OptionValues, command: Command) => Promise<ExitCode>;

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
    command.action(async () => exitWith(await run(command.args, optionsOf(command), command)));
  };

  const lint: Run = async (paths, options, command) => {
    if (!options.lsp && !options.mcp && !options.agentHook)
      return (await import('./lint.js')).runLint(paths, options, terminal);
    const given = Object.keys(options).filter(
      (name) => command.getOptionValueSource(name) === 'cli',
    );
    if (options.agentHook)
      return (await import('./agent-hook.js')).runAgentHook(paths, options, given, terminal);
    return (await import('./serve.js')).runServer(paths, options, given);
  };
  onRun(withLintOptions(program), lint);
  onRun(withLintOptions(add('lint', "lint; for a path that has a command's name")), lint);

  onRun(
    add('init', "find the project's tokens and write a config")
      .option('-y, --yes', 'do not ask')
      .option('--starter', 'make starter tokens although a script holds a theme')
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

  onRun(
    withDiffOptions(add('diff', 'compare two versions of the tokens, and migrate the code')),
    async (targets, options) => (await import('./diff.js')).runDiff(targets, options, terminal),
  );
  return program;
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
