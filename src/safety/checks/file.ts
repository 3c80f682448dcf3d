import { sourceFileOf } from '../../tokens/resolve/theme.js';
import type { Check } from '../attempt.js';
import type { Platform, Surroundings } from '../surroundings.js';

const CORRECTION =
  'If it is a part of your web pages, say so in --review, or list it under "platforms.web".';

const ORIGINS: Readonly<Record<NonNullable<Surroundings['origin']>, string>> = {
  vendored: `This file looks vendored, so it is not rewritten. Ignore it, or list it under "platforms.web" if it is your own.`,
  minified: 'This file is minified, so it is not rewritten. Fix its source, and ignore the file.',
  dense:
    'This file looks minified, so it is not rewritten. Ignore it, or list it under "platforms.web" if it is a source.',
  generated: 'This file is generated, so it is not rewritten. Fix its source, and ignore the file.',
};

const PLATFORM_REASONS: Readonly<Record<Exclude<Platform, 'web'>, string>> = {
  native: 'React Native has no custom properties, so import the value from a module of tokens.',
  email:
    'E-mail clients do not resolve custom properties, so the value has to be written out or compiled in.',
  other: 'This renderer has no custom properties, so import the value from a module of tokens.',
};

/** Why no fix at all is made in a file. */
export function objectionToEditing({ origin }: Surroundings): string | undefined {
  return origin && ORIGINS[origin];
}

export const ownCode: Check = {
  name: 'own-code',
  objection: ({ file }) => file.origin !== 'dense' && objectionToEditing(file),
};

export const writtenByHand: Check = {
  name: 'written-by-hand',
  isDoubt: true,
  objection: ({ file }) => objectionToEditing(file),
};

export const hasVariables: Check = {
  name: 'has-variables',
  kinds: ['css'],
  objection: ({ file }) => file.platform === 'other' && PLATFORM_REASONS.other,
};

export const onTheWeb: Check = {
  name: 'on-the-web',
  kinds: ['css'],
  objection({ file: { platform, isStated }, site }) {
    if (platform !== 'web') return PLATFORM_REASONS[platform];
    return !isStated && site.traits.includes('native') && PLATFORM_REASONS.native;
  },
};

export const packageHasTokens: Check = {
  name: 'package-has-tokens',
  kinds: ['js', 'tailwind', 'key'],
  objection({ file: { foreignPackage, tokens }, token, kind }) {
    if (!foreignPackage) return undefined;
    const homes = token && [tokens.homes.fileOf(token, 'css'), sourceFileOf(token)];
    const isReached = foreignPackage.sources.some((source) => homes?.includes(source) ?? true);
    return (
      !isReached &&
      `The package ${foreignPackage.name} does not use, import or depend on these tokens, so the ${kind === 'js' ? 'import may fail' : kind === 'css' ? 'variable may be undefined' : `${kind === 'key' ? 'key' : 'class'} may not exist`} there. ${CORRECTION}`
    );
  },
};

/** A server may put both on one page, which no import shows. */
export const packageHasVariables: Check = { ...packageHasTokens, kinds: ['css'], isDoubt: true };

export const pageLoadsTokens: Check = {
  name: 'page-loads-tokens',
  kinds: ['css'],
  objection: ({ file: { page, isStated, text }, variable }) =>
    page?.loadsAssets === false &&
    !isStated &&
    !text.includes(`${variable}:`) &&
    'This page loads no stylesheet and no script, so nothing declares the variable.',
};

export const linkedWithTokens: Check = {
  name: 'linked-with-tokens',
  kinds: ['css'],
  objection({ file: { barePage, path, setup, isStated }, variable }) {
    if (barePage) return `${barePage} links this stylesheet, and none that declares the variable.`;
    const recorded = setup?.verdicts.find(
      ({ bare, variables }) => bare?.includes(path) && !variables?.includes(variable),
    );
    return (
      !isStated &&
      recorded &&
      `This is only on ${recorded.file ?? ''}, which loads nothing that declares the variable.`
    );
  },
};

export const sameApplication: Check = {
  name: 'same-application',
  kinds: ['css', 'scss', 'less'],
  objection({ file: { othersSources = [], context }, token }) {
    const source = token ? sourceFileOf(token) : '';
    return (
      othersSources.includes(source) &&
      ![...context.uses.keys()].some((used) => sourceFileOf(used) === source) &&
      'It is a token of another application, and this one has its own. If both share it, list this file under "platforms.web".'
    );
  },
};
