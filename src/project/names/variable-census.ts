import { STYLESHEET_FILE } from '../../text/style-files.js';
import { splitWords } from '../../text/words.js';
import { findBuiltVariables, isOpenPattern, matchesPattern } from '../../values/name-patterns.js';
import { findDefinedVariables } from '../../values/variable-definitions.js';
import { KeySet, keysIn } from './key-sets.js';
import { textsOf } from './repository-files.js';

const NEEDED = /\bvar\(\s*(--[\w-]+)\s*\)|-\((?:[\w-]+:)?(--[\w-]+)\)/g;
const THEME_FILE = /token|theme|palette|colou?r|design|variables|vars|skin|scheme|styl|brand/i;
const DATA_FILE = /\.(?:json[5c]?|ya?ml|toml|tokens)$/i;
const COLORS = /(?:#[\da-f]{3,8}\b[^#]*){3}/i;
const SETS_STYLES = /setProperty|:root|style|css/i;

/** What the files of a repository do with custom properties. */
export class VariableCensus {
  /** Each with the number of files that set it. */
  readonly defined = new Map<string, number>();
  /** Those that are read with no fallback, each with the number of files that do. */
  readonly needed = new Map<string, number>();
  private readonly patterns = new Set<string>();
  private readonly themeFiles: string[] = [];
  private buildsAnyName = false;
  private allKeys: ReadonlySet<string> | undefined;
  private keySets: readonly KeySet[] | undefined;

  constructor(private readonly files: readonly string[]) {
    for (const { file, text } of textsOf(files)) {
      for (const name of findDefinedVariables(text))
        this.defined.set(name, (this.defined.get(name) ?? 0) + 1);
      const read = Array.from(text.matchAll(NEEDED), ([, name, inClass]) => name ?? inClass ?? '');
      for (const name of new Set(read)) this.needed.set(name, (this.needed.get(name) ?? 0) + 1);

      const built = text.includes('--') ? findBuiltVariables(text) : [];
      for (const pattern of built) if (!isOpenPattern(pattern)) this.patterns.add(pattern);
      // The flags of a command are put together in the same way.
      const isOpen =
        built.some(isOpenPattern) && (STYLESHEET_FILE.test(file) || SETS_STYLES.test(text));
      this.buildsAnyName ||= isOpen;

      const hasKeys = !STYLESHEET_FILE.test(file) || /[$@][\w-]+\s*:|@include\b/.test(text);
      const isTheme = THEME_FILE.test(file.split(/[\\/]/).slice(-3).join()) || COLORS.test(text);
      if (isOpen || (hasKeys && isTheme)) this.themeFiles.push(file);
    }
  }

  /** Whether a file may put a name together. */
  mayBuild(name: string): boolean {
    if ([...this.patterns].some((pattern) => matchesPattern(pattern, name))) return true;

    // A tool may make variables of data. It takes a loop in the project to make them of code.
    this.keySets ??= Array.from(
      textsOf(this.themeFiles.filter((file) => this.buildsAnyName || DATA_FILE.test(file))),
      ({ text }) => new KeySet(text),
    );
    const words = splitWords(name);
    const unprefixed = words.length > 2 ? words.slice(1) : [];
    if (this.keySets.some((keys) => keys.spells(words) || keys.spells(unprefixed))) return true;

    // Any file may hand the loop a whole name.
    if (!this.buildsAnyName) return false;
    this.allKeys ??= new Set(Array.from(textsOf(this.files), ({ text }) => keysIn(text)).flat());
    return words.length > 1 && this.allKeys.has(words.join(''));
  }
}
