import * as z from 'zod';
import {
  clampToGamut,
  COLOR_SPACES,
  isInGamut,
  type TokenRule,
} from '../../src/engine/rule-api.js';
import { ignoring, inTheme, liveEntries } from '../token-rule/selection.js';
import { writtenColors } from '../token-rule/written-colors.js';

const schema = z.lazy(() => ignoring.extend({ colorSpace: z.enum(COLOR_SPACES).default('srgb') }));

export const colorspace: TokenRule<z.output<typeof schema>> = {
  name: 'core/colorspace',
  meta: { description: 'Declare all colours in one colour space', fixable: true, schema },
  audit(context) {
    const { colorSpace, ignore } = context.options;
    for (const entry of liveEntries(context.tokens, ignore)) {
      const strays = writtenColors(entry).filter(({ space }) => space !== colorSpace);
      if (strays.length === 0) continue;

      const isLossless = strays.every(({ color }) => isInGamut(color, colorSpace));
      const edits = strays.map((stray) =>
        stray.rewrite(
          isInGamut(stray.color, colorSpace) ? stray.color : clampToGamut(stray.color, colorSpace),
          colorSpace,
        ),
      );
      const fix = edits.every((edit) => edit !== undefined) ? edits.flat() : undefined;
      const loss = isLossless ? '' : ' It lies outside that gamut, so it will change.';

      context.report({
        at: entry,
        message: `${entry.id} has a colour in ${strays[0]?.space ?? ''}${inTheme(entry)}. Write it in ${colorSpace}.${loss}`,
        ...(isLossless
          ? { fix }
          : { suggestions: fix && [{ desc: `Clamp it to ${colorSpace}.`, fix }] }),
      });
    }
  },
};
