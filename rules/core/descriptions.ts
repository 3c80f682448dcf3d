import type * as z from 'zod';
import type { TokenRule } from '../../src/engine/rule-api.js';
import { ignoring, mainEntries } from '../token-rule/selection.js';

export const descriptions: TokenRule<z.output<typeof ignoring>> = {
  name: 'core/descriptions',
  meta: { description: 'Give every token a description', schema: ignoring },
  audit(context) {
    for (const entry of mainEntries(context.tokens, context.options.ignore)) {
      if (entry.token.description?.trim()) continue;
      context.report({ at: entry, message: `${entry.id} has no description. Say what it is for.` });
    }
  },
};
