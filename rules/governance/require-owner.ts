import * as z from 'zod';
import { memberOf, type TokenRule } from '../../src/engine/rule-api.js';
import { extension, isFilledIn, name } from '../token-rule/metadata.js';
import { mainEntries } from '../token-rule/selection.js';

const schema = z.lazy(() => z.strictObject({ extension, field: name.default('owner') }));

export const requireOwner: TokenRule<z.output<typeof schema>> = {
  name: 'governance.requireOwner',
  meta: { description: 'Give every token an owner', schema },
  audit(context) {
    const { extension: key, field } = context.options;
    for (const entry of mainEntries(context.tokens)) {
      if (isFilledIn(memberOf(memberOf(entry.token.extensions, key), field))) continue;
      context.report({
        at: entry,
        message: `${entry.id} has no owner. Set "${field}" in its extension "${key}".`,
      });
    }
  },
};
