import type * as z from 'zod';
import { findReachable, matchTokens, type TokenRule } from '../../src/engine/rule-api.js';
import { ignoring, mainEntries } from '../token-rule/selection.js';

export const noUnusedTokens: TokenRule<z.output<typeof ignoring>> = {
  name: 'design-system/no-unused-tokens',
  meta: { description: 'Disallow tokens that no code uses', schema: ignoring },
  needsUsage: true,
  audit(context) {
    const { tokens, options, usedIds } = context;
    const isIgnored = matchTokens(options.ignore);
    const entries = mainEntries(tokens);
    // A token that is kept on purpose keeps those that it refers to.
    const kept = entries.filter(
      ({ id, token }) => isIgnored(id) || options.ignore.includes(token.css ?? ''),
    );
    const used = findReachable([...usedIds, ...kept.map(({ id }) => id)], tokens);

    for (const entry of entries.filter(({ id }) => !used.has(id))) {
      context.report({
        at: entry,
        message: `${entry.id} is not used, in code or through another token. Remove it, or use it.`,
      });
    }
  },
};
