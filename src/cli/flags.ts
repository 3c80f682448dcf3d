import { InvalidArgumentError, Option, type Command } from 'commander';
import { FORMATTERS } from '../../formatters/index.js';
import { GRADES, type Grade } from '../engine/results.js';
import { withHelpGroups } from './help-groups.js';

export function oneFormat(choices: string): Option {
  return new Option('-f, --format <name>', choices);
}

export function reportFormats(): Option {
  const names = [...FORMATTERS.keys()].join(', ');
  return new Option(
    '-f, --format <name[:file]>',
    `${names}, or a module; may be repeated`,
  ).argParser(collect);
}

export function withCommonOptions(command: Command, format: Option): Command {
  return command
    .option('-c, --config <file>', 'use this config, not the nearest one')
    .addOption(format)
    .option('-o, --output <file>', 'write the report to a file')
    .option('--no-color', 'never use colour')
    .option('--debug', 'show stack traces and timing');
}

/** The options of the commands that run rules. */
export function withRuleOptions(command: Command): Command {
  command
    .option('--fix-dry-run', 'print the fixes as a diff, and write nothing')
    .option('--rule <setting>', 'set a rule: "design-token/colors: warn"; may be repeated', collect)
    .option('--quiet', 'report errors only')
    .option('--grade <name>', `report only: ${GRADES.join(', ')}; may be repeated`, collectGrade)
    .option('--max-warnings <count>', 'fail if there are more warnings than this', parseCount)
    .option('--update-baseline', 'accept the findings in designlint-baseline.json')
    .option('--prune-baseline', 'drop from it what is no longer found')
    .option('--no-baseline', 'report the accepted findings too');
  return withCommonOptions(command, reportFormats());
}

export function withLintOptions(command: Command): Command {
  command
    .argument('[paths...]', 'files, folders and globs (default: the current folder)')
    .option('--fix', 'write the token wherever it is certain and safe')
    .option('--fix-near', 'like --fix, and also move values within nearTolerance of one token');
  withRuleOptions(command)
    .option('--learn', 'record how the code uses the tokens, in designlint-habits.json')
    .option('--check-setup', 'hold the config against the code; fail if the code contradicts it')
    .option('--explain <file:line>', 'say what is read on a line, and why it is reported or not')
    .option('--review', 'settle the findings that have no fix, a group of places at a time')
    .option('--plan <file>', 'write the questions of --review to a file')
    .option('--apply <file>', 'carry out the answers in such a file')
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
    .option('--fail-on-empty', 'fail if there is no file to lint')
    .option('--lsp', 'serve an editor, on standard input and output')
    .option('--mcp', 'serve a coding agent, on standard input and output')
    .option('--agent-hook', "check a coding agent's edit, from its event on standard input")
    .addOption(new Option('--stdio').hideHelp())
    .addOption(new Option('--clientProcessId <id>').hideHelp());
  return withHelpGroups(command);
}

export function withBuildOptions(command: Command): Command {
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

export function withDiffOptions(command: Command): Command {
  command
    .argument('[previous]', 'the older tokens: a file, a folder, a glob in quotes or a resolver')
    .argument('[next]', 'the newer tokens')
    .option('--against <ref>', 'compare the configured tokens with those of a git ref')
    .option('--usage <paths...>', 'list the places in this code that each change touches')
    .option('--fix', 'rewrite the references to renamed tokens there')
    .option('--fix-dry-run', 'print those rewrites as a diff, and write nothing')
    .option('--fail-on-breaking', 'fail if a change is breaking')
    .option('--fail-on-changes', 'fail if there is any change')
    .option('--filter-type <types>', 'only tokens of these types', collect)
    .option(
      '--filter-path <paths>',
      'only tokens at or below these ids, pointers or globs',
      collect,
    )
    .option('--filter-group <groups>', 'only tokens in these groups, in any letter case', collect)
    .option('--filter-impact <impacts>', 'only breaking or non-breaking changes', collect)
    .option('--filter-kind <kinds>', 'only removed, renamed, changed or added tokens', collect)
    .option('--mode <mode>', 'summary, condensed (default), full or detailed')
    .option('--top-risks <count>', 'name this many of the gravest changes first', parseSize)
    .option('--diff-context <count>', 'show this many items of each list', parseSize)
    .option('--why', 'say what each change means for code')
    .option('--verbose', 'show where tokens are defined, and their earlier metadata')
    .option('--no-links', 'never make places links in a terminal')
    .option('--no-unicode', 'use only ASCII symbols')
    .option('--template <file>', 'a Handlebars template for the report')
    .option('--template-partial <name=file>', 'a partial for it; may be repeated', collect)
    .option('--rename-strategy <module>', 'your own way to find renames')
    .option('--impact-strategy <module>', 'your own way to tell what is breaking')
    .option('--summary-strategy <module>', 'your own summary');
  return withCommonOptions(
    command,
    oneFormat('cli (default), json, yaml, markdown, html, sarif or template'),
  );
}

function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

function collectGrade(name: string, earlier: Grade[] = []): Grade[] {
  const grade = GRADES.find((known) => known === name);
  if (!grade) throw new InvalidArgumentError(`Give one of ${GRADES.join(', ')}.`);
  return [...earlier, grade];
}

function parseCount(text: string): number {
  if (!/^(?:\d+|-1)$/.test(text)) throw new InvalidArgumentError('Give a whole number.');
  return Number(text);
}

function parseSize(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('Give a whole number.');
  return Number(text);
}

function parseThreads(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('Give a whole number, 1 or more.');
  return Number(text);
}

export function parseScore(text: string): number {
  const score = /^\d+(?:\.\d+)?$/.test(text) ? Number(text) : NaN;
  if (!(score <= 100)) throw new InvalidArgumentError('Give a number from 0 to 100.');
  return score;
}

function parseShard(text: string): { index: number; count: number } {
  const [index = 0, count = 0] = /^\d+\/\d+$/.test(text) ? text.split('/').map(Number) : [];
  if (index < 1 || index > count) throw new InvalidArgumentError('Write it as 1/4, up to 4/4.');
  return { index, count };
}
