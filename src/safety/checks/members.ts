import type { ThemeRead } from '../../parsers/edits.js';
import { isForeignToNative } from '../../values/native-colors.js';
import { ingredientsOf, type Attempt, type Check } from '../attempt.js';

const TYPESCRIPT = /\.[cm]?tsx?$/;

export const fixedAtRunTime: Check = {
  name: 'fixed-at-run-time',
  isDoubt: true,
  kinds: ['js'],
  objection: ({ token }) =>
    token?.references.js?.script?.isOverridable &&
    'That is only its default value, which the application may replace, so check before you use it.',
};

export const libraryValueIsKnown: Check = {
  name: 'library-value-is-known',
  isDoubt: true,
  objection: (attempt) =>
    ingredientsOf(attempt)
      .map(({ references }) => references.library?.doubt)
      .find(Boolean),
};

export const memberIsAValue: Check = {
  name: 'member-is-a-value',
  kinds: ['js'],
  objection: ({ token, site, part, file }) =>
    token?.references.js?.script?.source.holdsVariables &&
    (site.traits.includes('handed-over') ||
      site.traits.includes('keyframe-easing') ||
      part.substitution !== 'any' ||
      file.platform !== 'web') &&
    'The member is a var(), and this place needs the value itself.',
};

export const themeReachesRenderer: Check = {
  name: 'theme-reaches-renderer',
  isDoubt: true,
  kinds: ['js'],
  objection: ({ token, file: { platform } }) =>
    token?.references.js?.script?.source.path.length === 0 &&
    (platform === 'email' || platform === 'other') &&
    "This is rendered apart from the application's pages, so check that it should follow their theme.",
};

/** React Native's types list the weights, and a member's type is any number or any text. */
export const nativeWeightType: Check = {
  name: 'native-weight-type',
  isDoubt: true,
  kinds: ['js'],
  objection: ({ token, site, part, file }) =>
    token?.references.js?.script &&
    part.role === 'fontWeights' &&
    site.traits.includes('native') &&
    TYPESCRIPT.test(file.path) &&
    'React Native takes it only if the member is declared `as const`.',
};

export const nativeReadsValue: Check = {
  name: 'native-reads-value',
  kinds: ['js'],
  objection({ token, site, file: { tokens, platform, isStated } }) {
    const isNative = platform === 'native' || (!isStated && site.traits.includes('native'));
    if (!token || !isNative) return undefined;
    // A script's token is its own text at run time, whatever the variables in that resolve to.
    const written = [token.id, ...token.dependencies].flatMap((id) =>
      token.references.js?.script ? tokens.table.all(id).map(({ value }) => value) : [],
    );
    const foreign = [...written, token.css, ...tokens.themeValues.of(token).values()].find(
      (value): value is string => typeof value === 'string' && isForeignToNative(value),
    );
    return (
      foreign && `React Native cannot read ${foreign}. Write the token in hex or as rgba() first.`
    );
  },
};

/** Why a read of the theme that a provider hands down may fail, or not type-check. */
export function objectionToThemeRead(
  { library, types: builtIn = {}, isSeen, isKey }: ThemeRead,
  { file, token }: Attempt,
): string | undefined {
  // A library has its own theme, and the types for it, with or without a provider.
  if (token?.references.js?.script?.source.library !== undefined) return undefined;
  const { providers = [], types = {} } = file.theming ?? {};
  if (!isSeen && !providers.includes(library))
    return 'No provider that hands this library the theme was found, so check that there is one.';

  const members = token?.references.js?.members ?? [];
  const isKnownToCompile = token && (file.context.uses.has(token) || file.meaning.of(token).habit);
  if (isKey === true || isKnownToCompile || !TYPESCRIPT.test(file.path)) return undefined;
  if (builtIn.members?.test(members.join('.'))) return undefined;

  const declared = types[library];
  const isDeclared =
    declared === undefined
      ? builtIn.isOpen
      : declares(declared, members.slice(builtIn.isByGroup ? 1 : 0));
  return isDeclared
    ? undefined
    : "The theme's type may lack this member, so declare it there first.";
}

/** Either the type follows the theme's object, or it lists the keys. */
function declares(types: string, members: readonly string[]): boolean {
  const names = new Set(Array.from(types.matchAll(/([\w$]+)['"]?\s*:/g), ([, name]) => name));
  return /\btypeof\b/.test(types) || members.every((key) => names.has(key) || /^\d+$/.test(key));
}
