import { applyFixes, type Fix } from '../parsers/edits.js';
import { regionAt, type Region } from '../parsers/half-typed/region.js';
import { isParsed } from './lint.js';
import type { Finding, Source } from './messages.js';

const DIRECTIVE = 'design-lint-disable-next-line';

type Delimiters = readonly [open: string, close: string];

const BLOCK: Delimiters = ['/* ', ' */'];
const LINE: Delimiters = ['// ', ''];
const JSX: Delimiters = ['{/* ', ' */}'];
const MARKUP: Delimiters = ['<!-- ', ' -->'];

const COMMENTS: Readonly<Record<Region, readonly Delimiters[]>> = {
  css: [BLOCK],
  preprocessor: [LINE],
  script: [LINE, JSX],
  template: [BLOCK, LINE, JSX],
  markup: [MARKUP, BLOCK, JSX],
};

/** The comment that disables a finding. Each kind is tried, since only the parser knows what is one there. */
export async function disableFor(
  finding: Finding,
  source: Source,
  lint: (text: string) => Promise<Finding[]>,
): Promise<Fix | undefined> {
  if (!isParsed([finding])) return undefined;
  const { text } = source;
  const start = finding.range[0] - finding.column + 1;

  const earlier = new RegExp(`${DIRECTIVE}(?= [\\w@][^\\n]*\\n$)`).exec(text.slice(0, start));
  if (earlier) {
    const end = earlier.index + DIRECTIVE.length;
    return { range: [end, end], text: ` ${finding.ruleId},` };
  }

  const indent = /^[ \t]*/.exec(text.slice(start))?.[0] ?? '';
  const newline = /\r\n?|\n/.exec(text)?.[0] ?? '\n';
  for (const [open, close] of COMMENTS[regionAt(source.file, text, start)]) {
    const fix: Fix = {
      range: [start, start],
      text: `${indent}${open}${DIRECTIVE} ${finding.ruleId}${close}${newline}`,
    };
    const after = await lint(applyFixes(text, [fix]).text);
    const isLeft = after.some(
      ({ line, ruleId }) => line === finding.line + 1 && ruleId === finding.ruleId,
    );
    if (isParsed(after) && !isLeft) return fix;
  }
  return undefined;
}
