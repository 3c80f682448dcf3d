import type { ResolvedConfig } from '../../config/resolved-config.js';
import { COMPONENT_WORDS, isSpecific, stemOf } from '../../meaning/vocabulary.js';
import { DESIGN_PACKAGE, DESIGN_SYSTEM, SUPPLIED_NAMES } from '../../stacks/supplied-names.js';
import { packageNameOf } from '../../text/package-paths.js';
import { splitWords } from '../../text/words.js';
import { isTool, type Dependency } from './dependencies.js';
import type { OutsideStyles } from './outside-styles.js';

/** What can be told of the names that a package's dependencies bring, without reading their files. */
export class Suppliers {
  private readonly names: readonly string[];
  private readonly absent: readonly Dependency[];
  private open: boolean | undefined;

  constructor(
    dependencies: readonly Dependency[],
    private readonly outside: OutsideStyles,
    private readonly config: ResolvedConfig,
  ) {
    const linked = outside.missing.flatMap((source) =>
      source.includes('//')
        ? source.split('/').map((part) => part.replace(/@[\d^~l].*|\..*/, ''))
        : [],
    );
    this.absent = dependencies.filter((dependency) => !dependency.folder && !isTool(dependency));
    this.names = [...dependencies.map(({ name }) => name), ...linked];
  }

  /** Whether some package that could set a variable is not there to be read. */
  get isIncomplete(): boolean {
    return this.absent.length > 0;
  }

  /** Whether the project loads styles that are not at hand, and that may define anything. */
  get isOpen(): boolean {
    const { missing, awaitsBuild } = this.outside;
    return (this.open ??=
      awaitsBuild ||
      missing.some((source) => this.mayBringAnyName(source)) ||
      this.absent.some(({ name }) => DESIGN_SYSTEM.test(name) && !this.isKnown(name)));
  }

  maySet(variable: string): boolean {
    const { stacks, tokens } = this.config;
    // The reader of a library's theme has told its variables one by one.
    const read = (tokens.contents.libraries ?? []).flatMap(
      ({ name, otherVariables, tokenCount }) =>
        otherVariables && tokenCount > 0
          ? stacks.entries.filter((entry) => entry.name === name)
          : [],
    );
    if (read.some(({ prefix }) => prefix !== undefined && variable.startsWith(prefix)))
      return false;

    return (
      stacks.among(this.names).some(({ prefix }) => prefix && variable.startsWith(prefix)) ||
      this.supplied().some(({ variables }) => variables?.test(variable)) ||
      this.isNamedAfterPackage(splitWords(variable))
    );
  }

  mayHaveClass(name: string, plugins: Iterable<string>): boolean {
    const isUnknownPlugin = (specifier: string): boolean => {
      const plugin = packageNameOf(specifier);
      return this.names.includes(plugin) && !this.isKnown(plugin);
    };
    return (
      this.isOpen ||
      [...plugins].some(isUnknownPlugin) ||
      this.supplied().some(({ classes }) => classes?.test(name))
    );
  }

  /** `--van-gap` may be of `vant`, `--rdp-gap` of `react-day-picker`, and `--font-geist` of `geist`. */
  private isNamedAfterPackage(words: readonly string[]): boolean {
    const [first = ''] = words;
    const marks = first.length > 1 && !isPlainWord(first) ? this.names.flatMap(marksOf) : [];
    return (
      marks.some((mark) => mark.startsWith(first)) ||
      words.some((word) => !isPlainWord(word) && this.names.includes(word))
    );
  }

  private mayBringAnyName(source: string): boolean {
    if (source.includes('//')) return /token|theme|design|variables/.test(source);
    const name = packageNameOf(source);
    const isDesign =
      DESIGN_PACKAGE.test(name) || /token|variables|vars|colors|tailwind|theme\.css$/.test(source);
    return isDesign && this.names.includes(name) && !this.isKnown(name);
  }

  private supplied(): typeof SUPPLIED_NAMES {
    return SUPPLIED_NAMES.filter(({ packages }) => this.names.some((name) => packages.test(name)));
  }

  private isKnown(name: string): boolean {
    const scope = `${name.split('/')[0] ?? ''}/`;
    return (
      SUPPLIED_NAMES.some(({ packages }) => packages.test(name)) ||
      this.config.stacks
        .among(this.names)
        .some(({ prefix, dependency }) => prefix && `${dependency}/`.startsWith(scope))
    );
  }
}

/** What a package may start its variables with: a word of its name, or its initials. */
function marksOf(name: string): string[] {
  const words = splitWords(name);
  const initials = splitWords(name.replace(/^@.*\//, '')).map((word) => word.charAt(0));
  return [...words, words.join(''), ...(initials.length > 1 ? [initials.join('')] : [])];
}

/** Whether any team may start a name with a word, so that it is no library's mark. */
export function isPlainWord(word: string): boolean {
  return (
    word.length > 1 && word !== 'md' && (!isSpecific(word) || COMPONENT_WORDS.has(stemOf(word)))
  );
}
