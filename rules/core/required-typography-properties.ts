import * as z from 'zod';
import { isRecord, type TokenRule } from '../../src/engine/rule-api.js';
import { globs, ignoring, inTheme, listAll, liveEntries } from '../token-rule/selection.js';

const schema = z.lazy(() =>
  ignoring.extend({
    properties: globs
      .min(1)
      .default(['fontFamily', 'fontSize', 'fontWeight', 'letterSpacing', 'lineHeight']),
  }),
);

export const requiredTypographyProperties: TokenRule<z.output<typeof schema>> = {
  name: 'core/required-typography-properties',
  meta: {
    description: 'Require certain properties in typography tokens',
    aliases: ['core/required-typography-properites'],
    schema,
  },
  audit(context) {
    for (const entry of liveEntries(context.tokens, context.options.ignore)) {
      const { type, value, aliasOf } = entry.token;
      if (type !== 'typography' || aliasOf !== undefined || !isRecord(value)) continue;
      const missing = context.options.properties.filter((name) => value[name] === undefined);
      if (missing.length > 0)
        context.report({
          at: entry,
          message: `${entry.id} lacks ${listAll(missing)}${inTheme(entry)}.`,
        });
    }
  },
};
