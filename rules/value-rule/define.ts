import * as z from 'zod';
import {
  generalRole,
  isFluid,
  parseQuantity,
  type Category,
  type RuleContext,
  type RuleModule,
  type Token,
  type TokenMatch,
  type ValuePart,
} from '../../src/engine/rule-api.js';
import { findEqual, isOnTailwindScale } from './equal.js';
import { Judge } from './judge.js';
import type { Literal } from './literal.js';
import { literalsFor } from './literals.js';
import { firstExcuse, type Excuse } from './quiet/excuse.js';
import {
  isDrawnWithShadows,
  isIngredient,
  isMeantToStay,
  isShade,
  needsNoName,
} from './quiet/fixed-colors.js';
import { cannotBeHad, isEmail, isNotOurs } from './quiet/reach.js';
import {
  hasNoScale,
  isCap,
  isHidingTrick,
  isIncomparable,
  isNoStep,
  isOffTheScale,
} from './quiet/scales.js';
import { isUnnamed, tell, type Outcome } from './tell.js';

/** Why a literal passes, unless the rule is `pedantic`. */
const EXCUSES = {
  evenIfEqual: [isNotOurs, isIngredient, isDrawnWithShadows, isHidingTrick, isCap],
  unlessEqual: [isEmail, hasNoScale, isNoStep, isOffTheScale],
};

/** The options of every value rule. */
export const valueOptions = z.strictObject({
  strictReference: z.boolean().optional(),
  pedantic: z.boolean().optional(),
  allow: z
    .array(z.union([z.string(), z.number()], { error: 'must be a string or a number' }))
    .default([]),
});

export type ValueOptions = z.output<typeof valueOptions>;

export interface ValueRuleSpec<Options extends ValueOptions> {
  readonly name: string;
  readonly category: Category;
  readonly description: string;
  readonly schema: z.ZodType<Options>;
  /** Literals that the rule does not look at. */
  readonly skips?: (part: ValuePart, options: Options) => boolean;
  /** Whether the options name the units to look at, so that a length is held to a scale in another. */
  readonly judgesAnyUnit?: (options: Options) => boolean;
  /** Literals that pass although they equal no token; by default, viewport lengths. */
  readonly tolerates?: (part: ValuePart, context: RuleContext<Options>) => boolean;
}

/** Makes the rule that holds the literals of one category to its tokens. */
export function defineValueRule<Options extends ValueOptions>(
  spec: ValueRuleSpec<Options>,
): RuleModule<Options> {
  const { category, description, schema } = spec;
  const roles = [category];
  return {
    name: spec.name,
    meta: {
      description,
      fixable: true,
      schema,
      roles,
      needs: {
        name: `tokens.${category}`,
        isMet: ({ tokens }) => !tokens.index(category).isEmpty,
      },
    },
    create: (context) => ({
      Declaration(declaration) {
        if (declaration.parts.length === 0) return;
        for (const literal of literalsFor(roles, declaration, context))
          tell(check(literal, spec, context), literal, context);
      },
    }),
  };
}

function check<Options extends ValueOptions>(
  literal: Literal,
  spec: ValueRuleSpec<Options>,
  context: RuleContext<Options>,
): Outcome {
  const { part } = literal;
  const { strictReference, pedantic } = context.options;
  const excuseAmong = (...excuses: Excuse[]): string | undefined =>
    pedantic ? undefined : firstExcuse(excuses, literal, context);

  if (spec.skips?.(part, context.options) || isAllowed(literal, context))
    return "The rule's options let it pass.";
  const excuse = excuseAmong(...EXCUSES.evenIfEqual);
  if (excuse !== undefined) return excuse;

  const passes = (matches: readonly TokenMatch[]): boolean =>
    matches.length > 0 &&
    (strictReference === false ||
      (!strictReference && matches.every(({ token }) => isOnlyAValue(token, literal))));
  const matches = findEqual(part.text, literal, context);
  if (passes(matches) || part.layers?.every((layer) => passes(findEqual(layer, literal, context))))
    return strictReference === false
      ? 'It equals a token, and "strictReference" is false.'
      : 'It equals a token that code has no way to name here.';

  const whyQuiet = (): string | undefined => {
    if (part.isOptional) return 'As a whole it counts only if it equals a token.';
    if (isOnTailwindScale(literal, context)) return "It is a step of Tailwind's theme.";
    if ((spec.tolerates ?? followsViewport)(part, context))
      return spec.tolerates ? "The rule's options let it pass." : 'It follows the viewport.';
    const ofUnits = spec.judgesAnyUnit?.(context.options) ? [] : [isIncomparable];
    const ofColors = matches.length === 0 ? [isMeantToStay] : [];
    return excuseAmong(...EXCUSES.unlessEqual, ...ofUnits, ...ofColors);
  };
  // An answer is for findings, and makes none of a literal that passes.
  const reason =
    matches.length === 0 ? whyQuiet() : excuseAmong(cannotBeHad(matches.map(({ token }) => token)));
  if (reason !== undefined) return reason;

  // That a token is equal once it is given the literal's alpha may be chance.
  const isChance =
    generalRole(literal.role) === 'colors' &&
    matches.length > 0 &&
    matches.every(({ token }) => literal.declaration.propose(part, token).keepsAlpha);
  const asShade = isChance ? excuseAmong(isShade) : undefined;
  if (asShade !== undefined) return asShade;

  const judge = new Judge(literal, context);
  const outcome =
    judge.settled(matches) ??
    judge.equalTo(matches) ??
    (matches.length > 0 ? whyQuiet() : undefined) ??
    judge.offSystem(matches);
  return (isUnnamed(outcome) ? excuseAmong(needsNoName) : undefined) ?? outcome;
}

/** Where code has no way to name a token, to write out its value is to use it. */
function isOnlyAValue(token: Token, { declaration, part }: Literal): boolean {
  if (token.references.js?.script === undefined) return token.anonymous;
  const { check, rewrite } = declaration.propose(part, token);
  return check === 'has-name' || (check === 'theme-reaches-renderer' && !rewrite);
}

function isAllowed(
  { part, role }: Literal,
  { options, tokens }: RuleContext<ValueOptions>,
): boolean {
  if (options.allow.length === 0) return false;
  const index = tokens.index(role);
  const key = index.measure(part.text)?.key;
  const spellings = options.allow.flatMap((entry) =>
    typeof entry === 'number' ? ['', 'px', 'ms'].map((unit) => `${String(entry)}${unit}`) : [entry],
  );
  return spellings.some(
    (text) => text === part.text || (key !== undefined && index.measure(text)?.key === key),
  );
}

/** The `2vw` of a `clamp()` is a slope, not a step of a scale. */
function followsViewport({ text }: ValuePart): boolean {
  const quantity = parseQuantity(text);
  return quantity !== undefined && isFluid(quantity);
}
