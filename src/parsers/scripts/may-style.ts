import type { ParserSettings } from '../nodes.js';
import { mentionsStyleApi } from './libraries.js';

/** Every place in `sites.ts` that is not a library's has one of these in its name or its type. */
const SITE_WORD =
  /style|css|class(?:name|list|\s*=)|sx(?:props|\b)|\btw\b|@(?:angular\/core|chakra-ui|mantine)/i;
const COLOR_PROP = /(?:colou?r|fill|stroke|bg|background)=/i;

/** False only for a script in which there is surely no style, and no use of a token. */
export function mayHoldStyles(
  code: string,
  { wrappers = [], svgPaint, tokenObject, scriptTokens }: ParserSettings,
): boolean {
  if (svgPaint === true || tokenObject || scriptTokens?.tree.mayBeReadIn(code)) return true;
  return (
    SITE_WORD.test(code) ||
    COLOR_PROP.test(code) ||
    mentionsStyleApi(code) ||
    wrappers.some(({ from }) =>
      code.includes(from.replace(/(?:\/index)?(?:\.[cm]?[jt]sx?)?$/, '').replace(/^.*\//, '')),
    )
  );
}
