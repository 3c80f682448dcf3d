import * as z from 'zod';
import {
  isFluid,
  parseQuantity,
  type Category,
  type Finding,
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
import {
  isBeyondScale,
  isIncomparable,
  isIngredient,
  isHidingTrick,
  isOutOfReach,
} from './quiet.js';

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
        isMet: ({ tokens }) => tokens.index(category).tokens.length > 0,
      },
    },
    create: (context) => ({
      Declaration(declaration) {
        for (const literal of literalsFor(roles, declaration, context)) {
          const finding = check(literal, spec, context);
          if (finding) context.report(finding);
        }
      },
    }),
  };
}

function check<Options extends ValueOptions>(
  literal: Literal,
  spec: ValueRuleSpec<Options>,
  context: RuleContext<Options>,
): Finding | undefined {
  const { part } = literal;
  if (spec.skips?.(part, context.options) || isAllowed(literal, context)) return undefined;
  if (
    (isIngredient(literal) || isHidingTrick(literal) || isOutOfReach(literal, context)) &&
    !context.options.pedantic
  )
    return undefined;

  const { strictReference, pedantic } = context.options;
  const passes = (matches: readonly TokenMatch[]): boolean =>
    matches.length > 0 &&
    (strictReference === false ||
      (!strictReference && matches.every(({ token }) => isOnlyAValue(token, literal))));
  const matches = findEqual(part.text, literal, context);
  if (passes(matches) || part.layers?.every((layer) => passes(findEqual(layer, literal, context))))
    return undefined;

  const judge = new Judge(literal, context);
  const isQuiet = (): boolean =>
    part.isOptional === true ||
    isOnTailwindScale(literal, context) ||
    (spec.tolerates ?? followsViewport)(part, context) ||
    (!pedantic && isBeyondScale(literal, context)) ||
    (!pedantic && !spec.judgesAnyUnit?.(context.options) && isIncomparable(literal, context));
  // An answer is for findings, and makes none of a literal that passes.
  if (matches.length === 0 && isQuiet()) return undefined;

  const settled = judge.settled(matches);
  if (settled !== undefined) return settled ?? undefined;
  return (
    judge.equalTo(matches) ??
    (matches.length > 0 && isQuiet() ? undefined : judge.offSystem(matches))
  );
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
