import picocolors from 'picocolors';
import { count, printable } from '../../formatters/terminal-text.js';
import { showPath } from '../config/config-error.js';
import { explain } from '../meaning/explain.js';
import type { TokenMeaning } from '../meaning/token-meaning.js';
import { showPlace } from '../text/line-index.js';
import type { Token } from '../tokens/token.js';
import { swatchOf } from '../values/print/swatch.js';
import { CATEGORIES, isCategory } from '../values/roles.js';
import { openCommandProject } from './open-project.js';
import { alignColumns } from './table.js';
import {
  emit,
  EXIT,
  unknownChoice,
  usesColor,
  warn,
  type CommonOptions,
  type ExitCode,
  type Terminal,
} from './terminal.js';

export interface TokensOptions extends CommonOptions {
  readonly theme?: string;
  readonly type?: string;
  readonly category?: string;
}

const FORMATS = ['table', 'json'];
const MAX_VALUE_WIDTH = 44;

export async function runTokens(options: TokensOptions, terminal: Terminal): Promise<ExitCode> {
  const { format = 'table', theme, type, category } = options;
  if (!FORMATS.includes(format)) throw unknownChoice('format', format, FORMATS);
  if (category !== undefined && !isCategory(category))
    throw unknownChoice('category', category, CATEGORIES);

  const cwd = terminal.cwd();
  const { tokens, meaning } = await openCommandProject(options, terminal).workspace.configOf(cwd);
  for (const { message, source } of tokens.problems())
    warn(terminal, `${showPlace(showPath(source.file, cwd), source)}: ${message}`);

  const listed = tokens
    .all(theme)
    .filter((token) => type === undefined || token.type === type)
    .filter((token) => category === undefined || token.categories.includes(category))
    .map((token) => meaning.of(token));
  const report =
    format === 'json'
      ? `${JSON.stringify(listed.map(toExplainedEntry), null, 2)}\n`
      : formatTable(listed, tokens.themes, usesColor(options, terminal));
  await emit(report, options, terminal);
  return EXIT.clean;
}

export function toEntry(token: Token): object {
  const { id, pointer, type, category, value, css, variable, deprecated } = token;
  const { file, line, column } = token.source;
  return {
    id,
    pointer,
    type,
    category,
    value,
    css,
    variable,
    private: token.private,
    deprecated,
    source: { file, line, column },
  };
}

function toExplainedEntry(meaning: TokenMeaning): object {
  const { token, owner, state = null } = meaning;
  return { ...toEntry(token), owner: owner.join('-') || null, state, why: explain(meaning) };
}

function formatTable(
  tokens: readonly TokenMeaning[],
  themes: readonly string[],
  color: boolean,
): string {
  const { bold, dim } = picocolors.createColors(color);
  const rows = [['Token', 'Value', 'Category', 'Owner', 'Reference', ''], ...tokens.map(toCells)];

  const lines = alignColumns(rows).map(([id, ...rest], index) => {
    const line = [
      id,
      ...(color ? [swatchOf(tokens[index - 1]?.token.css ?? '') ?? '  '] : []),
      ...rest,
    ]
      .join('  ')
      .trimEnd();
    return index === 0 ? bold(line) : line;
  });
  const themeList = themes.length > 1 ? `. Themes: ${printable(themes.join(', '))}` : '';
  return `${lines.join('\n')}\n\n${dim(`${count(tokens.length, 'token')}${themeList}.`)}\n`;
}

function toCells(meaning: TokenMeaning): string[] {
  const { token, owner, state, ownerGround } = meaning;
  const why = explain(meaning);
  const { id, css, category, type, variable, references, aliasOf } = token;
  const value = css ?? '(no CSS form)';
  const notes = [
    aliasOf && `alias of ${aliasOf}`,
    state && `only for ${state}`,
    category && token.categoryGround !== 'name' && `${category}: ${why.category}`,
    ownerGround !== 'name' && `${owner.length > 0 ? 'owned' : 'general'}: ${why.owner}`,
    token.private && 'private',
    token.deprecated && 'deprecated',
  ];
  return [
    id,
    value.length > MAX_VALUE_WIDTH ? `${value.slice(0, MAX_VALUE_WIDTH - 1)}…` : value,
    category ?? (type === null ? '' : `(${type})`),
    owner.join('-'),
    variable ?? references.scss?.variable ?? references.less ?? memberOf(references),
    notes.filter(Boolean).join(', '),
  ].map(printable);
}

function memberOf({ js }: Token['references']): string {
  if (js?.script?.call) return `theme.${js.members[0] ?? ''}(${String(js.script.call.argument)})`;
  return js?.script ? [js.object, ...js.members.slice(js.script.source.path.length)].join('.') : '';
}
