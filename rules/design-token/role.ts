import * as z from 'zod';
import {
  generalRole,
  ROLE_NOUNS,
  type Declaration,
  type Finding,
  type Role,
  type RuleContext,
  type RuleModule,
  type Token,
  familyOf,
} from '../../src/engine/rule-api.js';
import { asFault, isOnOwnPage } from '../page-rule/reach.js';
import { isNeeded } from '../page-rule/undefined-variables.js';
import { checkChannels } from '../value-rule/channels.js';
import { listChoices, MAX_SUGGESTED, showToken, withArticle } from '../value-rule/wording.js';

const LENGTHS = new Set<Role>([
  'spacing',
  'borderRadius',
  'borderWidths',
  'blurs',
  'fontSizes',
  'lineHeights',
  'letterSpacings',
]);

/** A colour where channels belong, or the reverse. */
interface Misuse {
  readonly finding: Finding;
  readonly name: string;
  readonly declaration: Declaration;
}

export const role: RuleModule = {
  name: 'design-token/role',
  meta: {
    description: 'Disallow a token of one category where another is needed',
    schema: z.strictObject({}),
  },
  create(context) {
    const misuses: Misuse[] = [];
    return {
      Declaration(declaration) {
        const { property, references } = declaration;
        const { tokens, meaning } = context;
        for (const reference of references) {
          const { name, range, accepts } = reference;
          const token = tokens.byVariable(name);
          const misuse = token && checkChannels(reference, token, property);
          if (misuse) misuses.push({ finding: misuse, name, declaration });
          if (!token?.category || accepts.length === 0 || fits(token, accepts, context)) continue;
          // An element is often set off by the width of a border.
          if (token.category === 'borderWidths' && familyOf(property) === 'inset') continue;
          if (accepts.some((needed) => meaning.isEstablishedAs(token, needed))) continue;

          const needed = accepts.map(generalRole);
          const equals = needed
            .flatMap((other) => tokens.index(other).equalTo(token.css ?? ''))
            .filter((match) => !match.negated && !match.token.private && !match.token.deprecated)
            .map((match) => match.token);
          const wanted = withArticle(listChoices(needed, (other) => ROLE_NOUNS[other]));
          const hint =
            equals.length > 0 ? ` The same value is in ${listChoices(equals, showToken)}.` : '';
          const variables = name.startsWith('--')
            ? equals.flatMap((other) => other.references.css ?? [])
            : [];

          context.report({
            range,
            message: `${name} is ${withArticle(ROLE_NOUNS[token.category])} token, but ${property} needs ${wanted} token.${hint}`,
            suggestions: variables
              .slice(0, MAX_SUGGESTED)
              .map((text) => ({ desc: `Use ${text}.`, fix: { range, text } })),
          });
        }
      },
      async onEnd() {
        for (const misuse of misuses) {
          const { finding, declaration } = misuse;
          const isFault = await isCertain(misuse, context);
          context.report(isFault ? await asFault(finding, declaration.block, context) : finding);
        }
      },
    };
  },
};

/** Where something else sets the variable too, it may have the other form there. */
async function isCertain({ name, declaration }: Misuse, context: RuleContext): Promise<boolean> {
  return (
    (await isOnOwnPage(context)) &&
    !context.setsVariable(name) &&
    !(await context.askProject('overrides', name)) &&
    isNeeded(declaration, context)
  );
}

function fits(
  { categories, categoryGround }: Token,
  accepts: readonly Role[],
  { meaning }: RuleContext,
): boolean {
  // A length whose name says nothing is for wherever a length goes.
  const isUnnamed = ['use', 'family', 'scale'].includes(categoryGround ?? '');
  // A team with no scale for one kind of length has to borrow from another.
  const mayBorrow = (needed: Role): boolean =>
    LENGTHS.has(needed) && (isUnnamed || meaning.scaleOf(needed).length === 0);
  return categories.some((category) =>
    accepts.some(
      (needed) =>
        generalRole(needed) === generalRole(category) ||
        (LENGTHS.has(category) && mayBorrow(needed)),
    ),
  );
}
