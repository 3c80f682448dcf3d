import type { Excerpt } from '../excerpt.js';
import type { NodeStream } from '../node-stream.js';
import { mentionsClassApi, mentionsStyleApi } from './libraries.js';
import { CLASS_SITE, COLOR_CLASS_SIGN, SITE_NAMES } from './site-names.js';

const STYLE_SITE = new RegExp(
  [...Object.values(SITE_NAMES).map(({ sign }) => sign.source), '@angular/core'].join('|'),
);

/** As in `p-[8px]`, `bg-(--brand)` and `[color:red]`. Without Tailwind's theme, no other class is read. */
const ARBITRARY_CLASS = /-[[(]|\[[\w-]+:\S/;

/** What is read in an `html` template, besides classes. */
const STYLED_MARKUP = /(?:style|fill|stroke|color)[\w.:-]*\s*=|<style|<!--/i;

/** False only for a script in which there is surely no style, and no use of a token. */
export function mayHoldStyles(stream: NodeStream): boolean {
  const { text: code, settings, syntax } = stream;
  const { wrappers = [], svgPaint, tokenObject, scriptTokens, tailwind } = settings;
  if (svgPaint === true || tokenObject || scriptTokens?.tree.mayBeReadIn(code)) return true;
  if (STYLE_SITE.test(code) || mentionsStyleApi(code, syntax)) return true;

  return (
    (tailwind !== undefined && COLOR_CLASS_SIGN.test(code)) ||
    (mayReadClasses(stream) && (CLASS_SITE.sign.test(code) || mentionsClassApi(code))) ||
    wrappers.some(({ from }) =>
      code.includes(from.replace(/(?:\/index)?(?:\.[cm]?[jt]sx?)?$/, '').replace(/^.*\//, '')),
    )
  );
}

/** Leaves out the `html` templates in which there is surely no style. */
export function mayBeStyled(templates: readonly Excerpt[], stream: NodeStream): Excerpt[] {
  const readsClasses = templates.length > 0 && mayReadClasses(stream);
  return templates.filter(
    ({ text }) => STYLED_MARKUP.test(text) || (readsClasses && /class/i.test(text)),
  );
}

function mayReadClasses({ text, settings: { tailwind, libraries } }: NodeStream): boolean {
  return tailwind !== undefined || libraries?.hasClasses === true || ARBITRARY_CLASS.test(text);
}
