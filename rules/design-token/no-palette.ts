import * as z from 'zod';
import {
  isBlackOrWhite,
  generalRole,
  matchTokens,
  type RuleContext,
  type RuleModule,
  type Token,
  type TokenMember,
} from '../../src/engine/rule-api.js';
import { Judge } from '../value-rule/judge.js';
import type { Literal } from '../value-rule/literal.js';
import { firstExcuse } from '../value-rule/quiet/excuse.js';
import { isMeantToStay, needsNoName } from '../value-rule/quiet/fixed-colors.js';
import { isNotOurs } from '../value-rule/quiet/reach.js';
import { isUnnamed, tell, type Outcome } from '../value-rule/tell.js';

const schema = z.strictObject({
  allow: z.array(z.string()).default([]),
  blackAndWhite: z.boolean().default(false),
  pedantic: z.boolean().optional(),
});

type Options = z.output<typeof schema>;

const isOwnColor = ({ isBuiltIn, references: { tailwind, library } }: Token): boolean =>
  !isBuiltIn && (tailwind !== undefined || library?.replacesArbitraryClasses === true);

export const noPalette: RuleModule<Options> = {
  name: 'design-token/no-palette',
  meta: {
    description:
      "Disallow classes of Tailwind's default palette where the theme has colours of its own",
    fixable: true,
    schema,
    needs: {
      name: 'a Tailwind theme with colours of its own',
      isMet: ({ tokens }) => tokens.index('colors').tokens.some(isOwnColor),
    },
  },
  create(context) {
    const isAllowed = matchTokens(context.options.allow);
    return {
      TokenMember(node) {
        const literal = literalOf(node, context);
        const { className = '', key = '' } = literal?.palette ?? {};
        if (!literal) return;
        const isListed = [className, key, key.replace(/-\d+$/, '')].some(isAllowed);
        tell(
          isListed ? "The rule's options let it pass." : judge(literal, context),
          literal,
          context,
        );
      },
    };
  },
};

function literalOf(
  node: TokenMember,
  { tokens, options }: RuleContext<Options>,
): Literal | undefined {
  const { members, spell, asLiteral } = node;
  const token = asLiteral && tokens.byMembers(members);
  const [, , key = ''] = members;
  const isJudged = /\d$/.test(key) || (options.blackAndWhite && isBlackOrWhite(key));
  if (!token?.isBuiltIn || token.category !== 'colors' || !isJudged) return undefined;

  const declaration = asLiteral?.(token.css ?? '');
  const part = declaration?.parts.find(({ role }) => generalRole(role) === 'colors');
  const palette = { className: spell(members), key };
  return declaration && part && { declaration, part, role: 'colors', palette };
}

function judge(literal: Literal, context: RuleContext<Options>): Outcome {
  const { pedantic } = context.options;
  const excuse = !pedantic && firstExcuse([isNotOurs, isMeantToStay], literal, context);
  if (excuse) return excuse;

  const own = new Judge(literal, context);
  const settled = own.settled([]);
  if (settled !== undefined) return settled;

  const finding = own.offSystem([]);
  const isVeil = context.sourceText[literal.part.range[1]] === '/';
  if (
    isBlackOrWhite(literal.palette?.key ?? '') &&
    (isVeil || isOnFixedColor(literal) || finding.suggestions?.length === 0)
  )
    return 'Black and white are meant to stay in a veil, on a fixed colour, or where no token has that job.';
  return (!pedantic && isUnnamed(finding) && needsNoName(literal, context)) || finding;
}

function isOnFixedColor({ part, declaration }: Literal): boolean {
  return part.surface === 'text' && declaration.isBesideFixedColor === true;
}
