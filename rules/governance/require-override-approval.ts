import * as z from 'zod';
import {
  didYouMean,
  groupBy,
  isList,
  memberOf,
  type TokenRule,
} from '../../src/engine/rule-api.js';
import { extension, isFilledIn, name, namesIn, oneOrMore } from '../token-rule/metadata.js';

const schema = z.lazy(() =>
  z
    .strictObject({
      layer: oneOrMore,
      layers: oneOrMore,
      minimumApprovals: z.int().nonnegative().default(1),
      extension,
      field: name.default('approvedBy'),
      context: z.record(z.string(), z.unknown()).default({}),
    })
    .refine(({ layer, layers }) => namesIn(layer, layers).length > 0, {
      error: 'needs a layer or layers',
    }),
);

export const requireOverrideApproval: TokenRule<z.output<typeof schema>> = {
  name: 'governance.requireOverrideApproval',
  meta: { description: 'Require approvals where a layer overrides a token', schema },
  audit(context) {
    const { options } = context;
    const layers = namesIn(options.layer, options.layers);
    const entries = context.tokens.entries();

    const known = new Set(entries.map(({ layer }) => layer));
    for (const layer of layers.filter((item) => !known.has(item))) {
      context.report({
        message: `No token is in a layer named "${layer}".${didYouMean(layer, known)}`,
      });
    }

    for (const history of groupBy(entries, ({ id }) => id).values()) {
      history.forEach((entry, index) => {
        const overridden = history.slice(0, index).findLast(({ layer }) => layer !== entry.layer);
        const isInContext = Object.entries(options.context).every(([key, value]) =>
          [value].flat().includes(entry.context[key]),
        );
        if (!overridden || !layers.includes(entry.layer) || !isInContext) return;

        const count = countApprovals(
          memberOf(memberOf(entry.extensions, options.extension), options.field),
        );
        if (count >= options.minimumApprovals) return;
        const tally = `${String(count)} of ${String(options.minimumApprovals)} approvals`;
        context.report({
          at: entry,
          message: `${entry.id} overrides the layer ${overridden.layer} with ${tally}. List them under "${options.field}" in its extension "${options.extension}".`,
        });
      });
    }
  },
};

/** One approver counts once, however often it is listed. */
function countApprovals(value: unknown): number {
  if (typeof value === 'number') return value;
  return new Set(
    (isList(value) ? value : [value]).filter(isFilledIn).map((item) => JSON.stringify(item)),
  ).size;
}
