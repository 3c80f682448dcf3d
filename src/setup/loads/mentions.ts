import path from 'node:path';
import { componentOr } from '../../text/component-files.js';
import { LineIndex } from '../../text/line-index.js';
import { STYLESHEET_FILE } from '../../text/style-files.js';
import { conditionOfLink, conditionOfImport, type LoadCondition } from './conditions.js';

/** A place where a file asks for another one. */
export interface Mention {
  /** A path, a package or an address, as it is written. */
  readonly source: string;
  readonly kind:
    | 'import'
    /** An `import()`, which only some pages run. */
    | 'lazy'
    /** A path in a page, a config or a server's code. */
    | 'path'
    /** A path that a script only has at hand, as in a list of skins to choose from. */
    | 'name'
    /** A path with a wildcard or a gap that a program fills in. */
    | 'pattern';
  readonly line: number;
  readonly condition?: LoadCondition;
}

type Found = Omit<Mention, 'line'> & { readonly offset: number };

export const MODULE_FILE = componentOr('[cm]?[jt]sx?', 'mdx');

const COMMENT =
  /^[ \t]*(?:\/\/|#\s).*|(?<=^|[\s{;])\/\*[^]*?(?:\*\/|$(?![^]))|<!--[^]*?(?:-->|$(?![^]))|\{#\s.*?#\}/gm;

const SCRIPT_IMPORT = /(?<![@\w.])(from|import|require)\s*(\(\s*)?["'`]([^"'`\n]{1,300})["'`]/g;
const STYLE_IMPORT =
  /@(?:import|use|forward|require)\b[ \t]*(?:\([\w\s,]*\))?\s*((?:["'][^"'\n]+["']\s*,\s*)*[^;\n]+)|\bload-css\(\s*(["'][^"'\n]+)/g;
const STYLE_SOURCE = /(?:^|,\s*)(?:url\(\s*)?["']?([^"'\s(),]+)/g;
const SCRIPT_TAG = /<(?:script|style)\b[^<>]{0,200}?\ssrc=["']?([^"'\s>{]+)/g;

/** Rails names a stylesheet without its ending, and Sprockets does so in a comment. */
const RAILS_TAG = /\bstylesheet_(?:link|pack)_tag[ (]+((?:["'][\w/-]+["'](?:,\s*)?)*)/g;
const SPROCKETS = /^[ \t]*(?:\*|\/\/)=\s*require(_tree|_directory)?\s+["']?([^\s"']+)/gm;

const AS_TEXT = /\?(?:raw|inline)\b|^!*raw-loader!/;

/** A framework's settings may leave out the ending: `css: ['~/assets/main']`. */
const BARE_PATH = /["']((?:[~@.]\/)?(?:[\w-]+\/)*(?:assets|styles?|s?css)(?:\/[\w-]+)+)["']/g;
const STYLESHEET_ENDING = /\.(?:p?css|s[ac]ss|less|styl)(?![\w(]|\.map)/g;
const PATH_BEFORE = /(?:[\p{L}\p{N}_@~$.:/*%[\]+-]|\$?\{+[^{}\n]*\}+|<%=.*?%>)*$/u;
const GAP = /[*{%]/;
const LONGEST_PATH = 200;

const LINKS = /\bhref\b|stylesheet|styleUrl/i;

/** A build's settings name the stylesheets that it writes, too. */
const WRITES = /destination|\bdest\b|out(?:put|file)|write|filename|ignore|exclude/i;

/** Searches the text, since it runs on every file of a repository, in any language. */
export function mentionsIn(file: string, text: string): Mention[] {
  const code = text.replace(COMMENT, (comment) => comment.replace(/[^\r\n]/g, ' '));
  const found = STYLESHEET_FILE.test(file)
    ? [...styleImportsIn(code, file), ...sprocketsIn(text, file)]
    : [...styleImportsIn(code, file), ...scriptImportsIn(code), ...pathsIn(code, file)];

  const lines = new LineIndex(text);
  const mentions = new Map<string, Mention>();
  for (const { source, kind, offset, condition } of found) {
    if (source === '' || mentions.has(source)) continue;
    const { line } = lines.locate(offset);
    mentions.set(source, { source, kind: GAP.test(source) ? 'pattern' : kind, line, condition });
  }
  return [...mentions.values()];
}

function* styleImportsIn(code: string, file: string): Generator<Found> {
  for (const { 0: statement, 1: list, 2: loaded, index: offset } of code.matchAll(STYLE_IMPORT)) {
    const sources = (list ?? loaded ?? '').replace(/\s(?:as|with|show|hide)\b[^]*/, '');
    const mayDepend = STYLESHEET_FILE.test(file) && statement.startsWith('@import');
    const condition = mayDepend ? conditionOfImport(code, offset, sources) : undefined;
    for (const [, source = ''] of sources.matchAll(STYLE_SOURCE))
      yield { source: withStylesheetEnding(source, file), kind: 'import', offset, condition };
  }
}

function* sprocketsIn(text: string, file: string): Generator<Found> {
  for (const { 1: isFolder, 2: name = '', index: offset } of text.matchAll(SPROCKETS)) {
    const folder = path.basename(path.resolve(path.dirname(file), name));
    yield { source: isFolder ? `${folder}/**/*.css` : `${name}.css`, kind: 'import', offset };
  }
}

function* scriptImportsIn(code: string): Generator<Found> {
  for (const { 1: keyword, 2: call, 3: source = '', index: offset } of code.matchAll(
    SCRIPT_IMPORT,
  )) {
    const kind = keyword === 'import' && call ? 'lazy' : 'import';
    yield { source, kind: AS_TEXT.test(source) ? 'name' : kind, offset };
  }
  for (const { 1: source = '', index: offset } of code.matchAll(SCRIPT_TAG))
    yield { source, kind: 'import', offset };
}

function* pathsIn(code: string, file: string): Generator<Found> {
  const isSettings = /\.config\.\w+$/.test(file);
  const isProgram = MODULE_FILE.test(file);
  for (const { 1: names = '', index: offset } of code.matchAll(RAILS_TAG)) {
    for (const name of names.match(/(?<=["'])[\w/-]+/g) ?? ['*'])
      yield { source: `${name}.css`, kind: 'path', offset };
  }
  for (const { 1: source = '', index: offset } of isSettings ? code.matchAll(BARE_PATH) : [])
    yield { source: withStylesheetEnding(source, file), kind: 'path', offset };

  for (const { 0: ending, index: offset } of code.matchAll(STYLESHEET_ENDING)) {
    const before = code
      .slice(Math.max(0, offset - LONGEST_PATH), offset)
      .replace(/^[^]*[\r\n]/, '');
    const start = PATH_BEFORE.exec(before)?.[0] ?? '';
    const lead = before.slice(0, before.length - start.length);
    // In a script, `theme.css` with no quote before it is a member.
    if ((isProgram && !/["'`]/.test(lead)) || WRITES.test(lead)) continue;
    yield {
      source: `${start === '' ? '*' : start}${ending}`,
      kind: isProgram && !isSettings && !LINKS.test(lead) ? 'name' : 'path',
      offset,
      condition: conditionOfLink(code, offset),
    };
  }
}

/** Marks what `@import` and `@use` name as a stylesheet, whose ending they may leave out. */
function withStylesheetEnding(source: string, file: string): string {
  if (source.startsWith('sass:')) return '';
  if (STYLESHEET_FILE.test(source.replace(/[?#].*/, ''))) return source;
  return `${source}?${file.endsWith('.less') ? 'less' : 'scss'}`;
}
