import { splitAtBraces, splitAtIndents, type Clause } from '../../../parsers/styles/clauses.js';
import { INDENTED_COMMENT } from '../../../parsers/styles/indented.js';
import { blank } from '../../../text/blank.js';
import { MARKUP_FILE } from '../../../text/component-files.js';
import type { ThemeFile } from '../../../tokens/read/libraries/theme-reader.js';
import { extractComments } from '../../../values/comments.js';
import { readTerms, splitAtCommas } from '../../../values/terms.js';

export const ASSIGNMENT = /^((?:[\w-]+\.)?\$[\w-]+)\s*:\s*(.*?)((?:\s*!(?:default|global))*)$/s;

const AROUND_STYLES = /(?:^|<\/style>)[^]*?(?:<style\b[^>]*>|$)/g;

/** The statements of a stylesheet, or of the styles of a component. */
export function clausesOf({ file, text }: ThemeFile): Clause[] {
  if (file.endsWith('.sass'))
    return splitAtIndents(extractComments(text.replace(INDENTED_COMMENT, blank), true).code);
  const styles = MARKUP_FILE.test(file) ? text.replace(AROUND_STYLES, blank) : text;
  return splitAtBraces(extractComments(styles, !file.endsWith('.css')).code);
}

/** What stands after the `with` of a `@use` or a `@forward`. */
export function configurationOf({
  text,
  range,
}: Clause): { name: string; expression: string; start: number }[] {
  const keyword = /\bwith\s*(?=\()/.exec(text);
  const from = keyword ? keyword.index + keyword[0].length : text.length;
  const code = text.slice(from);
  return splitAtCommas(readTerms(code)[0]?.args ?? []).flatMap((terms) => {
    const [key] = terms;
    const [, name, expression = ''] =
      ASSIGNMENT.exec(code.slice(key?.start, terms.at(-1)?.end)) ?? [];
    return key && name ? { name, expression, start: range[0] + from + key.start } : [];
  });
}
