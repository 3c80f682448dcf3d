import * as z from 'zod';
import { COMPOSITES, type RuleModule } from '../../src/engine/rule-api.js';
import { Judge } from '../value-rule/judge.js';
import { literalsFor } from '../value-rule/literals.js';

export const compositeEquivalence: RuleModule = {
  name: 'design-token/composite-equivalence',
  meta: {
    description: 'Use the composite token that a whole border, transition, gradient or font equals',
    fixable: true,
    schema: z.strictObject({}),
    roles: COMPOSITES,
    needs: {
      name: 'border, transition, gradient or typography tokens',
      isMet: ({ tokens }) => COMPOSITES.some((role) => !tokens.index(role).isEmpty),
    },
  },
  create: (context) => ({
    Declaration(declaration) {
      for (const literal of literalsFor(COMPOSITES, declaration, context)) {
        const matches = context.tokens.index(literal.role).equalTo(literal.part.text);
        const finding = new Judge(literal, context).equalTo(matches);
        if (finding) context.report(finding);
      }
    },
  }),
};
