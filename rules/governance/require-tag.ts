import * as z from 'zod';
import { isList, type TokenRule } from '../../src/engine/rule-api.js';
import { namesIn, oneOrMore } from '../token-rule/metadata.js';
import { listAll, mainEntries } from '../token-rule/selection.js';

const schema = z.lazy(() =>
  z
    .strictObject({ tag: oneOrMore, tags: oneOrMore })
    .refine(({ tag, tags }) => namesIn(tag, tags).length > 0, { error: 'needs a tag or tags' }),
);

export const requireTag: TokenRule<z.output<typeof schema>> = {
  name: 'governance.requireTag',
  meta: { description: 'Require certain tags on every token', schema },
  audit(context) {
    const required = namesIn(context.options.tag, context.options.tags);
    for (const entry of mainEntries(context.tokens)) {
      const { tags, extensions } = entry.token;
      // DTCG has no $tags, so teams also keep them as a list in an extension.
      const present = [...tags, ...Object.values(extensions).filter(isList).flat()];
      const missing = required.filter((tag) => !present.includes(tag));
      if (missing.length > 0)
        context.report({
          at: entry,
          message: `${entry.id} lacks ${listAll(missing)} in its $tags.`,
        });
    }
  },
};
