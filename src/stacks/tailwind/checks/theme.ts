import type { Attempt, Check } from '../../../safety/attempt.js';
import { keepsOrder } from '../../../safety/checks/classes.js';
import { STYLESHEET_FILE } from '../../../text/style-files.js';
import type { ThemeKey } from '../../../values/tailwind.js';
import { BUILD_CHECKS } from './builds.js';

/** The keys that tailwind-merge knows as sizes. It takes any other after `text-` or `shadow-` for a colour. */
const SIZE_KEY = /^(?:\d*(?:xs|sm|md|lg|xl)|base|DEFAULT|inner)$/;

const keyOf = ({ token }: Attempt): ThemeKey | undefined => token?.references.tailwind;

const variableIsDeclared: Check = {
  name: 'variable-is-declared',
  kinds: ['css'],
  objection: ({ token }) =>
    token?.references.emitted === 'never' &&
    'Tailwind puts its value into classes, and its variable cannot be relied on.',
};

const seenByTailwind: Check = {
  name: 'seen-by-tailwind',
  isDoubt: true,
  kinds: ['css'],
  objection({ token, site, file: { tokens, path, isInTokenStylesheet } }) {
    if (token?.references.emitted !== 'on-use' || isInTokenStylesheet) return undefined;
    const isSearched =
      !STYLESHEET_FILE.test(path) &&
      ((site.traits.includes('in-class') && !site.utility?.isApplied) ||
        tokens.contents.tailwind?.searchesAllFiles);
    return (
      !isSearched &&
      'Tailwind declares the variable only if it sees a use, and is not known to read this file. Declare it in "@theme static".'
    );
  },
};

const keyIsSettled: Check = {
  name: 'key-is-settled',
  isDoubt: true,
  kinds: ['tailwind'],
  objection: (attempt) =>
    keyOf(attempt)?.isOverridable &&
    'A part of the config that cannot be read may give it another value, so check before you use it.',
};

const takesOpacity: Check = {
  name: 'takes-opacity',
  kinds: ['tailwind'],
  objection(attempt) {
    const { traits } = attempt.site;
    const opacity = keyOf(attempt)?.opacity;
    const isLost =
      (opacity === 'none' && traits.includes('class-modifier')) ||
      (opacity && traits.includes('beside-opacity-class'));
    return (
      isLost && 'Tailwind cannot give that colour an opacity. Put <alpha-value> into it first.'
    );
  },
};

const setsNothingElse: Check = {
  name: 'sets-nothing-else',
  isDoubt: true,
  kinds: ['tailwind'],
  objection(attempt) {
    const { traits } = attempt.site;
    const alsoSets = traits.includes('in-class') ? keyOf(attempt)?.alsoSets : undefined;
    if (alsoSets === 'more')
      return 'That class sets other properties too, so check before you use it.';
    return (
      alsoSets &&
      traits.includes('inherits-leading') &&
      'That class sets a line height too, so check before you use it.'
    );
  },
};

const survivesMerge: Check = {
  name: 'survives-merge',
  isDoubt: true,
  kinds: ['tailwind'],
  objection(attempt) {
    const { scale = '', key = '' } = keyOf(attempt) ?? {};
    return (
      attempt.site.traits.includes('merged-classes') &&
      /^(?:fontSize|boxShadow)$/.test(scale) &&
      !SIZE_KEY.test(key) &&
      'Unless it is told of that class, tailwind-merge takes it for a colour and drops the real one.'
    );
  },
};

/** The conditions on the classes and the variables of a Tailwind theme. */
export const TAILWIND_CHECKS: readonly Check[] = [
  variableIsDeclared,
  seenByTailwind,
  ...BUILD_CHECKS,
  keyIsSettled,
  takesOpacity,
  setsNothingElse,
  keepsOrder,
  survivesMerge,
];
