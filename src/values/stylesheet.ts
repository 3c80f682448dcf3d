import type { Root } from 'postcss';
import { once } from '../data/memoised.js';

/** The languages that PostCSS parses. `lenient` is CSS read as forgivingly as a browser does. */
export type StylesheetLanguage = 'css' | 'scss' | 'less' | 'lenient';

export type ParseStylesheet = (code: string) => Root;

/** A stylesheet that does not parse. */
export class StylesheetSyntaxError extends Error {
  constructor(
    message: string,
    readonly offset: number,
  ) {
    super(message);
  }
}

type PostcssParse = (code: string, options: { map: false; from: undefined }) => unknown;

const LOADERS: Readonly<Record<StylesheetLanguage, () => Promise<PostcssParse | undefined>>> = {
  css: once(async () => (await import('postcss')).parse),
  scss: once(async () => (await import('postcss-scss')).parse),
  less: once(loadLessParser),
  lenient: once(async () => (await import('postcss-safe-parser')).default),
};

/** The package's own `parse` goes on to mend positions after comments, in quadratic time. */
async function loadLessParser(): Promise<PostcssParse> {
  const { Input } = await import('postcss');
  const { default: LessParser } = await import('postcss-less/lib/LessParser.js');
  return (code, options) => {
    const parser = new LessParser(new Input(code, options));
    parser.parse();
    return parser.root;
  };
}

/** Loads the parser of one language. It takes code without comments: see `extractComments`. */
export async function loadStylesheetParser(language: StylesheetLanguage): Promise<ParseStylesheet> {
  const parse = await LOADERS[language]();
  if (!parse) throw new TypeError(`The ${language} syntax has no parser.`);

  return (code) => {
    try {
      // PostCSS would drop a leading byte-order mark, and every offset would be one short.
      return parse(code.replace(/^[\uFEFF\uFFFE]/, ' '), { map: false, from: undefined }) as Root;
    } catch (error) {
      const { reason, message, input } = error as Error & {
        reason?: string;
        input?: { offset?: number };
      };
      throw new StylesheetSyntaxError(reason ?? message, input?.offset ?? 0);
    }
  };
}
