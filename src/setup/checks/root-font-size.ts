import { BROWSER_FONT_SIZE } from '../../values/quantity.js';
import type { SetupCheck } from '../check.js';
import { findRootSize, type FoundRootSize } from '../root-size/find.js';

export const rootFontSize: SetupCheck = {
  name: 'root-font-size',
  async run({ config, code, codebase, show }) {
    const found = await findRootSize(
      [...code.map(({ file }) => file), ...config.tokenFiles],
      codebase,
    );
    const { remSize } = config.tokens;
    const counted = remSize === 'varies' ? 'no px equals a rem' : `a rem is ${String(remSize)}px`;
    if (!found) {
      const message = `Nothing in the code sets the root font size. By the config, ${counted}.`;
      return [{ verdict: 'no evidence', message }];
    }

    const { size, isUnknown, line } = found;
    const place = { file: show(found.file), line };
    const isStated = config.tokenOptions.rootFontSize !== undefined;
    if (isUnknown && isStated) {
      const message = `The root font size cannot be worked out. By the config, ${counted}.`;
      const remedy = 'If it is always the same, give its pixels as "rootFontSize".';
      return [
        { verdict: 'no evidence', ...place, message, ...(remSize === 'varies' && { remedy }) },
      ];
    }
    // To say that it varies is never wrong: it only forgoes fixes.
    if (size === remSize || remSize === 'varies')
      return [{ verdict: 'holds', ...place, size, message: `${describe(found)}.` }];

    const own = isStated ? 'the config' : `the default of ${String(BROWSER_FONT_SIZE)}px`;
    return [
      {
        verdict: 'contradicted',
        ...place,
        size,
        message: `${describe(found)}, which is not what ${own} says.`,
        remedy: `Set "rootFontSize": ${JSON.stringify(size)}${isUnknown ? ', or its pixels if you know them' : ''}.`,
      },
    ];
  },
};

function describe({ size, isUnknown }: FoundRootSize): string {
  if (isUnknown) return 'The root font size is set to something that cannot be worked out';
  return size === 'varies'
    ? 'The root font size varies with the screen, the page or a setting'
    : `The root font size is ${String(size)}px`;
}
