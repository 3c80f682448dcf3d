import path from 'node:path';
import { isInside } from '../../config/files/file-globs.js';
import { textOrNothing } from '../../config/files/text-file.js';
import { speaksOfTheme } from '../../values/selectors.js';
import { specifiersIn } from '../../text/specifiers.js';
import { STYLE_BLOCK, STYLESHEET_FILE } from '../../text/style-files.js';
import { splitWords } from '../../text/words.js';
import { findBuiltClasses, matchesPattern } from '../../values/name-patterns.js';
import { classesIn, findStyledClasses } from '../../values/styled-classes.js';
import { KeySet } from './key-sets.js';
import { textsOf, type TextFile } from './repository-files.js';

const INDENTED = /\.(?:sass|styl|sss)$|\blang=["'](?:sass|styl)/;
/** In a script, a selector is a key of a style, a part of a template, or what is searched for. */
const SELECTOR_CLASS = /(?<=["'`\s&>,(])(?:[a-z]+)?(?:\.[a-z][\w]*-[\w-]+)+/g;

const UTILITY = /@utility\s+([^\s{]+)/g;
const THEME_BLOCK = /@theme\b[^{};]*\{((?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*)\}/g;
const PLUGIN = /@plugin\s+["']([^"']+)/g;
const PLUGIN_API = /\b(?:add|match)(?:Utilities|Components)\b|tailwindcss\/plugin/;
/** The config of a framework, or a page, may have Tailwind's inside it. */
const INLINE_CONFIG = /\btheme\s*:\s*\{/;
const CONFIG_FILE = /tailwind[^\\/]*\.[cm]?[jt]s$/;
const MAY_BE_PLUGIN = /tailwind|\btw|plugin|preset|ui\b|theme/;

/** The classes that the files of a repository give a meaning, apart from those of the tokens' Tailwind theme. */
export class ClassCensus {
  /** Those that a rule for one theme styles. */
  readonly themed = new Set<string>();
  private readonly names = new Set<string>();
  private readonly patterns = new Set<string>();
  private readonly themeVariables = new Set<string>();
  private readonly keySets: KeySet[] = [];
  private readonly unreadConfigs: string[] = [];
  /** The packages that Tailwind is told to run. */
  readonly plugins = new Set<string>();

  constructor(
    files: Iterable<string>,
    private readonly tokenFiles: ReadonlySet<string>,
  ) {
    for (const found of textsOf(files)) {
      const { file, text } = found;
      if (STYLESHEET_FILE.test(file)) this.readStyles(found);
      else this.readCode(found);
      if (INDENTED.test(file) || INDENTED.test(text)) this.add(classesIn(text));
    }
  }

  has(utility: string, key: string): boolean {
    const name = `${utility}-${key}`;
    return (
      this.names.has(name) ||
      [...this.patterns].some((pattern) => matchesPattern(pattern, name)) ||
      [...this.themeVariables].some((variable) => variable.endsWith(`-${key}`)) ||
      this.keySets.some((keys) => keys.spells(splitWords(key)) || keys.spells(splitWords(name)))
    );
  }

  /** Whether a config of Tailwind that is no token source stands nearer to a file than any that is. */
  hasOtherConfigFor(file: string): boolean {
    const depthOf = (configs: Iterable<string>): number =>
      Math.max(
        0,
        ...Array.from(configs, (config) => path.dirname(config))
          .filter((folder) => isInside(folder, file))
          .map(({ length }) => length),
      );
    const read = [...this.tokenFiles].filter((source) => CONFIG_FILE.test(source));
    return depthOf(this.unreadConfigs) > depthOf(read);
  }

  private add(names: Iterable<string>): void {
    for (const name of names) (name.includes('*') ? this.patterns : this.names).add(name);
  }

  private readStyles({ file, text }: TextFile): void {
    const { all, themed } = findStyledClasses(text);
    this.add(all);
    this.add(Array.from(text.matchAll(UTILITY), ([, name = '']) => name));
    const isForTheme = speaksOfTheme(file.split(path.sep).slice(-2).join());
    for (const name of isForTheme ? all : themed) this.themed.add(name);
    for (const [, name = ''] of text.matchAll(PLUGIN)) {
      if (!name.startsWith('.')) this.plugins.add(name);
      else this.readPlugin(textOrNothing(path.resolve(path.dirname(file), name)));
    }

    for (const [, block = ''] of this.tokenFiles.has(file) ? [] : text.matchAll(THEME_BLOCK))
      for (const name of block.match(/--[\w-]+(?=\s*:)/g) ?? []) this.themeVariables.add(name);
  }

  private readCode({ file, text }: TextFile): void {
    for (const [, css = ''] of text.matchAll(STYLE_BLOCK)) this.readStyles({ file, text: css });
    this.add(classesIn(text.match(SELECTOR_CLASS)?.join() ?? ''));
    if (text.includes('${')) this.add(findBuiltClasses(text));

    const isUnread = CONFIG_FILE.test(file) && !this.tokenFiles.has(file);
    if (isUnread) this.unreadConfigs.push(file);
    const isInline =
      !CONFIG_FILE.test(file) && text.includes('tailwind') && INLINE_CONFIG.test(text);
    if (isUnread || isInline || PLUGIN_API.test(text)) this.readPlugin(text);
    else if (CONFIG_FILE.test(file)) this.notePlugins(text);
  }

  /** It is not run, so any of its keys may become a class. */
  private readPlugin(text: string): void {
    this.keySets.push(new KeySet(text));
    this.notePlugins(text);
  }

  private notePlugins(text: string): void {
    for (const specifier of specifiersIn(text))
      if (/^(?:@\w|[a-z])/.test(specifier) && MAY_BE_PLUGIN.test(specifier))
        this.plugins.add(specifier);
  }
}
