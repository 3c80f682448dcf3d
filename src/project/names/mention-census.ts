import path from 'node:path';
import { STYLE_BLOCK, STYLESHEET_FILE } from '../../text/style-files.js';
import { textsOf, type TextFile } from './repository-files.js';

const WORD = /[a-z][a-z\d]{0,60}/g;
/** An embedded font or picture has more distinct words than all the code around it. */
const BASE64 = /(?<![\w+/])[A-Za-z\d+/]{500,}/g;
const LONG_LINE = /^.{500}/m;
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
  private readonly unread: Iterator<TextFile, undefined>;
  private templates = 0;

  /** @param files those that are likeliest to have a word first, as only a no needs all to be read */
  constructor(files: Iterable<string>) {
    this.unread = textsOf(files);
  }

  mayUseClass(name: string): boolean {
    return this.mayHave(name, () => true);
  }

  mayLoad(file: string): boolean {
    const [stem = ''] = path.basename(file).split('.');
    return !IMPORTED.test(file) || this.mayHave(stem, (holder) => holder !== file);
  }

  private mayHave(word: string, counts: (holder: string | true) => boolean): boolean {
    const key = keyOf(word);
    do {
      const holder = this.words.get(key);
      if (holder !== undefined && counts(holder)) return true;
    } while (this.readNext());
    return this.templates < ENOUGH_TEMPLATES;
  }

  private readNext(): boolean {
    const { value: found } = this.unread.next();
    if (!found) return false;

    const { file, text } = found;
    const loads = text.match(LOAD)?.join() ?? '';
    const code = STYLESHEET_FILE.test(file) ? '' : text.replace(STYLE_BLOCK, '');
    if (CLASS_ATTRIBUTE.test(code)) this.templates += 1;
    const prose = LONG_LINE.test(code) ? code.replace(BASE64, ' ') : code;
    for (const key of new Set(keyOf(`${loads} ${prose}`).match(WORD)))
      this.words.set(key, (this.words.get(key) ?? file) === file ? file : true);
    return true;
  }
}
