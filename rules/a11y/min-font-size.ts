import * as z from 'zod';
import {
  memberOf,
  printValue,
  soleQuantity,
  type Token,
  type TokenRule,
} from '../../src/engine/rule-api.js';
import { ignoring, inTheme, liveEntries } from '../token-rule/selection.js';

const size = z.number().positive().optional();
const schema = z.lazy(() =>
  ignoring
    .extend({ minSizePx: size, minSizeRem: size })
    .refine(({ minSizePx, minSizeRem }) => (minSizePx ?? minSizeRem) !== undefined, {
      error: 'needs minSizePx or minSizeRem',
    }),
);

export const minFontSize: TokenRule<z.output<typeof schema>> = {
  name: 'a11y/min-font-size',
  meta: { description: 'Disallow font sizes below a minimum', schema },
  audit(context) {
    const { tokens, options } = context;
    const inRem = options.minSizeRem && {
      pixels: options.minSizeRem * tokens.rootFontSize,
      text: `${String(options.minSizeRem)}rem`,
    };
    const inPx = options.minSizePx && {
      pixels: options.minSizePx,
      text: `${String(options.minSizePx)}px`,
    };

    for (const entry of liveEntries(tokens, options.ignore)) {
      const css = fontSizeOf(entry.token);
      const value = css === undefined ? undefined : tokens.index('fontSizes').measure(css);
      const length = value && soleQuantity(value);
      // With both minimums, each holds for the sizes in its own unit.
      const minimum = css?.endsWith('rem') ? inRem || inPx : inPx || inRem;
      if (!minimum || length?.unit !== 'px' || length.amount >= minimum.pixels) continue;

      const message = `${entry.id} has a font size of ${css ?? ''}${inTheme(entry)}. Make it at least ${minimum.text}.`;
      context.report({ at: entry, message });
    }
  },
};

function fontSizeOf({ type, value, css, categories }: Token): string | undefined {
  if (categories.includes('fontSizes')) return css ?? undefined;
  const fontSize = type === 'typography' ? memberOf(value, 'fontSize') : undefined;
  return fontSize === undefined ? undefined : printValue('dimension', fontSize);
}
