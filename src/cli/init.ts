import { existsSync } from 'node:fs';
import { mkdir, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { count, printable } from '../../formatters/terminal-text.js';
import { reasonOf } from '../config/config-error.js';
import type { Config } from '../config/config.js';
import { relativePosix } from '../config/files/file-globs.js';
import { HABITS_NAME } from '../config/stored/habits-file.js';
import { configFileIn } from '../config/load-config.js';
import { resolveConfig } from '../config/resolve-config.js';
import { draftConfig, completeConfig } from '../init/draft-config.js';
import { draftStarter } from '../init/starter.js';
import { surveyProject, type Survey } from '../init/survey.js';
import { isUnreadStyleFile } from '../parsers/unread-languages.js';
import { describeBlindSpots, findBlindSpots } from '../project/tokens/blind-spots.js';
import { STARTER_STYLESHEET, STARTER_TOKENS } from '../setup/starter-files.js';
import { BROWSER_FONT_SIZE } from '../values/quantity.js';
import { toReport } from './check-setup.js';
import { learn } from './learn.js';
import { LintSession } from './lint-session.js';
import { progressOn } from './progress.js';
import { describeDoubts } from './setup-view.js';
import { describeSurvey, listSome } from './survey-view.js';
import { EXIT, UsageError, warn, type ExitCode, type Terminal } from './terminal.js';
import { tuneForThreads } from './v8-tuning.js';

const CONFIG_NAME = 'designlint.config.json';

const SUPPLY_TOKENS = `Write ${CONFIG_NAME} with that module, which is then run, or with a token file or a stylesheet that has their values: { "tokens": "path/to/tokens.js" }.`;

const SUPPLY_VALUES = `Install your dependencies if you have not, or write ${CONFIG_NAME} with a stylesheet or a token file that has its values: { "tokens": "path/to/theme.css" }.`;

export async function runInit(
  { yes, starter }: { yes?: boolean; starter?: boolean },
  terminal: Terminal,
): Promise<ExitCode> {
  const folder = terminal.cwd();
  const existing = configFileIn(folder);
  if (existing)
    throw new UsageError(
      `${path.basename(existing)} exists, and init overwrites nothing. Edit it, or move it away first.`,
    );

  const say = (text: string): void => void terminal.stdout.write(text);
  const agrees = async (question: string): Promise<boolean> =>
    Boolean(yes) || !terminal.stdin.isTTY || ask(question, terminal);
  const survey = await surveyProject(folder);
  say(`${describeSurvey(survey)}\n`);

  const hasTokens = survey.sources.base.length + survey.packages.length > 0;
  const unread = hasTokens || starter ? undefined : whyUnread(survey);
  if (unread) throw new UsageError(unread);
  const { config, files, question } = hasTokens
    ? await planConfig(survey, terminal)
    : await planStarter(survey);
  if (!(await agrees(question))) {
    say('Nothing was written.\n');
    return EXIT.clean;
  }

  const all = new Map([...files, [CONFIG_NAME, printConfig(config)]]);
  await writeNew(all, folder);
  // The warnings about the config have been given.
  const lessons = await learn([], {}, terminal, {
    onWarning: () => undefined,
    codebase: survey.codebase,
  });
  say(`Wrote ${[...all.keys(), HABITS_NAME].join(', ')}.\n`);
  if (survey.generated.some(({ isIgnored }) => isIgnored))
    say('Git ignores the generated stylesheet, so build it in CI before you lint.\n');
  say(describeDoubts(lessons.map((lesson) => toReport(lesson.config, lesson.findings, folder))));
  say('To have only new findings fail, accept the rest: npx design-lint --update-baseline\n\n');
  await showSummary(terminal);
  if (!hasTokens)
    say(
      `Before that, load ${STARTER_STYLESHEET} in your pages, and run: npx design-lint --learn\n`,
    );
  return EXIT.clean;
}

/** The findings of the new config. They are no failure of `init`, and its warnings have been given. */
async function showSummary(terminal: Terminal): Promise<void> {
  const session = await LintSession.open({ format: ['summary'] }, terminal, {
    onWarning: () => undefined,
  });
  const options = { onProgress: progressOn(terminal), onThreads: tuneForThreads };
  await session.finish(await session.project.lintFiles({ paths: ['.'] }, options));
}

/** For a run with no config: what `init` would build on. */
export async function showSurvey(terminal: Terminal): Promise<void> {
  const survey = await surveyProject(terminal.cwd());
  const offer =
    survey.sources.base.length + survey.packages.length > 0
      ? 'to write a config for these'
      : whyUnread(survey)
        ? 'to see how to supply your tokens'
        : 'to make tokens from the values in your code';
  terminal.stderr.write(`\n${describeSurvey(survey)}\nRun "npx design-lint init" ${offer}.\n`);
}

/** What shows that the project has tokens after all. A starter set would be a rival to those. */
function whyUnread({ themeModules, libraries, strayRead }: Survey): string | undefined {
  if (themeModules.length > 0)
    return `Your tokens seem to be in ${listSome(themeModules)}, whose values cannot be worked out without running it. Nothing was written. ${SUPPLY_TOKENS} If these are not your tokens, "init --starter" makes a first set.`;
  const sign =
    libraries.length > 0
      ? `Your tokens seem to be the theme of ${listSome(libraries)}, which is not read.`
      : strayRead &&
        `The code reads a theme that was not found, such as ${strayRead.name} in ${strayRead.file.name}.`;
  return (
    sign &&
    `${sign} Nothing was written. ${SUPPLY_VALUES} To have a set beside it, "init --starter" makes one.`
  );
}

interface Plan {
  readonly config: Config;
  readonly files: ReadonlyMap<string, string>;
  readonly question: string;
}

/** The config is loaded before it is offered, so that none is written that does not work. */
async function planConfig(survey: Survey, terminal: Terminal): Promise<Plan> {
  // Where only packages have tokens, the root's config has nothing to check.
  const config =
    survey.sources.base.length > 0
      ? await checkedConfig(survey, terminal)
      : { ...draftConfig(survey), tokens: undefined, extends: undefined, rules: {} };
  const files = new Map<string, string>();
  for (const setup of survey.packages.filter(({ folder }) => !configFileIn(folder))) {
    const own = draftConfig(setup);
    const resolved = await resolveConfig(own, setup.folder);
    files.set(
      `${relativePosix(survey.folder, setup.folder)}/${CONFIG_NAME}`,
      printConfig(completeConfig(own, resolved.meaning, setup)),
    );
  }
  const others = files.size > 0 ? `, and one in ${count(files.size, 'package')}` : '';
  return { config, files, question: `Write ${CONFIG_NAME}${others}?` };
}

async function checkedConfig(survey: Survey, terminal: Terminal): Promise<Config> {
  const { tokens, meaning, warnings } = await resolveConfig(draftConfig(survey), survey.folder);
  for (const warning of warnings)
    if (!survey.unreadThemes.some((sentence) => warning.includes(sentence)))
      warn(terminal, warning);

  const invalid = tokens.problems().filter(({ severity }) => severity === 'error').length;
  if (invalid > 0)
    warn(
      terminal,
      `The tokens have ${count(invalid, 'fault')}. "npx design-lint validate" lists them.`,
    );
  terminal.stdout.write(
    `That makes ${count(tokens.all().length, 'token')} in ${count(tokens.themes.length, 'theme')}.\n`,
  );
  const unread = survey.files
    .filter(({ name, standing }) => standing === 'source' && isUnreadStyleFile(name))
    .map(({ name }) => name);
  for (const sentence of describeBlindSpots(findBlindSpots([tokens], unread)))
    terminal.stdout.write(`${sentence}\n`);
  const config = completeConfig(draftConfig(survey), meaning, survey);
  if (config.primaryTheme !== undefined)
    terminal.stdout.write(
      `Your styles were written for the theme ${printable(config.primaryTheme)}, so literals are compared in that.\n`,
    );
  return config;
}

function printConfig(config: Config): string {
  return `${JSON.stringify(config, null, 2)}\n`;
}

async function planStarter(survey: Survey): Promise<Plan> {
  const rootSize = survey.rootFontSize?.size;
  const { files, count: size } = await draftStarter(
    survey.files,
    typeof rootSize === 'number' ? rootSize : BROWSER_FONT_SIZE,
  );
  if (size === 0) {
    throw new UsageError(
      `There are no tokens here, and no design values to make them from. Run init in the project's root, or write ${CONFIG_NAME} with the path of your tokens: { "tokens": "path/to/tokens.json" }`,
    );
  }
  const taken = [...files.keys()].find((name) => existsSync(path.join(survey.folder, name)));
  if (taken)
    throw new UsageError(`${taken} exists, and init overwrites nothing. Move it away first.`);
  return {
    config: {
      ...draftConfig(survey),
      tokens: [STARTER_TOKENS],
      formatters: [
        { name: 'css.variables', output: { directory: path.posix.dirname(STARTER_STYLESHEET) } },
      ],
    },
    files,
    question: `Make ${count(size, 'starter token')} from the values that the code uses most?`,
  };
}

/** An empty answer is a yes; the end of the input is a no. */
async function ask(question: string, { stdin, stdout }: Terminal): Promise<boolean> {
  stdout.write(`${question} [Y/n] `);
  const lines = createInterface({ input: stdin });
  try {
    for await (const answer of lines) return /^(?:y|yes|)$/i.test(answer.trim());
    return false;
  } finally {
    lines.close();
  }
}

async function writeNew(files: ReadonlyMap<string, string>, folder: string): Promise<void> {
  for (const [name, text] of files) {
    const file = path.join(folder, name);
    try {
      await mkdir(path.dirname(file), { recursive: true });
      await writeFile(file, text, { flag: 'wx' });
    } catch (cause) {
      throw new UsageError(`Cannot write ${name}: ${reasonOf(cause)}`, { cause });
    }
  }
}
