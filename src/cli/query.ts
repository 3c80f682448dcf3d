import { printable } from '../../formatters/terminal-text.js';
import { showPath } from '../config/config-error.js';
import type { Dsql } from '../engine/dsql.js';
import type { Project } from '../project/project.js';
import { createDsql } from '../query/dsql.js';
import { showPlace } from '../text/line-index.js';
import { didYouMean } from '../text/spelling.js';
import type { Token } from '../tokens/token.js';
import { parseColor } from '../values/color.js';
import { openCommandProject } from './open-project.js';
import { alignColumns } from './table.js';
import {
  emit,
  EXIT,
  unknownChoice,
  UsageError,
  type CommonOptions,
  type ExitCode,
  type Terminal,
} from './terminal.js';
import { toEntry } from './tokens.js';

export interface QueryOptions extends CommonOptions {
  readonly property?: string;
  readonly type?: string;
}

interface Question {
  readonly subject: readonly string[];
  readonly options: QueryOptions;
  readonly dsql: Dsql;
  readonly project: Project;
}

/** The same answer for scripts and for people. */
interface Answer {
  readonly data: unknown;
  readonly rows: readonly (readonly string[])[];
}

const FORMATS = ['text', 'json'];

const ANSWERS: ReadonlyMap<string, (question: Question) => Promise<Answer>> = new Map([
  ['closest', closest],
  ['for-property', forProperty],
  ['token', token],
  ['deprecated', deprecated],
  ['usages', usages],
  ['rules', rules],
  ['components', components],
]);

export async function runQuery(
  name: string,
  subject: readonly string[],
  options: QueryOptions,
  terminal: Terminal,
): Promise<ExitCode> {
  const { format = 'text' } = options;
  if (!FORMATS.includes(format)) throw unknownChoice('format', format, FORMATS);
  const answer = ANSWERS.get(name);
  if (!answer) throw unknownChoice('question', name, [...ANSWERS.keys()]);

  const project = openCommandProject(options, terminal);
  const { data, rows } = await answer({
    subject,
    options,
    project,
    dsql: createDsql(project.querySource()),
  });
  const lines = alignColumns(rows.map((row) => row.map(printable))).map(
    (row) => `${row.join('  ').trimEnd()}\n`,
  );

  if (format === 'text' && rows.length === 0) terminal.stderr.write('Nothing matches.\n');
  await emit(
    format === 'json' ? `${JSON.stringify(data, null, 2)}\n` : lines.join(''),
    options,
    terminal,
  );
  return EXIT.clean;
}

function required([first]: readonly string[], example: string): string {
  if (first === undefined)
    throw new UsageError(`Say what to look for, as in: design-lint query ${example}`);
  return first;
}

function cellsOf({ id, variable, css }: Token): string[] {
  return [id, variable ?? '', css ?? ''];
}

async function findToken(
  { subject, project: { workspace } }: Question,
  example: string,
): Promise<Token> {
  const name = required(subject, example);
  const { tokens } = await workspace.configOf(workspace.cwd);
  const variable = name.replace(/^var\((.*)\)$/, '$1');
  const found =
    tokens.get(name) ?? tokens.byVariable(variable) ?? tokens.byVariable(`--${variable}`);
  if (!found)
    throw new UsageError(
      `There is no token "${name}".${didYouMean(
        name,
        tokens.all().map(({ id }) => id),
      )}`,
    );
  return found;
}

async function closest({ subject, options, dsql }: Question): Promise<Answer> {
  required(subject, "closest '#3b82f6' --property color");
  const value = subject.join(' ');
  const ranked = await dsql
    .tokens(options.type)
    .closest(value, options.property ?? (parseColor(value) ? 'color' : ''));
  return {
    data: ranked.map((match) => ({ ...match, token: toEntry(match.token) })),
    rows: ranked.map((match) => [
      ...cellsOf(match.token),
      match.distanceMetric === 'exact'
        ? 'equal'
        : `${(Math.floor(match.confidence * 1000) / 10).toFixed(1)}%`,
    ]),
  };
}

async function forProperty({ subject, options, dsql }: Question): Promise<Answer> {
  const tokens = await dsql
    .tokens(options.type)
    .forProperty(required(subject, 'for-property font-size'));
  return { data: tokens.map(toEntry), rows: tokens.map(cellsOf) };
}

async function token(question: Question): Promise<Answer> {
  const found = await findToken(question, 'token color.brand');
  const { workspace } = question.project;
  const { tokens } = await workspace.configOf(workspace.cwd);
  const { id, aliasOf, description, replacement, source } = found;
  const themes = Object.fromEntries(
    tokens.themes.map((theme) => [theme, tokens.get(id, theme)?.css ?? null]),
  );

  const facts = {
    id,
    type: found.type,
    category: found.category,
    variable: found.variable,
    ...Object.fromEntries(
      Object.entries(themes).map(([theme, css]) => [
        theme === 'default' ? 'value' : `in ${theme}`,
        css,
      ]),
    ),
    'alias of': aliasOf,
    description,
    private: found.private && 'yes',
    deprecated: found.deprecated && (replacement ? `use ${replacement}` : 'yes'),
    source: showPlace(showPath(source.file, workspace.cwd), source),
  };
  return {
    data: { ...toEntry(found), aliasOf, description, replacement, themes },
    rows: Object.entries(facts).flatMap(([label, text]) => (text ? [[label, text]] : [])),
  };
}

async function deprecated({ options, dsql }: Question): Promise<Answer> {
  const found = await dsql.tokens(options.type).deprecated();
  return {
    data: found.map((item) => ({ ...item, token: toEntry(item.token) })),
    rows: found.map((item) => [
      item.token.id,
      item.entry.replacement ?? '(no replacement)',
      item.entry.reason ?? '',
    ]),
  };
}

async function usages(question: Question): Promise<Answer> {
  const { id } = await findToken(question, 'usages color.brand');
  const { project, subject } = question;
  const { usage } = await project.lintFiles(
    { paths: subject.length > 1 ? subject.slice(1) : [project.workspace.homeFolder()] },
    { tracksUsage: true },
  );

  const data = [...usage].flatMap(([file, { uses = [] }]) =>
    uses
      .filter((use) => use.id === id)
      .map(({ line, column, text }) => ({ file, line, column, text })),
  );
  const rows = data.map(({ file, line, column, text }) => [
    showPlace(showPath(file, project.workspace.cwd), { line, column }),
    text,
  ]);
  return { data, rows };
}

async function rules({ options, dsql }: Question): Promise<Answer> {
  const data = await dsql.rules(options.type).all();
  return {
    data,
    rows: data.map(({ id, enabled, fixable, description }) => [
      id,
      enabled ? 'on' : 'off',
      fixable ? 'fixes' : '',
      description,
    ]),
  };
}

async function components({ dsql }: Question): Promise<Answer> {
  const data = await dsql.components().all();
  const rows = data.map((item) => [
    item.name,
    item.package ?? '',
    item.deprecated ? `deprecated${item.replacement ? `: use ${item.replacement}` : ''}` : '',
  ]);
  return { data, rows };
}
