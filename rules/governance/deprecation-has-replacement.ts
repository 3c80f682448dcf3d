import * as z from 'zod';
import type { TokenRule } from '../../src/engine/rule-api.js';
import { mainEntries } from '../token-rule/selection.js';

export const deprecationHasReplacement: TokenRule = {
  name: 'governance.deprecationHasReplacement',
  meta: {
    description: 'Name the replacement of every deprecated token',
    fixable: true,
    schema: z.strictObject({}),
  },
  audit(context) {
    const { tokens } = context;
    for (const entry of mainEntries(tokens)) {
      const { id, deprecated, replacement, aliasOf } = entry.token;
      if (!deprecated || (replacement !== undefined && replacement !== id)) continue;

      const target = aliasOf === undefined ? undefined : tokens.get(aliasOf, entry.theme);
      const isSuccessor = target && !target.deprecated && !target.private;
      context.report({
        at: entry,
        message: `${id} is deprecated but names no replacement. Name ${isSuccessor ? target.id : 'one'} in its $deprecated.`,
        fix: isSuccessor ? entry.setReplacement(target) : undefined,
      });
    }
  },
};
