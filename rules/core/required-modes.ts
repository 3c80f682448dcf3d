import * as z from 'zod';
import type { TokenRule } from '../../src/engine/rule-api.js';
import { matchedEntries } from '../token-rule/matches.js';
import { globs, listAll } from '../token-rule/selection.js';

const schema = z.lazy(() =>
  z.strictObject({
    matches: z.array(z.strictObject({ match: globs.min(1), modes: globs.min(1) })),
  }),
);

export const requiredModes: TokenRule<z.output<typeof schema>> = {
  name: 'core/required-modes',
  meta: { description: 'Require certain tokens to have a value in certain themes', schema },
  audit(context) {
    for (const { match, modes } of context.options.matches) {
      for (const entry of matchedEntries(match, context)) {
        // A resolver's context may be known by its modifier too, as `theme:dark`.
        const themes = [...context.tokens.themesOf(entry.token)].flatMap((theme) => [
          theme,
          theme.replace(/^.*:/, ''),
        ]);
        const missing = modes.filter((mode) => !themes.includes(mode));
        if (missing.length > 0)
          context.report({
            at: entry,
            message: `${entry.id} has no value for ${listAll(missing)}.`,
          });
      }
    }
  },
};
