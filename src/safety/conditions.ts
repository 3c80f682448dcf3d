import type { CheckVerdict, Proposal } from '../parsers/nodes.js';
import type { Attempt, Check } from './attempt.js';
import {
  belowDeclaration,
  keepsRem,
  noRemOnRoot,
  notRedefined,
  thereAtFirstPaint,
} from './checks/elements.js';
import {
  linkedWithTokens,
  onTheWeb,
  ownCode,
  packageHasTokens,
  packageHasVariables,
  pageLoadsTokens,
  sameApplication,
  writtenByHand,
  hasVariables,
} from './checks/file.js';
import { keepsOrder } from './checks/classes.js';
import { LITERAL_CHECKS } from './checks/literal.js';
import {
  fixedAtRunTime,
  libraryValueIsKnown,
  memberIsAValue,
  nativeReadsValue,
  nativeWeightType,
  themeReachesRenderer,
} from './checks/members.js';
import { SETUP_CONDITIONS } from './checks/setup.js';
import {
  constantValue,
  knownUnit,
  forEveryTheme,
  namedForThis,
  sameBlend,
  notScanned,
  notAKnob,
  pairFollowsTheme,
  notOnOffer,
} from './checks/themes.js';

/** What a reference has to pass to take the place of a literal. The first objection is shown. */
export const forLiterals = (ofStack: readonly Check[] = []): readonly Check[] =>
  [
    ownCode,
    hasVariables,
    onTheWeb,
    packageHasTokens,
    packageHasVariables,
    sameApplication,
    pageLoadsTokens,
    linkedWithTokens,
    ...SETUP_CONDITIONS,
    ...LITERAL_CHECKS,
    // A stack may give this one a place among its own.
    ...new Set([...ofStack, keepsOrder]),
    belowDeclaration,
    notRedefined,
    noRemOnRoot,
    thereAtFirstPaint,
    writtenByHand,
    knownUnit,
    keepsRem,
    constantValue,
    forEveryTheme,
    notScanned,
    notAKnob,
    pairFollowsTheme,
    notOnOffer,
    namedForThis,
    sameBlend,
    fixedAtRunTime,
    libraryValueIsKnown,
    memberIsAValue,
    themeReachesRenderer,
    nativeReadsValue,
    nativeWeightType,
  ].sort((first, second) => Number(first.isDoubt ?? false) - Number(second.isDoubt ?? false));

/** Where a reference stands already, the place is known to take one. */
export const FOR_RENAMES: readonly Check[] = [
  ownCode,
  packageHasTokens,
  packageHasVariables,
  belowDeclaration,
  notRedefined,
];

export interface Objection extends Required<Pick<Proposal, 'check' | 'reason'>> {
  readonly isDoubt: boolean;
}

export function firstObjection(
  checks: readonly Check[],
  attempts: readonly Attempt[],
): Objection | undefined {
  for (const { name, kinds, isDoubt = false, objection } of checks) {
    for (const attempt of attempts) {
      const reason = (kinds?.includes(attempt.kind) ?? true) && objection(attempt);
      if (reason) return { check: name, reason, isDoubt };
    }
  }
  return undefined;
}

/** What each condition says that is about such a reference. */
export function verdictsOn(checks: readonly Check[], attempts: readonly Attempt[]): CheckVerdict[] {
  return checks
    .filter(({ kinds }) => attempts.some(({ kind }) => kinds?.includes(kind) ?? true))
    .map((check) => ({ check: check.name, reason: firstObjection([check], attempts)?.reason }));
}
