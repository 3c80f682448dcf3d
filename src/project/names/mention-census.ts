import path from 'node:path';
import { STYLESHEET, textsOf } from './repository-files.js';

const STYLE_BLOCK = /<style\b[^>]*>[^]*?<\/style/gi;
const WORD = /[a-z][\w-]{0,60}/gi;
/** An embedded font or picture has more distinct words than all the code around it. */
const BASE64 = /(?<![\w+/])[A-Za-z\d+/]{500,}/g;
const LOAD = /(?:@import|@use|@forward|\bcomposes:)[^;\n]*(?:,\s*["'][^;\n]*)*/g;
const CLASS_ATTRIBUTE = /\bclass(?:Name)?=/;

/** With fewer templates than this, the markup is elsewhere. */
const ENOUGH_TEMPLATES = 5;

/** These are shown only if another file names them, as a route or an entry need not be. */
const IMPORTED = /[\\/]components?[\\/].*\.(?:[jt]sx|svelte)$|\.(?:s[ac]ss|less|css)$/;

/** The same for `nav-item` and `navItem`, as CSS Modules have it. */
const keyOf = (word: string): string => word.replace(/[-_]/g, '').toLowerCase();

/** The words that the code of a repository has, which tell the styles that nothing uses. */
export class MentionCensus {
  /** Each with a file that has it, or `true` if several do. */
  private readonly words = new Map<string, string | true>();
  private templates = 0;

  constructor(files: readonly string[]) {
    for (const { file, text } of textsOf(files)) {
      const loads = text.match(LOAD)?.join() ?? '';
      const code = STYLESHEET.test(file) ? '' : text.replace(STYLE_BLOCK, '');
      if (CLASS_ATTRIBUTE.test(code)) this.templates += 1;
      for (const word of new Set(`${loads} ${code.replace(BASE64, ' ')}`.match(WORD))) {
        const key = keyOf(word);
        this.words.set(key, (this.words.get(key) ?? file) === file ? file : true);
      }
    }
  }

  mayUseClass(name: string): boolean {
    return this.templates < ENOUGH_TEMPLATES || this.words.has(keyOf(name));
  }

  mayLoad(file: string): boolean {
    if (this.templates < ENOUGH_TEMPLATES || !IMPORTED.test(file)) return true;
    const [stem = ''] = path.basename(file).split('.');
    const holder = this.words.get(keyOf(stem));
    return holder !== undefined && holder !== file;
  }
}
