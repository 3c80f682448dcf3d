import * as z from 'zod';
import { clampToGamut, isInGamut, type TokenRule } from '../../src/engine/rule-api.js';
import { ignoring, inTheme, liveEntries } from '../token-rule/selection.js';
import { writtenColors } from '../token-rule/written-colors.js';

const gamutName = z.enum(['srgb', 'p3', 'display-p3', 'rec2020']).optional();
const schema = z.lazy(() => ignoring.extend({ gamut: gamutName, format: gamutName }));

export const maxGamut: TokenRule<z.output<typeof schema>> = {
  name: 'core/max-gamut',
  meta: { description: 'Keep colours within a gamut', schema },
  audit(context) {
    const { options } = context;
    const name = options.gamut ?? options.format ?? 'rec2020';
    const gamut = name === 'p3' ? 'display-p3' : name;

    for (const entry of liveEntries(context.tokens, options.ignore)) {
      const outside = writtenColors(entry).filter(({ color }) => !isInGamut(color, gamut));
      if (outside.length === 0) continue;
      const fix = outside.flatMap(
        (written) => written.rewrite(clampToGamut(written.color, gamut), gamut) ?? [],
      );
      context.report({
        at: entry,
        message: `${entry.id} has a colour outside the ${name} gamut${inTheme(entry)}. Lower its chroma.`,
        suggestions: fix.length > 0 ? [{ desc: `Clamp it to ${name}.`, fix }] : [],
      });
    }
  },
};
