import { lineOf } from '../text/line-index.js';
import type { Subject } from './check.js';
import type { Override } from './overrides.js';

const SET_ON_PAGE =
  /\b(?:documentElement|body|html\w*|root\w*)\??\.style\??\.setProperty\(\s*['"`](--[\w-]+)['"`]/gi;

/** The variables of tokens that a script sets for the whole page, where no theme is known to change them. */
export function findRunTimeValues({ config: { tokens }, code }: Subject): Override[] {
  return code.flatMap(({ file, text }) =>
    Array.from(text.includes('setProperty') ? text.matchAll(SET_ON_PAGE) : []).flatMap(
      ([call, property = '']) => {
        const token = tokens.byVariable(property);
        const isSurprise =
          token?.category && !token.references.library && !tokens.variesByTheme(token);
        return isSurprise ? { file, line: lineOf(text, call), property } : [];
      },
    ),
  );
}
