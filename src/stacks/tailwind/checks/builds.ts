import type { Attempt, Check } from '../../../safety/attempt.js';
import { alphaToKeep, referenceOf } from '../../../safety/references.js';
import { contains } from '../../../text/range.js';
import { STYLESHEET_FILE } from '../../../text/style-files.js';
import type { TailwindTheme, ThemeEntry } from '../../../values/tailwind.js';
import { buildsOf, type Build } from '../builds/builds.js';
import { isNamed, type OwnClass } from '../builds/own-classes.js';
import { entryOf } from '../scales.js';

/** What the class or the `theme()` of a token finds in a theme. */
function entryIn({ token, site }: Attempt, theme: TailwindTheme): ThemeEntry | undefined {
  const { scale = '', key = '' } = token?.references.tailwind ?? {};
  return site.utility
    ? theme.classes.soleMeaningOf(site.utility.name, key)
    : entryOf(scale, key, theme);
}

function resultOf(attempt: Attempt, theme: TailwindTheme): string | undefined {
  const entry = entryIn(attempt, theme);
  return entry && [entry.scale, entry.value, entry.alsoSets].join();
}

/** The first build in which the token's key does not give what the token sources say. */
function firstOther(attempt: Attempt): Build | undefined {
  const { tailwind } = attempt.file.tokens.contents;
  const wanted = tailwind && resultOf(attempt, tailwind);
  return buildsAt(attempt).find(({ theme, isOpen }) => {
    const result = resultOf(attempt, theme);
    // An import that was not found may be that of the token's source.
    return result === undefined ? !isOpen || attempt.token?.isBuiltIn : result !== wanted;
  });
}

const isInMarkup = ({ site }: Attempt): boolean => site.utility?.isApplied === false;

/** Those that compile the place. */
function buildsAt(attempt: Attempt): readonly Build[] {
  const { forMarkup = [], forSheets = [] } = buildsOf(attempt.file) ?? {};
  if (isInMarkup(attempt)) return forMarkup;
  return forSheets.find(({ range }) => contains(range, attempt.part.range[0]))?.builds ?? [];
}

const sheetHasTheme: Check = {
  name: 'sheet-has-theme',
  kinds: ['tailwind'],
  objection(attempt) {
    const other = isInMarkup(attempt) ? undefined : firstOther(attempt);
    if (!other) return undefined;
    if (other.entry !== undefined)
      return `This is compiled as a part of ${other.entry}, whose theme lacks that or gives it another value.`;
    return other.theme.version === 4 && resultOf(attempt, other.theme) === undefined
      ? 'Tailwind compiles this stylesheet by itself, without that part of your theme. Bring it in with @reference first.'
      : 'This stylesheet has a theme of its own, which lacks that or gives it another value.';
  },
};

/** An entry that gives a key another value. Its variables hold in other stylesheets too, over their fallbacks. */
function entryWithOtherKey(attempt: Attempt): Build | undefined {
  if (isInMarkup(attempt)) return firstOther(attempt);
  const { tailwind } = attempt.file.tokens.contents;
  const wanted = tailwind && resultOf(attempt, tailwind);
  return buildsOf(attempt.file)?.forMarkup.find(
    ({ theme }) => theme.version === 4 && (resultOf(attempt, theme) ?? wanted) !== wanted,
  );
}

/** An entry that lacks or changes the token's variable, or one that its value is made of. */
function entryWithOtherVariable({ file, variable, token }: Attempt): Build | undefined {
  const { tokens } = file;
  const ids = new Set(token?.dependencies);
  for (const id of ids) for (const other of tokens.get(id)?.dependencies ?? []) ids.add(other);
  const names = [variable, ...Array.from(ids, (id) => tokens.get(id)?.variable ?? '')];

  return buildsOf(file)?.forMarkup.find(({ theme: { declared }, isOpen }) =>
    names.some((name) => {
      const value = tokens.contents.tailwind?.declared.get(name);
      return value !== undefined && (declared.has(name) ? declared.get(name) !== value : !isOpen);
    }),
  );
}

const entryHasTheme: Check = {
  name: 'entry-has-theme',
  isDoubt: true,
  kinds: ['tailwind', 'css'],
  objection(attempt) {
    const { entry } =
      (attempt.kind === 'css' ? entryWithOtherVariable(attempt) : entryWithOtherKey(attempt)) ?? {};
    return (
      entry &&
      `With the theme of ${entry} that is missing, or has another value. List that file as your tokens.`
    );
  },
};

/** Under `@reference`, a class has its variable's value as a fallback, but not those of the variables in that. */
const aliasIsDeclared: Check = {
  name: 'alias-is-declared',
  isDoubt: true,
  kinds: ['tailwind'],
  objection(attempt) {
    const { token, file } = attempt;
    // The entry makes the class of a component's `@apply` too, with its variables.
    const isSearched = !isInMarkup(attempt) && !STYLESHEET_FILE.test(file.path);
    if (isSearched && file.tokens.contents.tailwind?.searchesAllFiles) return undefined;
    if (token?.variable && token.references.emitted === undefined) return undefined;
    const missing = buildsAt(attempt)
      .flatMap(({ theme }) => entryIn(attempt, theme)?.needs ?? [])
      .find((name) => file.tokens.byVariable(name)?.references.emitted);
    return (
      missing &&
      `That class needs ${missing}, which Tailwind may not declare for it. Put it in "@theme static".`
    );
  },
};

/** Whether a class of the project's own applies to the arbitrary class, or to the one in its place. */
function isAffectedBy(attempt: Attempt): (own: OwnClass, file: string) => boolean {
  const { site, part, token, kind, negated, file } = attempt;
  const { written = '', before = '', after = '', isApplied } = site.utility ?? {};
  const theme = file.tokens.contents.tailwind;
  const alpha = alphaToKeep(kind, token, part, site);
  const reference = token && referenceOf(kind, { references: token.references, negated }, alpha);
  const next = kind === 'tailwind' && reference && site.spell(part, reference)?.text;
  const classes = [written, ...(next ? [next] : [])];
  // Tailwind 3 puts its prefix before a plugin's classes too.
  const bare = classes.map((item) =>
    theme?.version === 3 ? item.replace(theme.prefix, '') : item,
  );
  const isVariable = (variable: string): boolean => theme?.variables.has(variable) ?? false;

  return (own, holder) => {
    const isKnown = own.isUtility || (isApplied && theme?.version === 3 && holder === file.path);
    if (isKnown)
      return [...classes, ...bare].some((item) =>
        isNamed(own, after.startsWith('/') && !own.takes ? item + after : item, isVariable),
      );
    return (
      (!isApplied || own.isBlocked === true) &&
      classes.some((item) => isNamed(own, before + item + after, isVariable))
    );
  };
}

const classIsFree: Check = {
  name: 'class-is-free',
  isDoubt: true,
  kinds: ['tailwind'],
  objection(attempt) {
    if (!attempt.site.utility) return undefined;
    const isAffected = isAffectedBy(attempt);
    for (const [file, classes] of buildsOf(attempt.file)?.ownClasses ?? []) {
      const own = classes.find((item) => isAffected(item, file));
      if (own?.isBlocked) return `${file} keeps Tailwind from making that class.`;
      if (own)
        return `${file} has styles of its own for ${own.name}, so check before you change it.`;
    }
    return undefined;
  },
};

/** The conditions that depend on what else Tailwind compiles, and with what. */
export const BUILD_CHECKS: readonly Check[] = [
  sheetHasTheme,
  entryHasTheme,
  aliasIsDeclared,
  classIsFree,
];
