import { groupBy } from '../data/group-by.js';
import type { CodeFile } from './code.js';

/** A file's reads of one custom property, or of one part of a theme. */
export interface Read {
  readonly name: string;
  readonly file: CodeFile;
}

/** What libraries use to pass values between their own classes. */
const PLUMBING = /^--(?:tw|radix|reka|bits|un|headlessui)-/;

const THEME_MEMBER =
  /\b(?:theme|tokens?|vars)\.(\w*?(?:colou?r|palette|spac|radi|shadow|font|typography|padding|margin|border)\w*)/gi;

const SASS_DECLARATION = /\$[\w-]+\s*:|@(?:mixin|function|each|for)\b[^{]*/g;

/** A design value that the code sets and this many files read is part of a theme, and no component's. */
const SHARED_BY = 3;
const DESIGN_WORD =
  /colou?r|b(?:ack)?g|fg|text|primary|accent|brand|surface|border|spac|gap|radi|shadow|font|gr[ae]y/i;

/** The reads of design values that come from outside the file's own component. */
export function sharedReadsIn(code: readonly CodeFile[]): Read[] {
  const defined = new Set(code.flatMap((file) => [...file.defined]));
  const variables = code.flatMap((file) =>
    [...file.variables].flatMap((name) =>
      name.startsWith('--') &&
      !name.endsWith('-') &&
      !PLUMBING.test(name) &&
      !file.defined.has(name)
        ? { name, file }
        : [],
    ),
  );
  const shared = [...groupBy(variables, ({ name }) => name)].flatMap(([name, reads]) =>
    !defined.has(name) || (reads.length >= SHARED_BY && DESIGN_WORD.test(name)) ? reads : [],
  );
  const members = code.flatMap((file) =>
    Array.from(new Set(file.text.match(THEME_MEMBER)), (name) => ({ name, file })),
  );
  return [...shared, ...members];
}

/** The reads of design values from Sass variables that no file declares, as those of a package that is not installed. */
export function undeclaredSassReadsIn(code: readonly CodeFile[]): Read[] {
  const sheets = code.filter(({ file }) => /\.s[ac]ss$/.test(file));
  const declared = new Set(
    sheets.flatMap(({ text }) =>
      (text.match(SASS_DECLARATION) ?? []).flatMap((found) => found.match(/\$[\w-]+/g) ?? []),
    ),
  );
  return sheets.flatMap((file) =>
    [...file.variables].flatMap((name) =>
      name.startsWith('$') && !declared.has(name) && DESIGN_WORD.test(name) ? { name, file } : [],
    ),
  );
}

/** Whether so much is read that the project has a theme somewhere. */
export function amountsToTheme(reads: readonly Read[]): boolean {
  return reads.length >= 6 && new Set(reads.map(({ name }) => name)).size >= 3;
}
