import path from 'node:path';
import { once } from '../data/memoised.js';
import { isStackOverflow } from '../data/stack-overflow.js';
import { specifiersIn } from '../text/specifiers.js';
import { STYLESHEET_FILE } from '../text/style-files.js';
import { TEMPLATE_EXTENSIONS } from '../text/template-extensions.js';
import type { WrittenClasses } from './classes/written-classes.js';
import { NodeStream, type Page } from './node-stream.js';
import { ParseError, TOO_DEEP, type ParsedNode, type ParserSettings } from './nodes.js';
import type { Script, ScriptLanguage } from './scripts/parse-script.js';
import type { StyleLanguage } from './styles/stylesheet.js';

export interface ParsedSource {
  /** In the order of the file. */
  readonly nodes: readonly ParsedNode[];
  /** The syntax trees of its scripts. */
  readonly scripts: readonly Script[];
  readonly classes: readonly WrittenClasses[];
  readonly page?: Page;
}

/** Adds a file's nodes to the stream. Each loads its parser on first use. */
type Language = (stream: NodeStream) => Promise<readonly Script[]>;

// Node looks a module up anew for each `import()`, which takes longer than a small file does.
const loadStyles = once(() => import('./styles/stylesheet.js'));
const loadScripts = once(() => import('./scripts/script-file.js'));
const loadHtml = once(() => import('./markup/html.js'));
const loadAstro = once(() => import('./markup/astro.js'));
const loadVue = once(() => import('./markup/vue.js'));
const loadSvelte = once(() => import('./markup/svelte.js'));

function stylesheet(language: StyleLanguage): Language {
  return async (stream) => {
    const { readStylesheet } = await loadStyles();
    const renamesKeyframes = /\.module\.\w+$/.test(stream.filename);
    await readStylesheet(stream, { language, range: [0, stream.text.length], renamesKeyframes });
    return [];
  };
}

function script(language: ScriptLanguage): Language {
  return async (stream) => (await loadScripts()).readScriptFile(stream, language);
}

const html: Language = async (stream) => (await loadHtml()).readHtml(stream);

const LANGUAGES: ReadonlyMap<string, Language> = new Map<string, Language>([
  ['.css', stylesheet('css')],
  ['.pcss', stylesheet('css')],
  ['.scss', stylesheet('scss')],
  ['.sass', stylesheet('sass')],
  ['.less', stylesheet('less')],
  ['.styl', stylesheet('stylus')],
  ['.js', script('js')],
  ['.jsx', script('js')],
  ['.mjs', script('js')],
  ['.cjs', script('js')],
  ['.ts', script('ts')],
  ['.mts', script('ts')],
  ['.cts', script('ts')],
  ['.tsx', script('tsx')],
  ...['html', 'htm', ...TEMPLATE_EXTENSIONS].map((name) => [`.${name}`, html] as const),
  ['.astro', async (stream) => (await loadAstro()).readAstro(stream)],
  ['.vue', async (stream) => (await loadVue()).readVue(stream)],
  ['.svelte', async (stream) => (await loadSvelte()).readSvelte(stream)],
]);

function languageOf(filename: string): Language | undefined {
  if (/\.blade\.php$/i.test(filename)) return html;
  return LANGUAGES.get(path.extname(filename).toLowerCase());
}

export function canParse(filename: string): boolean {
  return languageOf(filename) !== undefined;
}

/**
 * Without `needsStructure`, imports, elements and the trees of scripts may be left out.
 * @throws {ParseError} if the text is not valid in the language that its name tells.
 */
export async function parseSource(
  text: string,
  filename: string,
  settings: ParserSettings = {},
  needsStructure = true,
): Promise<ParsedSource> {
  const syntax = STYLESHEET_FILE.test(filename)
    ? []
    : await settings.findSyntax?.(specifiersIn(text), settings.dependencies);
  const stream = new NodeStream(text, filename, settings, syntax, needsStructure);
  try {
    const scripts = (await languageOf(filename)?.(stream)) ?? [];
    return { nodes: stream.inSourceOrder(), scripts, classes: stream.classes, page: stream.page };
  } catch (error) {
    if (isStackOverflow(error)) throw new ParseError(TOO_DEEP, 0);
    // A parser that stumbles over one file must not stop the others.
    if (error instanceof TypeError)
      throw new ParseError(`The parser has failed on it: ${error.message}`, 0);
    throw error;
  }
}
