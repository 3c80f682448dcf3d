import type { ParserSettings } from '../nodes.js';
import { mentionsClassApi, mentionsStyleApi } from './libraries.js';

/** Every place in `sites.ts` that is not a library's, or a list of classes, has one of these. */
const STYLE_SITE = new RegExp(
  [
    // Before another word, as in a comment, "style" is no attribute and no key.
    /[.<]\s*style\b|\bstyle\b(?!-|\s+\w)/,
    /[a-z](?:Style|Sx)\s*=|\bsx\b/,
    /CSS(?:\.?Properties|Object)|SxProps|(?:View|Text|Image)Style/,
    /(?:[cC]olou?r|fill|stroke|bg|background)\s*=["'{]/,
    /@(?:angular\/core|chakra-ui|mantine)/,
  ]
    .map(({ source }) => source)
    .join('|'),
);

const CLASS_ATTRIBUTE = /(?:\bclass|\bclassList|[cC]lassNames?)\s*=/;
/** As in `p-[8px]`, `bg-(--brand)` and `[color:red]`. Without Tailwind's theme, no other class is read. */
const ARBITRARY_CLASS = /-[[(]|\[[\w-]+:\S/;

/** False only for a script in which there is surely no style, and no use of a token. */
export function mayHoldStyles(
  code: string,
  { wrappers = [], svgPaint, tokenObject, scriptTokens, tailwind }: ParserSettings,
): boolean {
  if (svgPaint === true || tokenObject || scriptTokens?.tree.mayBeReadIn(code)) return true;
  if (STYLE_SITE.test(code) || mentionsStyleApi(code)) return true;

  const mayReadClasses = tailwind !== undefined || ARBITRARY_CLASS.test(code);
  return (
    (mayReadClasses && (CLASS_ATTRIBUTE.test(code) || mentionsClassApi(code))) ||
    wrappers.some(({ from }) =>
      code.includes(from.replace(/(?:\/index)?(?:\.[cm]?[jt]sx?)?$/, '').replace(/^.*\//, '')),
    )
  );
}
