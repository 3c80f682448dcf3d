import type { NodeStream } from '../node-stream.js';
import { mentionsClassApi, mentionsStyleApi } from './libraries.js';
import { CLASS_SITE, COLOR_CLASS_SIGN, SITE_NAMES } from './site-names.js';

const STYLE_SITE = new RegExp(
  [...Object.values(SITE_NAMES).map(({ sign }) => sign.source), '@angular/core'].join('|'),
);

/** As in `p-[8px]`, `bg-(--brand)` and `[color:red]`. Without Tailwind's theme, no other class is read. */
const ARBITRARY_CLASS = /-[[(]|\[[\w-]+:\S/;

/** False only for a script in which there is surely no style, and no use of a token. */
export function mayHoldStyles({ text: code, settings, syntax }: NodeStream): boolean {
  const { wrappers = [], svgPaint, tokenObject, scriptTokens, tailwind, libraries } = settings;
  if (svgPaint === true || tokenObject || scriptTokens?.tree.mayBeReadIn(code)) return true;
  if (STYLE_SITE.test(code) || mentionsStyleApi(code, syntax)) return true;

  const mayReadClasses =
    tailwind !== undefined || libraries?.hasClasses === true || ARBITRARY_CLASS.test(code);
  return (
    (tailwind !== undefined && COLOR_CLASS_SIGN.test(code)) ||
    (mayReadClasses && (CLASS_SITE.sign.test(code) || mentionsClassApi(code))) ||
    wrappers.some(({ from }) =>
      code.includes(from.replace(/(?:\/index)?(?:\.[cm]?[jt]sx?)?$/, '').replace(/^.*\//, '')),
    )
  );
}
