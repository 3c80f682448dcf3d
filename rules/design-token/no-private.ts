import * as z from 'zod';
import { chainOf, type RuleModule } from '../../src/engine/rule-api.js';
import { onTokenUse } from '../value-rule/token-uses.js';
import { listChoices, MAX_SUGGESTED } from '../value-rule/wording.js';

export const noPrivate: RuleModule = {
  name: 'design-token/no-private',
  meta: { description: 'Disallow references to private tokens', schema: z.strictObject({}) },
  create: (context) =>
    onTokenUse(context.tokens, (use) => {
      const { tokens } = context;
      const { token, name, range } = use;
      if (!token?.private) return;

      const fixes = tokens
        .all()
        .filter(
          (other) =>
            !other.private && !other.deprecated && chainOf(other, context).includes(token.id),
        )
        .flatMap((alias) => use.rename(alias).rewrite?.fix ?? []);
      const advice =
        fixes.length > 0
          ? `Use its public alias ${listChoices(fixes, ({ text }) => text)}.`
          : 'It has no public alias; use another token, or add one.';
      context.report({
        range,
        message: `${name} is a private token. ${advice}`,
        suggestions: fixes
          .slice(0, MAX_SUGGESTED)
          .map((fix) => ({ desc: `Use ${fix.text}.`, fix })),
      });
    }),
};
